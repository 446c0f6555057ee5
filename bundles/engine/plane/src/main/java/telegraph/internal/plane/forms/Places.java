package telegraph.internal.plane.forms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.text.Numbers;

/** Says where a piece is, for messages. */
public final class Places {
  private Places() {}

  /** Its centroid, as {@code x:y} like a probe. */
  public static String of(CutMesh mesh, int piece) {
    Rule rule = mesh.rule(piece, 1);
    Grid grid = mesh.grid();
    double area = Arrays.stream(rule.weight()).sum();
    int cell = mesh.cell(piece);
    return rounded(
            grid.x(grid.column(cell) + Vectors.dot(rule.weight(), rule.x()) / area), grid.dx())
        + ":"
        + rounded(grid.y(grid.row(cell) + Vectors.dot(rule.weight(), rule.y()) / area), grid.dy());
  }

  /** To a tenth of a cell or finer. */
  private static String rounded(double position, double spacing) {
    int decimals = (int) Math.ceil(-Math.log10(spacing / 10));
    return Numbers.full(
        BigDecimal.valueOf(position).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }
}
