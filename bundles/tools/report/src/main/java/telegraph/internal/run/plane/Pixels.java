package telegraph.internal.run.plane;

import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plot.PlaneMap;

/** The pixels of a picture of a mesh, each with the piece that its centre lies in. */
final class Pixels {
  /** A value on a piece, at a point from 0 to 1 across its cell. */
  interface OnPieces {
    double at(int piece, double across, double up);
  }

  private final PieceMesh mesh;
  private final double[] box;
  private final int[][] pieces;

  /**
   * @param box the part that is shown
   * @param longer the pixels along the longer side
   */
  Pixels(PieceMesh mesh, double[] box, int longer) {
    this.mesh = mesh;
    this.box = box;
    double aspect = PlaneMap.aspect(box);
    pieces =
        new int[(int) Math.ceil(longer * Math.min(1, aspect))]
            [(int) Math.ceil(longer * Math.min(1, 1 / aspect))];
    for (int j = 0; j < pieces.length; j++) {
      for (int i = 0; i < pieces[j].length; i++) {
        pieces[j][i] = mesh.pieceAt(x(i), y(j));
      }
    }
  }

  /** Row by row from the bottom; NaN in a solid. */
  double[][] of(OnPieces function) {
    double[][] values = new double[pieces.length][pieces[0].length];
    for (int j = 0; j < values.length; j++) {

      for (int i = 0; i < values[j].length; i++) {
        int piece = pieces[j][i];
        Frame frame = piece < 0 ? null : mesh.frame(piece);
        values[j][i] =
            frame == null ? Double.NaN : function.at(piece, frame.across(x(i)), frame.up(y(j)));
      }
    }
    return values;
  }

  double[] box() {
    return box;
  }

  /** The centre of a column. */
  double x(int i) {
    return box[0] + (i + 0.5) * (box[1] - box[0]) / pieces[0].length;
  }

  double y(int j) {
    return box[2] + (j + 0.5) * (box[3] - box[2]) / pieces.length;
  }
}
