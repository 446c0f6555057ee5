package telegraph.internal.plot;

import java.util.List;

/**
 * A function over a shape as colours, with both axes in one unit.
 *
 * @param box x₀, x₁, y₀, y₁
 * @param pixels row by row from the bottom; a NaN is solid
 */
public record PlaneMap(
    String title,
    double[] box,
    String valueLabel,
    double[][] pixels,
    Scale scale,
    List<Outline> outlines)
    implements Panel {
  /** A box that is more slender than this would be a line, and is stretched. */
  private static final double SLENDER = 20;

  @Override
  public boolean isLogarithmic() {
    return scale.resolve(pixels) == Scale.LOG;
  }

  /** The height over the width at which a box is drawn. */
  public static double aspect(double[] box) {
    return Math.max(1 / SLENDER, Math.min(SLENDER, (box[3] - box[2]) / (box[1] - box[0])));
  }
}
