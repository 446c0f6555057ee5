package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.List;
import java.util.Map;
import java.util.Set;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.Wall;

/**
 * All blocks of a mesh, the irregular ones first. A field is one array for each block, with a tuple
 * for each mode.
 *
 * @param slots for each piece, its block times the lanes, plus its lane
 * @param patches for each stabilized piece, those that it leans on
 * @param restriction for each irregular block, P − I on its pieces; none unless the stabilization
 *     projects
 * @param given the points of the walls with a given state, in the order of their numbers
 */
public record Layout(
    PlaneSpace space,
    Desk.Sizes sizes,
    List<Block> blocks,
    int[] slots,
    Map<Integer, Set<Integer>> patches,
    List<Coupling> restriction,
    List<Given> given,
    Stiffness stiffness) {
  /** A point on a wall with a given state. */
  public record Given(Wall wall, double x, double y, int piece) {}

  public int tuple() {
    return sizes.variables() * LANES;
  }

  public double[][] field() {
    return new double[blocks.size()][sizes.modes() * tuple()];
  }

  /** Replaces a field by its projection, if the stabilization has one. */
  public void restrict(double[][] field) {
    double[][] changes = new double[restriction.size()][sizes.modes() * tuple()];
    for (int k = 0; k < changes.length; k++) {
      restriction.get(k).gather(field, changes[k]);
    }
    for (int k = 0; k < changes.length; k++) {
      Vectors.addTo(field[k], 1, changes[k]);
      blocks.get(k).pad(field[k]);
    }
  }

  /**
   * A field piece by piece, and in a piece variable by variable. That order is saved, as it never
   * changes.
   */
  public double[] byPieces(double[][] field) {
    double[] values = new double[slots.length * sizes.variables() * sizes.modes()];
    blocks.forEach(block -> move(block, field[block.index()], values, true));
    return values;
  }

  public double[][] byBlocks(double[] values) {
    double[][] field = field();
    blocks.forEach(block -> fill(block, values, field[block.index()]));
    return field;
  }

  /** One block of {@link #byBlocks}. */
  public void fill(Block block, double[] values, double[] tiles) {
    move(block, tiles, values, false);
    block.pad(tiles);
  }

  private void move(Block block, double[] tiles, double[] values, boolean toValues) {
    int modes = sizes.modes();
    int tuple = tuple();
    for (int lane = 0; lane < block.pieces().length; lane++) {
      for (int c = lane, at = block.pieces()[lane] * sizes.variables() * modes;
          c < tuple;
          c += LANES) {
        for (int k = 0; k < modes; k++, at++) {
          if (toValues) {
            values[at] = tiles[k * tuple + c];
          } else {
            tiles[k * tuple + c] = values[at];
          }
        }
      }
    }
  }
}
