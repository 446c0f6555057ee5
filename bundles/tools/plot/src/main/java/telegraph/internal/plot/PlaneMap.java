package telegraph.internal.plot;

import java.util.List;

/**
 * A function over a shape as colours, with both axes in one unit.
 *
 * @param box x₀, x₁, y₀, y₁
 * @param pixels row by row from the bottom; a NaN is solid. With none, it shows only its outlines
 */
public record PlaneMap(
    String title,
    double[] box,
    String valueLabel,
    double[][] pixels,
    Scale scale,
    List<Outline> outlines,
    Dress dress)
    implements Panel {

  /**
   * The colours and the words of a map.
   *
   * @param unit that of both axes, if they have one
   */
  public record Dress(Palette palette, String unit, List<Tag> tags) {
    public static final Dress PLAIN = new Dress(Palette.VIRIDIS, "", List.of());

    String axis(String name) {
      return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
  }

  /** A box that is more slender than this would be a line, and is stretched. */
  private static final double SLENDER = 20;

  public PlaneMap(
      String title,
      double[] box,
      String valueLabel,
      double[][] pixels,
      Scale scale,
      List<Outline> outlines) {
    this(title, box, valueLabel, pixels, scale, outlines, Dress.PLAIN);
  }

  @Override
  public boolean isLogarithmic() {
    return scale.resolve(pixels) == Scale.LOG;
  }

  /** The height over the width at which a box is drawn. */
  public static double aspect(double[] box) {
    return Math.max(1 / SLENDER, Math.min(SLENDER, (box[3] - box[2]) / (box[1] - box[0])));
  }
}
