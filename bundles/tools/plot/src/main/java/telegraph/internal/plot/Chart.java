package telegraph.internal.plot;

import java.util.List;

/**
 * One panel of a figure.
 *
 * @param cuts positions x that are marked by a vertical line
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Double> cuts) {
  /** An axis; a logarithmic one leaves out the points that are not positive. */
  public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    LINE_AND_POINTS,
    POINTS,
    /** A thin dashed line to compare with, labelled at its end and not in the legend. */
    SLOPE,
    /** A thin dashed line to compare with. */
    REFERENCE
  }

  /** Points in order; a NaN breaks the line. */
  public record Series(String label, double[] x, double[] y, Style style) {}

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of());
  }
}
