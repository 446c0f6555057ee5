package telegraph.internal.plane.sweep;

import java.util.Arrays;
import java.util.BitSet;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Side;
import telegraph.internal.plane.excerpt.Excerpt;

/**
 * The cells that a sweep computes: the regular ones outside the core of an excerpt. The rim is the
 * part of the core that they read, and its cells are whole.
 */
public final class SweptCells {
  private final CutMesh mesh;
  private final Excerpt excerpt;
  private final BitSet rimCells = new BitSet();
  private final int[] rim;

  public SweptCells(CutMesh mesh, Excerpt excerpt) {
    this.mesh = mesh;
    this.excerpt = excerpt;
    for (int place = 0; place < excerpt.size(); place++) {
      int cell = mesh.cell(excerpt.piece(place));
      for (Side side : Side.values()) {
        int beyond = grid().beyond(cell, side);
        if (piece(cell) < 0 && beyond >= 0 && piece(beyond) >= 0) {
          rimCells.set(cell);
        }
      }
    }
    rim = rimCells.stream().toArray();
  }

  /** For each place in the excerpt that in the rim, or −1. */
  int[] rimByPlace() {
    int[] places = new int[excerpt.size()];
    Arrays.setAll(places, place -> placeInRim(mesh.cell(excerpt.piece(place))));
    return places;
  }

  int rimSize() {
    return rim.length;
  }

  Grid grid() {
    return mesh.grid();
  }

  /** That of a cell which is swept, and −1 for any other. */
  int piece(int cell) {
    int piece = mesh.firstPiece(cell);
    return mesh.firstPiece(cell + 1) == piece || excerpt.isCore(piece) ? -1 : piece;
  }

  int region(int cell) {
    return mesh.wholeRegion(cell);
  }

  /** Negative for a cell outside the rim. */
  int placeInRim(int cell) {
    return rimCells.get(cell) ? Arrays.binarySearch(rim, cell) : -1;
  }
}
