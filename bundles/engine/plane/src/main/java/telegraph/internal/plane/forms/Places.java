package telegraph.internal.plane.forms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.text.Numbers;

/** Says where a piece is, for messages. */
public final class Places {
  private Places() {}

  /** Its centroid, as {@code x:y} like a probe. */
  public static String of(PieceMesh mesh, int piece) {
    Rule rule = mesh.rule(piece, 1);
    Frame frame = mesh.frame(piece);
    double area = Arrays.stream(rule.weight()).sum();
    String x = rounded(frame.x(Vectors.dot(rule.weight(), rule.x()) / area), frame.dx());
    return mesh.dimension() == 1
        ? "x = " + x
        : x + ":" + rounded(frame.y(Vectors.dot(rule.weight(), rule.y()) / area), frame.dy());
  }

  /** To a tenth of a cell or finer. */
  private static String rounded(double position, double spacing) {
    int decimals = (int) Math.ceil(-Math.log10(spacing / 10));
    return Numbers.full(
        BigDecimal.valueOf(position).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }
}
