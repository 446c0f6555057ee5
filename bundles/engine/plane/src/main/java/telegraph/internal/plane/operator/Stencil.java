package telegraph.internal.plane.operator;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Vectors;

/**
 * A form on the regular cells: those that are whole, like their four neighbours, and that no wall
 * or stabilization touches. They all have the same five blocks. The rows of other pieces are zero.
 */
public final class Stencil implements PlaneOperator {
  private static final Side[] SIDES = Side.values();

  private final Sites pieces;
  private final BitSet regular;
  private final double[] centre;
  private final Map<Side, double[]> arms;

  /**
   * Takes its arguments over.
   *
   * @param arms the block for each neighbour that is read
   */
  public Stencil(Sites pieces, BitSet regular, double[] centre, Map<Side, double[]> arms) {
    this.pieces = pieces;
    this.regular = regular;
    this.centre = centre;
    this.arms = arms;
  }

  @Override
  public Sites rows() {
    return pieces;
  }

  @Override
  public Sites columns() {
    return pieces;
  }

  /** The block for the cell itself. */
  public double[] centre() {
    return centre.clone();
  }

  /** The block for a neighbour, unless that is not read. */
  public Optional<double[]> arm(Side side) {
    return Optional.ofNullable(arms.get(side)).map(double[]::clone);
  }

  @Override
  public void forEachBlock(int row, BlockVisitor visitor) {
    if (regular.get(row)) {
      CutMesh mesh = (CutMesh) pieces.mesh();
      visitor.visit(row, centre, 0);
      for (Side side : SIDES) {
        double[] arm = arms.get(side);
        if (arm != null) {
          visitor.visit(mesh.firstPiece(mesh.grid().beyond(mesh.cell(row), side)), arm, 0);
        }
      }
    }
  }

  @Override
  public double[] apply(double[] field) {
    int modes = pieces.modes();
    double[] result = new double[field.length];
    for (int row = regular.nextSetBit(0); row >= 0; row = regular.nextSetBit(row + 1)) {
      int to = row * modes;
      forEachBlock(
          row,
          (column, block, start) ->
              Blocks.addProduct(modes, block, start, field, column * modes, result, to));
    }
    return result;
  }

  /** Zero if it has no entry, so that a program drops its terms. */
  @Override
  public OptionalDouble asNumber() {
    return arms.isEmpty() && Vectors.maxAbs(centre) == 0
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  @Override
  public int reach() {
    return 1;
  }
}
