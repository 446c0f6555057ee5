package telegraph.internal.sparse;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A panel on the Vector API. It is copied into tiles that are read in one run, and a tile of six
 * columns of the front stays in registers meanwhile.
 */
final class VectorPanel extends Panel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int TILE = 2 * LANES;

  /** So many tiles stay in the second cache while the columns pass. */
  private static final int TILES_AT_ONCE = 384 / TILE;

  private double[] tiles = {};

  static boolean pays() {
    return LANES > 1 && TILE <= PADDING;
  }

  @Override
  void load(double[][] front, int firstColumn, int count, int endRow) {
    super.load(front, firstColumn, count, endRow);
    int needed = (end - first + TILE) * width;
    tiles = tiles.length < needed ? new double[2 * needed] : tiles;
    for (int p = 0; p < width; p++) {
      Arrays.fill(columns[first + p], end, end + TILE, 0);
      pack(columns[first + p], p * TILE);
    }
  }

  @Override
  void addTo(int from, int count, double[] weights, boolean lower) {
    int top = first + width;
    int all = (end - top + TILE - 1) / TILE;
    for (int start = lower ? (from - top) / TILE : 0; start < all; start += TILES_AT_ONCE) {
      int stop = Math.min(all, start + TILES_AT_ONCE);
      for (int j = 0; j < count; j += GROUP) {
        int diagonal = lower ? (from + j - top) / TILE : 0;
        for (int tile = Math.max(start, diagonal); tile < stop; tile++) {
          addTile(from + j, top + tile * TILE, tile * TILE * width, weights, j * WIDTH);
        }
      }
    }
  }

  private void pack(double[] column, int start) {
    for (int row = first + width, at = start; row < end; row += TILE, at += TILE * width) {
      DoubleVector.fromArray(SPECIES, column, row).intoArray(tiles, at);
      DoubleVector.fromArray(SPECIES, column, row + LANES).intoArray(tiles, at + LANES);
    }
  }

  /**
   * No vector is passed to a helper, since one that escapes inlining is put on the heap. In this
   * shape of loop the JIT keeps all twelve sums in the registers of AVX2; in a counted one it
   * spills them, and runs at half the speed.
   */
  private void addTile(int column, int row, int start, double[] weights, int weight) {
    DoubleVector a0 = DoubleVector.fromArray(SPECIES, columns[column], row);
    DoubleVector a1 = DoubleVector.fromArray(SPECIES, columns[column], row + LANES);
    DoubleVector b0 = DoubleVector.fromArray(SPECIES, columns[column + 1], row);
    DoubleVector b1 = DoubleVector.fromArray(SPECIES, columns[column + 1], row + LANES);
    DoubleVector c0 = DoubleVector.fromArray(SPECIES, columns[column + 2], row);
    DoubleVector c1 = DoubleVector.fromArray(SPECIES, columns[column + 2], row + LANES);
    DoubleVector d0 = DoubleVector.fromArray(SPECIES, columns[column + 3], row);
    DoubleVector d1 = DoubleVector.fromArray(SPECIES, columns[column + 3], row + LANES);
    DoubleVector e0 = DoubleVector.fromArray(SPECIES, columns[column + 4], row);
    DoubleVector e1 = DoubleVector.fromArray(SPECIES, columns[column + 4], row + LANES);
    DoubleVector f0 = DoubleVector.fromArray(SPECIES, columns[column + 5], row);
    DoubleVector f1 = DoubleVector.fromArray(SPECIES, columns[column + 5], row + LANES);
    double[] packed = tiles;
    int p = weight;
    int at = start;
    int last = start + width * TILE;
    do {
      DoubleVector l0 = DoubleVector.fromArray(SPECIES, packed, at);
      DoubleVector l1 = DoubleVector.fromArray(SPECIES, packed, at + LANES);
      DoubleVector u = DoubleVector.broadcast(SPECIES, weights[p]);
      a0 = l0.fma(u, a0);
      a1 = l1.fma(u, a1);
      u = DoubleVector.broadcast(SPECIES, weights[p + WIDTH]);
      b0 = l0.fma(u, b0);
      b1 = l1.fma(u, b1);
      u = DoubleVector.broadcast(SPECIES, weights[p + 2 * WIDTH]);
      c0 = l0.fma(u, c0);
      c1 = l1.fma(u, c1);
      u = DoubleVector.broadcast(SPECIES, weights[p + 3 * WIDTH]);
      d0 = l0.fma(u, d0);
      d1 = l1.fma(u, d1);
      u = DoubleVector.broadcast(SPECIES, weights[p + 4 * WIDTH]);
      e0 = l0.fma(u, e0);
      e1 = l1.fma(u, e1);
      u = DoubleVector.broadcast(SPECIES, weights[p + 5 * WIDTH]);
      f0 = l0.fma(u, f0);
      f1 = l1.fma(u, f1);
      p++;
      at += TILE;
    } while (at < last);
    a0.intoArray(columns[column], row);
    a1.intoArray(columns[column], row + LANES);
    b0.intoArray(columns[column + 1], row);
    b1.intoArray(columns[column + 1], row + LANES);
    c0.intoArray(columns[column + 2], row);
    c1.intoArray(columns[column + 2], row + LANES);
    d0.intoArray(columns[column + 3], row);
    d1.intoArray(columns[column + 3], row + LANES);
    e0.intoArray(columns[column + 4], row);
    e1.intoArray(columns[column + 4], row + LANES);
    f0.intoArray(columns[column + 5], row);
    f1.intoArray(columns[column + 5], row + LANES);
  }
}
