package telegraph.api;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Vectors;

/**
 * One cell as the place of integration. Each method that takes two polynomials returns the bilinear
 * form in which the first is read from the solution u and the second from the test function w.
 * Integrals are exact.
 */
public final class Patch {
  private final Space space;
  private final int cell;

  Patch(Space space, int cell) {
    this.space = space;
    this.cell = cell;
  }

  /** The polynomial of the cell at this offset, extended: 0 is the cell's own, ±1 a neighbour's. */
  public Polynomial polynomial(int offset) {
    DMatrixRMaj identity = CommonOps_DDRM.identity(space.basis().size());
    return new Polynomial(space, cell, new TreeMap<>(Map.of(offset, identity)));
  }

  /** ∫ u·w over the cell. */
  public Form integral(Polynomial u, Polynomial w) {
    return quadrature(u, w, space.mesh().fraction(cell) * space.mesh().spacing());
  }

  /** The mean of u·w over the cell. */
  public Form mean(Polynomial u, Polynomial w) {
    return quadrature(u, w, 1);
  }

  /** u·w at the cell's left face, with no normal or sign. */
  public Form atLeftFace(Polynomial u, Polynomial w) {
    return sum(u, w, new double[] {-1}, new double[] {1});
  }

  /** u·w at the cell's right face, with no normal or sign. */
  public Form atRightFace(Polynomial u, Polynomial w) {
    return sum(u, w, new double[] {1}, new double[] {1});
  }

  private Form quadrature(Polynomial u, Polynomial w, double measure) {
    Quadrature rule = space.exactRule();
    double[] points = new double[rule.size()];
    double[] weights = new double[rule.size()];
    for (int q = 0; q < points.length; q++) {
      points[q] = rule.node(q);
      weights[q] = measure / 2 * rule.weight(q);
    }
    return sum(u, w, points, weights);
  }

  private Form sum(Polynomial u, Polynomial w, double[] points, double[] weights) {
    int size = space.basis().size();
    BlockRow trial = u.valuesAt(cell, points);
    BlockRow test = w.valuesAt(cell, points);
    SortedMap<Integer, BlockRow> rows = new TreeMap<>();
    for (int offset = test.first(); offset <= test.last(); offset++) {
      BlockRow row = BlockRow.blank(size, size, trial.first() - offset, trial.last() - offset);
      for (int i = 0; i < size; i++) {
        for (int q = 0; q < points.length; q++) {
          Vectors.addTo(row.lines()[i], weights[q] * test.get(q, offset, i), trial.lines()[q]);
        }
      }
      int index = Math.floorMod(cell + offset, space.mesh().cells());
      BlockRow twin = rows.get(index); // on a very short mesh two offsets meet in one cell
      rows.put(
          index,
          twin == null ? row.trimmed() : BlockRow.combination(new double[] {1, 1}, row, twin));
    }
    return space.local(rows);
  }

  @Override
  public String toString() {
    return "Patch[" + space.mesh().describe(cell) + "]";
  }
}
