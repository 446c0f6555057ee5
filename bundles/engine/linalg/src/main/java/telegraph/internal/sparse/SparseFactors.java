package telegraph.internal.sparse;

import java.util.List;
import telegraph.internal.linalg.Factorization;

/** The factors of a matrix with scaled lines, front by front in the order of elimination. */
final class SparseFactors implements Factorization {
  private final List<Eliminated> fronts;
  private final double[] scales;
  private final boolean symmetric;
  private final int largest;

  SparseFactors(List<Eliminated> fronts, double[] scales, boolean symmetric) {
    this.fronts = fronts;
    this.scales = scales;
    this.symmetric = symmetric;
    largest = fronts.stream().mapToInt(front -> front.rows().length).max().orElse(0);
  }

  @Override
  public double[] solve(double[] b) {
    if (b.length != scales.length) {
      throw new IllegalArgumentException("expected " + scales.length + " values, not " + b.length);
    }
    double[] y = new double[b.length];
    for (int i = 0; i < y.length; i++) {
      y[i] = scales[i] * b[i];
    }
    double[] work = new double[largest];
    for (Eliminated front : fronts) {
      front.forward(y, work);
    }
    double[] x = new double[b.length];
    for (int k = fronts.size() - 1; k >= 0; k--) {
      fronts.get(k).backward(y, x, work);
    }
    return x;
  }

  @Override
  public String name() {
    return symmetric ? "sparse-ldl" : "sparse-lu";
  }
}
