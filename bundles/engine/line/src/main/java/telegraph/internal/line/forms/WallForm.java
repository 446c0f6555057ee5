package telegraph.internal.line.forms;

import java.util.List;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Patch;
import telegraph.api.Polynomial;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.CellSets;
import telegraph.internal.linalg.Vectors;

/**
 * What a stabilization takes for the product of two values at a wall. It is read from the open
 * forms, Qᶻ + Qᶻᵀ = W_right − W_left, so a stabilization knows nothing of boundary conditions.
 *
 * @param normal −1 at the left wall and +1 at the right
 * @param matrix W
 */
public record WallForm(int normal, BandMatrix matrix) {
  /** Relative to the size of a form, round-off stays well below this up to degree 10. */
  static final double ROUND_OFF = 1e-12;

  /** The left one and the right one, or none on a periodic mesh. */
  static List<WallForm> of(Space space, BandMatrix central, BandMatrix projection) {
    Mesh mesh = space.mesh();
    if (mesh.isPeriodic()) {
      return List.of();
    }
    BandMatrix sum = central.plus(central.transpose());
    int left = extent(mesh, projection, -1);
    int right = extent(mesh, projection, 1);
    if (left + right <= mesh.cells()) {
      // Rows of round-off would tie a wall to cells far inside, and drown a faint current.
      while (left > 1 && isRoundOff(sum, central, left - 1)) {
        left--;
      }
      while (right > 1 && isRoundOff(sum, central, mesh.cells() - right)) {
        right--;
      }
      return List.of(
          new WallForm(-1, corner(sum, 0, left).scaled(-1)),
          new WallForm(1, corner(sum, mesh.cells() - right, mesh.cells())));
    }
    List<WallForm> plain = List.of(plain(space, -1), plain(space, 1));
    if (sum.minus(plain.get(1).matrix).plus(plain.get(0).matrix).folded().maxAbs()
        > ROUND_OFF * central.maxAbs()) {
      throw new InputException(
          "cells: a cell that the stabilization ties to one wall lies at the other too; use more cells");
    }
    return plain;
  }

  /** tᵀu with t = W·1: the value of a nodal function at the wall. */
  public double trace(double[] nodal) {
    return Vectors.dot(traceWeights(), nodal);
  }

  /** t = W·1. */
  public double[] traceWeights() {
    return matrix.apply(Vectors.filled(matrix.cells() * matrix.height(), 1));
  }

  /** W − t·tᵀ. */
  public BandMatrix spread() {
    int nodes = matrix.height();
    int[] own = matrix.exceptions();
    double[] t = traceWeights();
    return matrix.minus(
        BandMatrix.of(
            matrix.cells(),
            matrix.common(),
            own,
            cell -> {
              BlockRow row =
                  BlockRow.blank(nodes, nodes, own[0] - cell, own[own.length - 1] - cell);
              for (int i = 0; i < nodes; i++) {
                for (int j = 0; j < row.lines()[i].length; j++) {
                  row.lines()[i][j] = t[cell * nodes + i] * t[own[0] * nodes + j];
                }
              }
              return row;
            }));
  }

  /**
   * The cells that W may involve: the small ones at the wall, their partner, and any merged with
   * them.
   */
  private static int extent(Mesh mesh, BandMatrix projection, int normal) {
    int outermost = normal < 0 ? 0 : mesh.cells() - 1;
    int count = 1;
    for (int cell = outermost;
        mesh.isSmall(cell) && !mesh.isClosed(cell, -normal);
        cell -= normal) {
      count++;
    }
    return Math.max(count, 1 + projection.row(outermost).trimmed().reach());
  }

  private static BandMatrix corner(BandMatrix sum, int from, int to) {
    int nodes = sum.height();
    return BandMatrix.of(
        sum.cells(),
        BlockRow.zero(nodes, nodes),
        CellSets.range(from, to),
        cell -> {
          BlockRow row = BlockRow.blank(nodes, nodes, from - cell, to - 1 - cell);
          for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < row.lines()[i].length; j++) {
              row.lines()[i][j] = sum.row(cell).get(i, row.first() + j / nodes, j % nodes);
            }
          }
          return row;
        });
  }

  private static WallForm plain(Space space, int normal) {
    Patch cell = space.patch(normal < 0 ? 0 : space.mesh().cells() - 1);
    Polynomial own = cell.polynomial(0);
    return new WallForm(
        normal,
        (normal < 0 ? cell.atLeftFace(own, own) : cell.atRightFace(own, own))
            .adapt(BandMatrix.class));
  }

  private static boolean isRoundOff(BandMatrix sum, BandMatrix central, int cell) {
    return sum.row(cell).maxAbs() <= 256 * Math.ulp(central.row(cell).maxAbs());
  }
}
