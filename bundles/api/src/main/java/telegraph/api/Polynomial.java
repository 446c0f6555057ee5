package telegraph.api;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import telegraph.internal.band.BlockRow;

/** A linear combination of the polynomials of nearby cells, as seen on one {@link Patch}. */
public final class Polynomial {
  private final Space space;
  private final int host;

  /** For each offset, the map from that cell's nodal values to those of its term here. */
  private final SortedMap<Integer, DMatrixRMaj> terms;

  Polynomial(Space space, int host, SortedMap<Integer, DMatrixRMaj> terms) {
    this.space = space;
    this.host = host;
    this.terms = terms;
  }

  public Polynomial plus(Polynomial other) {
    other.requireHost(host);
    SortedMap<Integer, DMatrixRMaj> sum = new TreeMap<>(terms);
    for (Map.Entry<Integer, DMatrixRMaj> term : other.terms.entrySet()) {
      DMatrixRMaj own = sum.get(term.getKey());
      sum.put(
          term.getKey(),
          own == null ? term.getValue() : CommonOps_DDRM.add(own, term.getValue(), null));
    }
    return new Polynomial(space, host, sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.times(-1));
  }

  public Polynomial times(double factor) {
    SortedMap<Integer, DMatrixRMaj> scaled = new TreeMap<>();
    for (Map.Entry<Integer, DMatrixRMaj> term : terms.entrySet()) {
      DMatrixRMaj product = term.getValue().copy();
      CommonOps_DDRM.scale(factor, product);
      scaled.put(term.getKey(), product);
    }
    return new Polynomial(space, host, scaled);
  }

  /**
   * The derivative by x, not by ξ: each term has the factor 2/h of the cell that it comes from,
   * also where it is extended.
   */
  public Polynomial dx() {
    SortedMap<Integer, DMatrixRMaj> slopes = new TreeMap<>();
    for (Map.Entry<Integer, DMatrixRMaj> term : terms.entrySet()) {
      double size = space.mesh().fraction(host + term.getKey()) * space.mesh().spacing();
      DMatrixRMaj slope = term.getValue().createLike();
      CommonOps_DDRM.mult(2 / size, space.differentiation(), term.getValue(), slope);
      slopes.put(term.getKey(), slope);
    }
    return new Polynomial(space, host, slopes);
  }

  /** One line for each point, which gives the value there from the nodal values around the cell. */
  BlockRow valuesAt(int cell, double[] points) {
    requireHost(cell);
    int size = space.basis().size();
    BlockRow values = BlockRow.blank(points.length, size, terms.firstKey(), terms.lastKey());
    for (Map.Entry<Integer, DMatrixRMaj> term : terms.entrySet()) {
      int start = (term.getKey() - values.first()) * size;
      for (int q = 0; q < points.length; q++) {
        double[] lagrange = space.basis().lagrange(coordinateIn(term.getKey(), points[q]));
        for (int k = 0; k < size; k++) {
          for (int j = 0; j < size; j++) {
            values.lines()[q][start + j] += lagrange[k] * term.getValue().get(k, j);
          }
        }
      }
    }
    return values;
  }

  /** The host's ξ as a neighbour's reference coordinate, from fractions alone. */
  private double coordinateIn(int offset, double xi) {
    if (offset == 0) {
      return xi;
    }
    Mesh mesh = space.mesh();
    int side = Integer.signum(offset);
    double distance = mesh.fraction(host) * (1 - side * xi);
    for (int between = side; between != offset; between += side) {
      distance += 2 * mesh.fraction(host + between);
    }
    return -side * (1 + distance / mesh.fraction(host + offset));
  }

  private void requireHost(int cell) {
    if (cell != host) {
      throw new IllegalArgumentException("a polynomial is used on a patch that it is not from");
    }
  }

  @Override
  public String toString() {
    return "Polynomial[on cell " + host + ", from the cells at offsets " + terms.keySet() + "]";
  }
}
