package telegraph.internal.plot;

import java.util.List;

/** Curves or points over two axes. */
public record Chart(String title, Axis x, Axis y, List<Series> series, Marks marks)
    implements Panel {
  /**
   * An axis; a logarithmic one leaves out the points that are not positive.
   *
   * @param names if there are any, what the positions 0, 1, … stand for
   */
  public record Axis(String label, boolean logarithmic, List<String> names) {
    public Axis(String label, boolean logarithmic) {
      this(label, logarithmic, List.of());
    }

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
    /** A thin dashed line to compare with, labelled beside it and not in the legend. */
    SLOPE,
    /** A thin dashed line to compare with. */
    REFERENCE
  }

  /** Points in order; a NaN breaks the line. */
  public record Series(String label, double[] x, double[] y, Style style) {}

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, Marks.NONE);
  }
}
