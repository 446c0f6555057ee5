package telegraph.internal.plot;

/**
 * A function of x and y as colours, with a colour bar. It is drawn as an image of a fixed size, so
 * its SVG stays small however many values there are.
 *
 * @param values {@code values[j][i]} fills the rectangle between the edges i and i + 1 of x, and j
 *     and j + 1 of y; a NaN is left white
 */
public record HeatMap(
    String title,
    Edges x,
    Edges y,
    String valueLabel,
    double[][] values,
    Scale scale,
    Marks marks,
    Palette palette)
    implements Panel {
  public HeatMap(
      String title,
      Edges x,
      Edges y,
      String valueLabel,
      double[][] values,
      Scale scale,
      Marks marks) {
    this(title, x, y, valueLabel, values, scale, marks, Palette.VIRIDIS);
  }

  @Override
  public boolean isLogarithmic() {
    return scale.resolve(values) == Scale.LOG;
  }

  /** The rising borders of the columns or rows, at any spacing. */
  public record Edges(String label, double[] at) {
    /** Halfway between rising points, such as times or ordinates, and at both ends. */
    public static Edges around(String label, double[] points, double low, double high) {
      double[] at = new double[points.length + 1];
      for (int k = 1; k < points.length; k++) {
        at[k] = (points[k - 1] + points[k]) / 2;
      }
      double room = high > low ? 0 : 1e-3 * (low == 0 ? 1 : Math.abs(low)); // for a lone point
      at[0] = low - room;
      at[points.length] = high + room;
      return new Edges(label, at);
    }

    double low() {
      return at[0];
    }

    double high() {
      return at[at.length - 1];
    }
  }
}
