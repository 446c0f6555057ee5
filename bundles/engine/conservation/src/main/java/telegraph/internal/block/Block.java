package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Up to one piece for each lane.
 *
 * @param terms from the entropy variables to the modes that the pieces show; empty for regular
 *     cells, which show their own
 * @param runs four numbers for each stretch of lanes that faces a stretch of another block: that
 *     block, the place in its traces, the place among the outer states, and the length
 * @param walls in the order of the rim's points
 */
public record Block(
    int index,
    int[] pieces,
    Stencils stencils,
    Optional<Coupling> terms,
    int[] runs,
    List<WallPoint> walls) {
  /**
   * @param point of the rim
   * @param given its number among the points with a given state, or −1
   * @param onShape false on a side of the box
   */
  public record WallPoint(int point, int lane, boolean reflects, int given, boolean onShape) {}

  public boolean isRegular() {
    return terms.isEmpty();
  }

  /** Copies the last piece's numbers into the spare lanes, which must hold something harmless. */
  public void pad(double[] tiles) {
    for (int at = 0; pieces.length < LANES && at < tiles.length; at += LANES) {
      Arrays.fill(tiles, at + pieces.length, at + LANES, tiles[at + pieces.length - 1]);
    }
  }
}
