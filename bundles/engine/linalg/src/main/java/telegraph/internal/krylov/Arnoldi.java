package telegraph.internal.krylov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import telegraph.internal.linalg.Vectors;

/** An orthonormal basis V of the Krylov space of an operator Z, and H = VᵀGZV for a Gram matrix. */
final class Arnoldi {
  /** What is left of a vector that lies in the space already. */
  private static final double ROUND_OFF = 1e-14;

  /** Where Z multiplies the norm, H⁻¹ vanishes, and every space gives the same wrong result. */
  private static final double LARGEST_ENTRY = 100;

  private final UnaryOperator<double[]> operator;
  private final UnaryOperator<double[]> gram;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final double startNorm;

  Arnoldi(UnaryOperator<double[]> operator, UnaryOperator<double[]> gram, double[] start) {
    this.operator = operator;
    this.gram = gram;
    startNorm = norm(gram, start);
    basis.add(Vectors.scaled(1 / startNorm, start));
  }

  /** Scaled, so that the squares stay in range. */
  static double norm(UnaryOperator<double[]> gram, double[] x) {
    double size = Vectors.maxAbs(x);
    if (size == 0) {
      return 0;
    }
    double[] scaled = Vectors.scaled(1 / size, x);
    return size * Math.sqrt(Vectors.dot(scaled, gram.apply(scaled)));
  }

  /** The order of H. */
  int size() {
    return columns.size();
  }

  /** Whether Z maps the space into itself, so that it cannot grow. */
  boolean isInvariant() {
    return basis.size() == columns.size();
  }

  /** Orthogonalizes twice; a vector that shrinks in the second pass too was round-off alone. */
  void grow() {
    int m = basis.size();
    double[] w = operator.apply(basis.get(m - 1));
    double size = Vectors.maxAbs(w);
    double[] column = new double[m + 1];
    orthogonalize(w, column);
    double removed = orthogonalize(w, column);
    column[m] = norm(gram, w);
    if (!(Vectors.maxAbs(column) < LARGEST_ENTRY)) {
      throw new ArithmeticException("the operator is far from a contraction");
    }
    columns.add(column);
    if (column[m] > removed) {
      basis.add(Vectors.scaled(1 / column[m], w));
    } else if (!(Vectors.maxAbs(w) <= ROUND_OFF * size)) {
      throw new ArithmeticException("the inner product does not see what is left");
    }
  }

  DMatrixRMaj hessenberg() {
    DMatrixRMaj h = new DMatrixRMaj(size(), size());
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < Math.min(size(), j + 2); i++) {
        h.set(i, j, columns.get(j)[i]);
      }
    }
    return h;
  }

  /** ‖start‖·V·y. */
  double[] combine(double[] y) {
    double[] x = new double[basis.get(0).length];
    for (int j = y.length - 1; j >= 0; j--) {
      Vectors.addTo(x, startNorm * y[j], basis.get(j));
    }
    return x;
  }

  /** Returns the norm of what it took away. */
  private double orthogonalize(double[] w, double[] column) {
    double[] weighted = gram.apply(w.clone());
    double removed = 0;
    for (int j = 0; j < basis.size(); j++) {
      double share = Vectors.dot(basis.get(j), weighted);
      Vectors.addTo(w, -share, basis.get(j));
      column[j] += share;
      removed = Math.hypot(removed, share);
    }
    return removed;
  }
}
