package telegraph.internal.sparse;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A panel on the Vector API. It is copied into tiles that are read in one run, and a tile of four
 * columns of the front stays in registers meanwhile.
 */
final class VectorPanel extends Panel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int TILE = 3 * LANES;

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
      DoubleVector.fromArray(SPECIES, column, row + 2 * LANES).intoArray(tiles, at + 2 * LANES);
    }
  }

  /** No vector is passed to a helper, since one that escapes inlining is put on the heap. */
  private void addTile(int column, int row, int start, double[] weights, int weight) {
    double[] a = columns[column];
    double[] b = columns[column + 1];
    double[] c = columns[column + 2];
    double[] d = columns[column + 3];
    DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, row);
    DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, row + LANES);
    DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, row + 2 * LANES);
    DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, row);
    DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, row + LANES);
    DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, row + 2 * LANES);
    DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, row);
    DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, row + LANES);
    DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, row + 2 * LANES);
    DoubleVector d0 = DoubleVector.fromArray(SPECIES, d, row);
    DoubleVector d1 = DoubleVector.fromArray(SPECIES, d, row + LANES);
    DoubleVector d2 = DoubleVector.fromArray(SPECIES, d, row + 2 * LANES);
    double[] packed = tiles;
    for (int p = weight, at = start, last = weight + width; p < last; p++, at += TILE) {
      DoubleVector l0 = DoubleVector.fromArray(SPECIES, packed, at);
      DoubleVector l1 = DoubleVector.fromArray(SPECIES, packed, at + LANES);
      DoubleVector l2 = DoubleVector.fromArray(SPECIES, packed, at + 2 * LANES);
      DoubleVector u = DoubleVector.broadcast(SPECIES, weights[p]);
      a0 = l0.fma(u, a0);
      a1 = l1.fma(u, a1);
      a2 = l2.fma(u, a2);
      u = DoubleVector.broadcast(SPECIES, weights[p + WIDTH]);
      b0 = l0.fma(u, b0);
      b1 = l1.fma(u, b1);
      b2 = l2.fma(u, b2);
      u = DoubleVector.broadcast(SPECIES, weights[p + 2 * WIDTH]);
      c0 = l0.fma(u, c0);
      c1 = l1.fma(u, c1);
      c2 = l2.fma(u, c2);
      u = DoubleVector.broadcast(SPECIES, weights[p + 3 * WIDTH]);
      d0 = l0.fma(u, d0);
      d1 = l1.fma(u, d1);
      d2 = l2.fma(u, d2);
    }
    a0.intoArray(a, row);
    a1.intoArray(a, row + LANES);
    a2.intoArray(a, row + 2 * LANES);
    b0.intoArray(b, row);
    b1.intoArray(b, row + LANES);
    b2.intoArray(b, row + 2 * LANES);
    c0.intoArray(c, row);
    c1.intoArray(c, row + LANES);
    c2.intoArray(c, row + 2 * LANES);
    d0.intoArray(d, row);
    d1.intoArray(d, row + LANES);
    d2.intoArray(d, row + 2 * LANES);
  }
}
