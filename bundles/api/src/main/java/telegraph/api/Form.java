package telegraph.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import telegraph.internal.band.BandMatrix;

/**
 * A matrix on the nodal values of a {@link Space}: a bilinear form a(u, w) = wᵀQu, or a linear map.
 * It is immutable, and its memory grows with the number of cuts and not of cells.
 */
public final class Form {
  private final BandMatrix matrix;

  Form(BandMatrix matrix) {
    this.matrix = matrix;
  }

  public Form plus(Form other) {
    return new Form(matrix.plus(other.matrix));
  }

  /** Adds many terms at once, which is much faster than one by one. */
  public Form plus(Collection<Form> terms) {
    List<BandMatrix> all = new ArrayList<>(List.of(matrix));
    for (Form term : terms) {
      all.add(term.matrix);
    }
    return new Form(BandMatrix.sum(all));
  }

  public Form minus(Form other) {
    return new Form(matrix.minus(other.matrix));
  }

  public Form times(double factor) {
    return new Form(matrix.scaled(factor));
  }

  /** The matrix product. */
  public Form times(Form right) {
    return new Form(matrix.times(right.matrix));
  }

  public Form transpose() {
    return new Form(matrix.transpose());
  }

  /** The inverse of a matrix that couples cells only within groups of at most 64. */
  public Form inverse() {
    return new Form(matrix.checkedInverse());
  }

  /** The product with a vector of nodal values, ordered from left to right. */
  public double[] apply(double[] values) {
    return matrix.apply(values);
  }

  /** The largest magnitude of an entry, or NaN if there is one. */
  public double maxAbs() {
    return matrix.folded().maxAbs();
  }

  /**
   * Hands the storage to the workbench's own bundles. No type is promised to be supported.
   *
   * @throws ClassCastException if the type is not supported
   */
  public <T> T adapt(Class<T> type) {
    return type.cast(matrix);
  }

  Form identity() {
    return new Form(BandMatrix.identity(matrix.cells(), matrix.height()));
  }

  @Override
  public String toString() {
    return "Form[" + matrix.cells() + " cells, largest entry " + maxAbs() + "]";
  }
}
