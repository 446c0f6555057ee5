package telegraph.internal.plane.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Grid;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.program.Datum;

/**
 * Some columns of the grid that are swept together. Its lanes begin a few cells before the columns
 * that it owns, and end a few after, so that it needs nothing from the strips beside it.
 */
final class Strip {
  /**
   * One row of a strip, lane by lane.
   *
   * @param pieces that of each lane's cell if it is swept, and else −1
   * @param chunks where those stretches of lanes start that have a swept cell
   * @param owned from and to of each run of swept cells that the strip owns
   * @param regions to and the region of each run of lanes; one that is not swept may have any
   * @param rim the lane, and the place in the rim, of each cell of the core beside a swept one
   */
  record Row(
      int[] pieces,
      int[] chunks,
      int[] owned,
      int[] regions,
      int[] rim,
      Map<Datum, DoubleFunction<double[]>> data) {}

  private final int first;
  private final int lanes;
  private final Row[] rows;

  /**
   * @param first the column of lane 0, which may lie beyond a side
   * @param from the first column that it owns
   * @param to one past the last
   */
  Strip(SweptCells cells, int first, int lanes, int from, int to) {
    this.first = first;
    this.lanes = lanes;
    rows = new Row[cells.grid().ny()];
    Arrays.setAll(rows, j -> row(cells, j, from - first, to - first));
  }

  int first() {
    return first;
  }

  int lanes() {
    return lanes;
  }

  Row row(int j) {
    return rows[j];
  }

  private Row row(SweptCells cells, int j, int from, int to) {
    Grid grid = cells.grid();
    int[] pieces = new int[lanes];
    IntStream.Builder chunks = IntStream.builder();
    IntStream.Builder owned = IntStream.builder();
    IntStream.Builder regions = IntStream.builder();
    IntStream.Builder rim = IntStream.builder();
    int chunk = -1;
    int region = -1;
    boolean owning = false;
    for (int lane = 0; lane < lanes; lane++) {
      int column = grid.periodicX() ? Math.floorMod(first + lane, grid.nx()) : first + lane;
      int cell = column >= 0 && column < grid.nx() ? grid.cell(column, j) : -1;
      pieces[lane] = cell < 0 ? -1 : cells.piece(cell);
      if (owning != (pieces[lane] >= 0 && lane >= from && lane < to)) {
        owning = !owning;
        owned.add(lane);
      }
      if (pieces[lane] < 0) {
        if (cell >= 0 && cells.placeInRim(cell) >= 0) {
          rim.add(lane).add(cells.placeInRim(cell));
        }
        continue;
      }
      if (lane / SumKernel.CELLS != chunk) {
        chunk = lane / SumKernel.CELLS;
        chunks.add(chunk * SumKernel.CELLS);
      }
      if (region >= 0 && region != cells.region(cell)) {
        regions.add(lane).add(region);
      }
      region = cells.region(cell);
    }
    if (owning) {
      owned.add(lanes);
    }
    regions.add(lanes).add(Math.max(0, region));
    return new Row(
        pieces,
        chunks.build().toArray(),
        owned.build().toArray(),
        regions.build().toArray(),
        rim.build().toArray(),
        new ConcurrentHashMap<>());
  }
}
