package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plot.PlaneMap;

/** The pixels of a picture of a mesh, each with the piece that its centre lies in. */
final class Pixels {
  /** A value on a piece, at a point from 0 to 1 across its cell. */
  interface OnPieces {
    double at(int piece, double across, double up);
  }

  /** Pixels side by side in one piece. */
  record Run(int piece, int first, int length) {}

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
      for (int i = 0; i < pieces[j].length; ) {
        int piece = mesh.pieceAt(x(i), y(j));
        double end = piece >= 0 && mesh.isWhole(piece) ? mesh.frame(piece).x(1) : x(i);
        do {
          pieces[j][i++] = piece;
        } while (i < pieces[j].length && x(i) < end);
      }
    }
  }

  /** Row by row from the bottom; NaN in a solid. */
  double[][] of(OnPieces function) {
    double[][] values = new double[rows()][columns()];
    for (int j = 0; j < values.length; j++) {
      Arrays.fill(values[j], Double.NaN);
      for (Run run : runs(j)) {
        Frame frame = mesh.frame(run.piece);
        for (int i = run.first; i < run.first + run.length; i++) {
          values[j][i] = function.at(run.piece, frame.across(x(i)), frame.up(y(j)));
        }
      }
    }
    return values;
  }

  /** Those of a row that lie in no solid. */
  List<Run> runs(int j) {
    List<Run> runs = new ArrayList<>();
    for (int first = 0, i = 1; i <= columns(); i++) {
      if (i == columns() || pieces[j][i] != pieces[j][first]) {
        if (pieces[j][first] >= 0) {
          runs.add(new Run(pieces[j][first], first, i - first));
        }
        first = i;
      }
    }
    return runs;
  }

  int rows() {
    return pieces.length;
  }

  int columns() {
    return pieces[0].length;
  }

  double[] box() {
    return box;
  }

  /** The centre of a column. */
  double x(double i) {
    return box[0] + (i + 0.5) * (box[1] - box[0]) / pieces[0].length;
  }

  double y(int j) {
    return box[2] + (j + 0.5) * (box[3] - box[2]) / pieces.length;
  }
}
