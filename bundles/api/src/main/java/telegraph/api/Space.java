package telegraph.api;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.linalg.Vectors;

/** Piecewise polynomials on a mesh, by their values at the nodes; it lends the usual forms. */
public final class Space {
  private final Mesh mesh;
  private final Quadrature basis;
  private final Quadrature exact;
  private final DMatrixRMaj differentiation;

  private Space(Mesh mesh, Quadrature basis) {
    this.mesh = mesh;
    this.basis = basis;
    exact = Quadrature.gauss(basis.size());
    differentiation = basis.differentiation();
  }

  public static Space of(Mesh mesh, Quadrature basis) {
    return new Space(mesh, basis);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Quadrature basis() {
    return basis;
  }

  public int degree() {
    return basis.size() - 1;
  }

  /** The number of nodal values. */
  public int size() {
    return mesh.cells() * basis.size();
  }

  /** The unstabilized discontinuous Galerkin scheme. */
  public Operators background() {
    return new Operators(
        mass(),
        derivative(Upwinding.MINUS, Map.of()),
        derivative(Upwinding.PLUS, Map.of()),
        derivative(Upwinding.CENTRAL, Map.of()));
  }

  /** The diagonal mass matrix of the basis's weights. */
  public Form mass() {
    return new Form(
        BandMatrix.of(
            mesh.cells(), massRow(1), mesh.pieces(), cell -> massRow(mesh.fraction(cell))));
  }

  /**
   * The background form −Σ ∫ u·∂ₓw + Σ H(u)·⟦w⟧. It is open at a wall: in place of a flux it has
   * n·u·w on the cell's own trace, with the outward normal n. The solver adds the wall's condition.
   *
   * @param shares scales, for the cells given, the terms of the volume and of both faces; a face
   *     between two such cells takes the product. Scaling here keeps a tiny share exact, where
   *     subtracting the rest afterwards would leave round-off.
   */
  public Form derivative(Upwinding flux, Map<Integer, Double> shares) {
    int cells = mesh.cells();
    Map<Integer, Double> share = new HashMap<>();
    int[] scaled = new int[shares.size()];
    for (Map.Entry<Integer, Double> entry : shares.entrySet()) {
      scaled[share.size()] = entry.getKey();
      share.put(Math.floorMod(entry.getKey(), cells), entry.getValue());
    }
    BlockRow volume = volumeRow();
    BlockRow leftFace = faceRow(flux, -1);
    BlockRow rightFace = faceRow(flux, 1);
    int[] atWalls = mesh.isPeriodic() ? new int[0] : CellSets.spread(new int[] {0}, -1, 0, cells);
    return new Form(
        BandMatrix.of(
            cells,
            BlockRow.combination(new double[] {1, 1, 1}, volume, leftFace, rightFace).trimmed(),
            CellSets.union(atWalls, CellSets.spread(scaled, -1, 1, cells)),
            cell -> {
              double own = share.getOrDefault(cell, 1.0);
              double[] weights = {own, own, own};
              BlockRow[] terms = {volume, leftFace, rightFace};
              for (int k = 1, side = -1; k <= 2; k++, side = 1) {
                if (mesh.isWall(cell, side)) {
                  // The flux from inside is the cell's own trace.
                  terms[k] = faceRow(side < 0 ? Upwinding.PLUS : Upwinding.MINUS, side);
                } else {
                  weights[k] *= share.getOrDefault(Math.floorMod(cell + side, cells), 1.0);
                }
              }
              return BlockRow.combination(weights, terms).trimmed();
            }));
  }

  /** For writing integrals over one cell, of its own and its neighbours' polynomials. */
  public Patch patch(int cell) {
    return new Patch(this, cell);
  }

  public Form zero() {
    return local(new TreeMap<>());
  }

  public Form identity() {
    return zero().identity();
  }

  /** The matrix with a single block, of p + 1 rows and columns. */
  public Form block(int rowCell, int columnCell, double[][] entries) {
    int size = basis.size();
    double[][] copy = new double[entries.length][];
    for (int i = 0; i < Math.max(1, entries.length); i++) {
      if (entries.length != size || entries[i].length != size) {
        throw new IllegalArgumentException("a block must have the shape " + size + " by " + size);
      }
      copy[i] = entries[i].clone();
    }
    int cells = mesh.cells();
    int offset = columnCell - rowCell;
    // Between walls the way round the ends is the short one only for a block that reaches across
    // them.
    boolean direct =
        !mesh.isPeriodic() && (mesh.backgroundCells() < 3 || Math.abs(offset) < cells - 1);
    int nearest =
        direct
            ? offset
            : offset - cells * Math.round((float) offset / cells - 1e-6f * Math.signum(offset));
    SortedMap<Integer, BlockRow> rows = new TreeMap<>();
    rows.put(Math.floorMod(rowCell, cells), BlockRow.single(nearest, copy));
    return local(rows);
  }

  Form local(SortedMap<Integer, BlockRow> rows) {
    return new Form(BandMatrix.of(mesh.cells(), BlockRow.zero(basis.size(), basis.size()), rows));
  }

  /** A rule that is exact for the product of two polynomials, whatever the basis. */
  Quadrature exactRule() {
    return exact;
  }

  DMatrixRMaj differentiation() {
    return differentiation;
  }

  private BlockRow massRow(double fraction) {
    double[] weights = new double[basis.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = fraction * mesh.spacing() / 2 * basis.weight(i);
    }
    return BlockRow.diagonal(weights);
  }

  /** −∫ u·∂ₓw, which does not depend on the cell's size. */
  private BlockRow volumeRow() {
    int size = basis.size();
    double[][] block = new double[size][size];
    for (int q = 0; q < size; q++) {
      double[] values = basis.lagrange(exact.node(q));
      for (int i = 0; i < size; i++) {
        double slope = 0;
        for (int k = 0; k < size; k++) {
          slope += values[k] * differentiation.get(k, i);
        }
        Vectors.addTo(block[i], -exact.weight(q) * slope, values);
      }
    }
    return BlockRow.single(0, block);
  }

  /** ±H(u)·w at the face on the given side. */
  private BlockRow faceRow(Upwinding flux, int side) {
    int size = basis.size();
    double[] test = basis.lagrange(side);
    double[] fromLeft = basis.lagrange(1);
    double[] fromRight = basis.lagrange(-1);
    BlockRow row = BlockRow.blank(size, size, Math.min(side, 0), Math.max(side, 0));
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        row.lines()[i][j] = side * test[i] * flux.left() * fromLeft[j];
        row.lines()[i][size + j] = side * test[i] * flux.right() * fromRight[j];
      }
    }
    return row;
  }

  @Override
  public String toString() {
    return "Space[degree " + degree() + " on " + mesh + "]";
  }
}
