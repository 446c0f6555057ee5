package telegraph.internal.conduction.solve;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import telegraph.api.RunException;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Response;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.sparse.Multifrontal;
import telegraph.internal.sparse.SparseMatrix;
import telegraph.internal.text.Heap;

/** Solves with A + C/τ. It keeps the factors for as long as the heap has room. */
public final class Systems {
  /**
   * Multiply-adds that one core makes in a second: in dense blocks, and with numbers that it must
   * fetch.
   */
  private static final double FACTORING = 3e9;

  private static final double STREAMING = 1e9;
  private static final int MOST_CORRECTIONS = 20;
  private static final int MOST_KEPT = 16;

  /** The factors for one τ, and the work of a solve with them. */
  private record Factors(Factorization factors, double work) {}

  /**
   * @param lost the error that is left, relative to the solution
   */
  public record Solution(Response response, double lost) {}

  private final HeatEquations equations;
  private final int threads;

  /** The share of the error that a solve with the factors left, when that was last seen. */
  private double contraction = 1;

  private final Map<Double, SoftReference<Factors>> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);
  private SoftReference<@Nullable SparseMatrix> stiffness = new SoftReference<>(null);

  public Systems(HeatEquations equations, int threads) {
    this.equations = equations;
    this.threads = threads;
  }

  /** The x with (A + C/τ)·x = b. */
  double[] solve(double tau, double[] b, Monitor monitor) {
    Factors factors = factors(tau, monitor);
    monitor.spend(factors.work);
    return factors.factors.solve(b);
  }

  /**
   * The response to a drive, under A + C/τ.
   *
   * @param accuracy to which it is corrected, relative to its size
   */
  public Solution solve(double tau, Drive drive, double accuracy, Monitor monitor) {
    Response response = equations.respond(new double[drive.load().length], drive.wall());
    double[] idle = new double[drive.wall().length];
    double last = Double.POSITIVE_INFINITY;
    for (int k = 0; ; k++) {
      double[] gain = equations.gain(response, drive);
      if (Double.isFinite(tau)) {
        Vectors.addTo(gain, -1 / tau, equations.capacity().apply(response.u()));
      }
      Response correction = equations.respond(solve(tau, gain, monitor), idle);
      response.add(correction);
      double ofTemperature = share(List.of(correction.u()), List.of(response.u()));
      double size =
          k == 0 ? 1 : Math.max(ofTemperature, share(correction.current(), response.current()));
      contraction = k == 1 ? size : contraction;
      double left = size * (k == 0 ? contraction : size / last);
      if (left <= accuracy) {
        return new Solution(response, left);
      }
      if (k > 2 && !(size < 0.7 * last) || k == MOST_CORRECTIONS) {
        // A current that is nothing but round-off has no digits to lose.
        return new Solution(response, ofTemperature);
      }
      last = size;
    }
  }

  private static double share(List<double[]> part, List<double[]> whole) {
    ToDoubleFunction<List<double[]>> size =
        fields -> fields.stream().mapToDouble(Vectors::maxAbs).sum();
    return size.applyAsDouble(part) / Math.max(Double.MIN_NORMAL, size.applyAsDouble(whole));
  }

  /** Lets go of all factors. */
  public synchronized void forget() {
    kept.clear();
    stiffness.clear();
  }

  /** Work is counted when factors are first made, so that the heap decides nothing. */
  private synchronized Factors factors(double tau, Monitor monitor) {
    SoftReference<Factors> known = kept.get(tau);
    Factors factors = known == null ? null : known.get();
    if (factors != null) {
      return factors;
    }
    SparseMatrix matrix = matrix(tau);
    Multifrontal plan = equations.space().dissect(matrix, true);
    double entries = Arrays.stream(matrix.entries()).mapToDouble(row -> row.length).sum();
    Heap.require(
        "a mesh of " + matrix.size() + " unknowns",
        plan.bytes(threads) + 3.5 * Double.BYTES * entries);
    monitor.spend(known == null ? plan.work() / FACTORING : 0);
    try {
      factors =
          new Factors(
              plan.factor(threads, share -> monitor.checkpoint()),
              (2 * plan.entries() + entries) / STREAMING);
    } catch (ArithmeticException singular) {
      throw new RunException(
          "the equations are singular to working precision: the conductivities differ too much, or a piece is too small for its stabilization");
    }
    kept.put(tau, new SoftReference<>(factors));
    if (kept.size() > MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return factors;
  }

  private SparseMatrix matrix(double tau) {
    SparseMatrix known = stiffness.get();
    SparseMatrix a = known == null ? equations.stiffness() : known;
    if (Double.isInfinite(tau)) {
      return a;
    }
    stiffness = new SoftReference<>(a);
    double[][] entries = new double[a.vertices()][];
    int size = a.block() * a.block();
    for (int row = 0; row < entries.length; row++) {
      int[] columns = a.columns()[row];
      double[] own = a.entries()[row].clone();
      equations
          .capacity()
          .forEachBlock(
              row,
              (column, values, start) -> {
                for (int i = 0, at = Arrays.binarySearch(columns, column) * size; i < size; i++) {
                  own[at + i] += values[start + i] / tau;
                }
              });
      entries[row] = own;
    }
    return new SparseMatrix(a.block(), a.columns(), entries);
  }
}
