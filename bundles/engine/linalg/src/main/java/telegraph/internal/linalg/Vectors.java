package telegraph.internal.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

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
