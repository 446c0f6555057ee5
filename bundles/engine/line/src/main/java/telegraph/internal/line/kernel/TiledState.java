package telegraph.internal.line.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A state laid out tile by tile, and in a tile lane by lane, so that a tile reads one stretch of
 * memory.
 */
final class TiledState {
  private final int block;
  private final int cells;

  /** Of each tile, and the number of cells after the last. */
  private final int[] starts;

  private double[] current;
  private double[] next;

  TiledState(List<Tiling.Tile> tiles, int cells, double[] state) {
    this.cells = cells;
    block = state.length / cells;
    starts = new int[tiles.size() + 1];
    Arrays.setAll(starts, k -> k < tiles.size() ? tiles.get(k).start() : cells);
    current = new double[state.length];
    next = new double[state.length];
    for (int tile = 0; tile < tiles.size(); tile++) {
      int start = starts[tile];
      int count = starts[tile + 1] - start;
      for (int lane = 0; lane < block; lane++) {
        for (int cell = 0; cell < count; cell++) {
          current[start * block + lane * count + cell] = state[(start + cell) * block + lane];
        }
      }
    }
  }

  void store(double[] state) {
    for (int tile = 0; tile + 1 < starts.length; tile++) {
      int start = starts[tile];
      int count = starts[tile + 1] - start;
      for (int lane = 0; lane < block; lane++) {
        for (int cell = 0; cell < count; cell++) {
          state[(start + cell) * block + lane] = current[start * block + lane * count + cell];
        }
      }
    }
  }

  /**
   * The stretches that make up so many cells from the first, as triples: tile, offset and length.
   */
  int[] stretches(int first, int length) {
    IntStream.Builder triples = IntStream.builder();
    for (int done = 0; done < length; ) {
      int cell = Math.floorMod(first + done, cells);
      int found = Arrays.binarySearch(starts, cell);
      int tile = found < 0 ? -found - 2 : found;
      int taken = Math.min(length - done, starts[tile + 1] - cell);
      triples.add(tile).add(cell - starts[tile]).add(taken);
      done += taken;
    }
    return triples.build().toArray();
  }

  void read(int[] stretches, int lane, double[] work, int at) {
    for (int k = 0, to = at; k < stretches.length; to += stretches[k + 2], k += 3) {
      System.arraycopy(
          current, place(stretches[k], lane) + stretches[k + 1], work, to, stretches[k + 2]);
    }
  }

  /** Into the next state. */
  void write(int tile, int lane, double[] work, int at) {
    System.arraycopy(work, at, next, place(tile, lane), starts[tile + 1] - starts[tile]);
  }

  void turnOver() {
    double[] previous = current;
    current = next;
    next = previous;
  }

  private int place(int tile, int lane) {
    return starts[tile] * block + lane * (starts[tile + 1] - starts[tile]);
  }
}
