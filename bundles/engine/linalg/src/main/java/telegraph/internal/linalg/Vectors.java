package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import telegraph.internal.hardware.Fma;

/** The few operations on plain arrays that the solver needs. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** sum += factor·x. */
  public static void addTo(double[] sum, double factor, double[] x) {
    for (int i = 0; factor != 0 && i < x.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /**
   * sum += Σₖ weights[at + k]·columns[first + k] for k below the count, in the rows {@code from} to
   * {@code to}. Columns go four at a time, so that the sum is read and written once for four terms.
   */
  public static void addColumns(
      double[] sum,
      double[] weights,
      int at,
      double[][] columns,
      int first,
      int count,
      int from,
      int to) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      double a = weights[at + k],
          b = weights[at + k + 1],
          c = weights[at + k + 2],
          d = weights[at + k + 3];
      if (a != 0 || b != 0 || c != 0 || d != 0) {
        addFour(sum, a, b, c, d, columns, first + k, from, to);
      }
    }
    for (; k < count; k++) {
      addRange(sum, weights[at + k], columns[first + k], from, to);
    }
  }

  /** sum += a, b, c and d times four lines. The JIT vectorises it, as all are indexed alike. */
  public static void addFour(
      double[] sum,
      double a,
      double b,
      double c,
      double d,
      double[][] lines,
      int first,
      int from,
      int to) {
    double[] p = lines[first], q = lines[first + 1], r = lines[first + 2], s = lines[first + 3];
    for (int i = from; i < to; i++) {
      sum[i] = Fma.of(d, s[i], Fma.of(c, r[i], Fma.of(b, q[i], Fma.of(a, p[i], sum[i]))));
    }
  }

  /** sum += factor·x, in the places {@code from} to {@code to}. */
  public static void addRange(double[] sum, double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] = Fma.of(factor, x[i], sum[i]);
    }
  }

  public static double[] scaled(double factor, double[] x) {
    double[] product = new double[x.length];
    addTo(product, factor, x);
    return product;
  }

  /** The largest magnitude of an entry, or NaN if there is one. */
  public static double maxAbs(double[] x) {
    double max = 0;
    for (double entry : x) {
      max = Math.max(max, Math.abs(entry));
    }
    return max;
  }

  /** A vector with a share of every mode, the same on every call. */
  public static double[] noise(int length) {
    Random random = new Random(1);
    double[] x = new double[length];
    for (int i = 0; i < length; i++) {
      x[i] = random.nextDouble() - 0.5;
    }
    return x;
  }

  public static double[] filled(int length, double value) {
    double[] x = new double[length];
    Arrays.fill(x, value);
    return x;
  }

  /** One of the fields of a state that is laid out cell by cell, and in a cell field by field. */
  public static double[] field(double[] state, int field, int fields, int nodes) {
    double[] nodal = new double[state.length / fields];
    for (int at = 0; at < nodal.length; at += nodes) {
      for (int node = 0; node < nodes; node++) {
        nodal[at + node] = state[at * fields + field * nodes + node];
      }
    }
    return nodal;
  }

  /** The state of these fields. */
  public static double[] interleaved(List<double[]> fields, int nodes) {
    int count = fields.size();
    double[] state = new double[count * fields.get(0).length];
    for (int field = 0; field < count; field++) {
      double[] nodal = fields.get(field);
      for (int at = 0; at < nodal.length; at += nodes) {
        for (int node = 0; node < nodes; node++) {
          state[at * count + field * nodes + node] = nodal[at + node];
        }
      }
    }
    return state;
  }
}
