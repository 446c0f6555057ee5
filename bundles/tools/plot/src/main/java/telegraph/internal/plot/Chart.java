package telegraph.internal.plot;

import java.util.List;

/** Curves or points over two axes. */
public record Chart(String title, Axis x, Axis y, List<Series> series, Marks marks)
    implements Panel {
  /**
   * An axis. A logarithmic one leaves out zeros; a negative x too, and a negative y is marked.
   *
   * @param names if there are any, what the positions 0, 1, … stand for
   */
  public record Axis(String label, Scale scale, List<String> names) {
    public Axis(String label, Scale scale) {
      this(label, scale, List.of());
    }

    public Axis(String label, boolean logarithmic) {
      this(label, logarithmic ? Scale.LOG : Scale.LINEAR);
    }

    public static Axis linear(String label) {
      return new Axis(label, Scale.LINEAR);
    }

    public static Axis log(String label) {
      return new Axis(label, Scale.LOG);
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
    REFERENCE,
    /** A reference that must look round, so both axes get the same unit. */
    CIRCLE
  }

  /**
   * Points in order; a NaN breaks the line.
   *
   * @param traits the words that tell it from the others. Of two, the first decides its colour, and
   *     the second its dashes and markers
   */
  public record Series(List<String> traits, double[] x, double[] y, Style style) {
    public Series(String label, double[] x, double[] y, Style style) {
      this(List.of(label), x, y, style);
    }

    public String label() {
      return traits.isEmpty() ? "computed" : String.join(", ", traits);
    }

    boolean isGuide() {
      return style == Style.SLOPE || style == Style.REFERENCE || style == Style.CIRCLE;
    }
  }

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, Marks.NONE);
  }

  @Override
  public boolean isLogarithmic() {
    return y.scale().resolve(values()) == Scale.LOG;
  }

  /** Those that were computed, curve by curve. */
  double[][] values() {
    return series.stream()
        .filter(curve -> !curve.isGuide())
        .map(Series::y)
        .toArray(double[][]::new);
  }
}
