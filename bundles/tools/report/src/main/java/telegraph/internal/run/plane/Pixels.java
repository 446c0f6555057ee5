package telegraph.internal.run.plane;

import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.plot.PlaneMap;

/** The pixels of a picture of a mesh, each with the piece that its centre lies in. */
final class Pixels {
  /** A value on a piece, at a point from 0 to 1 across its cell. */
  interface OnPieces {
    double at(int piece, double across, double up);
  }

  private final Grid grid;
  private final int[][] pieces;

  /**
   * @param longer the pixels along the longer side
   */
  Pixels(CutMesh mesh, int longer) {
    grid = mesh.grid();
    double aspect = PlaneMap.aspect(grid.bounds());
    pieces =
        new int[(int) Math.ceil(longer * Math.min(1, aspect))]
            [(int) Math.ceil(longer * Math.min(1, 1 / aspect))];
    for (int j = 0; j < pieces.length; j++) {
      for (int i = 0; i < pieces[j].length; i++) {
        pieces[j][i] = mesh.pieceAt(across(i), up(j));
      }
    }
  }

  /** Row by row from the bottom; NaN in a solid. */
  double[][] of(OnPieces function) {
    double[][] values = new double[pieces.length][pieces[0].length];
    for (int j = 0; j < values.length; j++) {
      double up = up(j) - (int) up(j);
      for (int i = 0; i < values[j].length; i++) {
        values[j][i] =
            pieces[j][i] < 0
                ? Double.NaN
                : function.at(pieces[j][i], across(i) - (int) across(i), up);
      }
    }
    return values;
  }

  private double across(int i) {
    return (i + 0.5) * grid.nx() / pieces[0].length;
  }

  private double up(int j) {
    return (j + 0.5) * grid.ny() / pieces.length;
  }
}
