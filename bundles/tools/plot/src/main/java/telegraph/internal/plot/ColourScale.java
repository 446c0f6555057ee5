package telegraph.internal.plot;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** The colour of each value in a map, and the bar that explains it. */
public final class ColourScale {

  private static final int LEVELS = 96;

  /** More would leave too few colours for each decade. */
  private static final double WIDEST_RANGE = 1e20;

  private final boolean logarithmic;
  private final double low;
  private final double high;
  private final boolean marksNegative;
  private final int[] colours;

  private ColourScale(
      boolean logarithmic, double low, double high, boolean marksNegative, Palette palette) {
    this.logarithmic = logarithmic;
    this.low = low;
    this.high = high;
    this.marksNegative = marksNegative;
    colours =
        IntStream.range(0, LEVELS).map(level -> palette.colour((level + 0.5) / LEVELS)).toArray();
  }

  /** For these rows of pixels, in which a NaN is no value. */
  public static ColourScale of(double[][] values, Scale scale) {
    return of(values, scale, Palette.VIRIDIS);
  }

  static ColourScale of(double[][] values, Scale scale, Palette palette) {
    DoubleSummaryStatistics range = Scale.range(values);
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most = range.getCount() == 0 ? 0 : range.getMax();
    if (scale.resolve(values) == Scale.LINEAR) {
      double margin = Style.margin(least, most, 0);
      return new ColourScale(false, least - margin, most + margin, false, palette);
    }
    double floor = Scale.floor(values);
    double high = Math.max(floor, Math.max(most, -least));
    double low = Math.min(high / 10, Math.max(floor, high / WIDEST_RANGE));
    return new ColourScale(true, low, high, least < -low, palette);
  }

  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** The value of the darkest colour; all below it have that too. */
  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  /** As 0xRRGGBB; white for a NaN. On a logarithmic scale, a value below −low is red. */
  public int colour(double value) {
    if (!Double.isFinite(value)) {
      return 0xffffff;
    }
    if (isMarked(value)) {
      return Style.NEGATIVE.getRGB() & 0xffffff;
    }
    return colours[Math.min(LEVELS - 1, (int) (share(value) * LEVELS))];
  }

  /** Whether a value is negative, and so has no place on the bar. */
  public boolean isMarked(double value) {
    return logarithmic && value < -low;
  }

  /** The place of a value on the bar, from 0 to 1. */
  public double share(double value) {
    double share =
        logarithmic
            ? Math.log(Math.max(value, low) / low) / Math.log(high / low)
            : (value - low) / (high - low);
    return Math.max(0, Math.min(1, share));
  }

  /** Adds the bar to a panel, and the colour of negative values to its legend. */
  void explain(JFreeChart panel, String label) {
    // JFreeChart divides a bar evenly in the values, so a logarithmic one is made of exponents.
    double from = logarithmic ? Math.log10(low) : low;
    double to = logarithmic ? Math.log10(high) : high;
    LookupPaintScale paints = new LookupPaintScale(from, to, Color.WHITE);
    for (int level = 0; level < LEVELS; level++) {
      paints.add(from + (to - from) * level / LEVELS, new Color(colours[level]));
    }
    ValueAxis axis = Style.linearAxis(label, from, to);
    if (logarithmic) {
      axis.setStandardTickUnits(RoundTicks.ofExponents(to - from));
    }
    axis.setFixedDimension(76); // so that maps above each other line up
    axis.setLabelAngle(-Math.PI / 2);
    PaintScaleLegend bar = new PaintScaleLegend(paints, axis);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(LEVELS);
    bar.setMargin(8, 0, 44, 8);
    panel.addSubtitle(bar);
    if (marksNegative) {
      LegendItemCollection legend = panel.getXYPlot().getLegendItems();
      legend.add(Style.swatch("negative", Style.NEGATIVE));
      panel.getXYPlot().setFixedLegendItems(legend);
    }
  }
}
