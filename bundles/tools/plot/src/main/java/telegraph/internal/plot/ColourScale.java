package telegraph.internal.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.OptionalDouble;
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
  private final double perUnit;
  private final Range range;
  private final int[] colours;

  private ColourScale(boolean logarithmic, double low, double high, Range range, Palette palette) {
    this.logarithmic = logarithmic;
    this.low = low;
    this.high = high;
    this.range = range;
    perUnit = 1 / (logarithmic ? Math.log(high / low) : high - low);
    colours =
        IntStream.range(0, LEVELS).map(level -> palette.colour((level + 0.5) / LEVELS)).toArray();
  }

  /** For these rows of pixels, in which a NaN is no value. */
  public static ColourScale of(double[][] values, Scale scale, Palette palette) {
    Range range = Range.of(values);
    double least = range.least();
    double most = range.most();
    if (scale.resolve(values) == Scale.LINEAR) {
      double margin = Style.margin(least, most, 0);
      // No gradient is always white.
      return new ColourScale(
          false, palette == Palette.SCHLIEREN ? 0 : least - margin, most + margin, range, palette);
    }
    double floor = Scale.floor(values, range);
    double high = Math.max(floor, range.largest());
    double low = Math.min(high / 10, Math.max(floor, high / WIDEST_RANGE));
    return new ColourScale(true, low, high, range, palette);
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

  /** The one value that the map has, but for round-off; empty if it has several. */
  public OptionalDouble level() {
    return Style.margin(range.least(), range.most(), 0) > 0
        ? OptionalDouble.of(range.most())
        : OptionalDouble.empty();
  }

  /**
   * These pixels, row by row from the bottom. A NaN is white, and a value that {@link #isMarked} is
   * red.
   */
  BufferedImage image(double[][] pixels) {
    int[] table = Arrays.copyOf(colours, LEVELS + 2);
    table[LEVELS] = Style.NEGATIVE.getRGB();
    table[LEVELS + 1] = Color.WHITE.getRGB();
    // With a byte for each pixel, it is encoded several times faster, and smaller.
    BufferedImage image =
        new BufferedImage(
            pixels[0].length,
            pixels.length,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(
                Byte.SIZE, table.length, table, 0, false, -1, DataBuffer.TYPE_BYTE));
    for (int j = 0; j < pixels.length; j++) {
      image
          .getRaster()
          .setDataElements(0, pixels.length - 1 - j, pixels[j].length, 1, codes(pixels[j]));
    }
    return image;
  }

  private byte[] codes(double[] row) {
    byte[] codes = new byte[row.length];
    for (int i = 0; i < row.length; i++) {
      codes[i] =
          (byte)
              (!Double.isFinite(row[i])
                  ? LEVELS + 1
                  : isMarked(row[i])
                      ? LEVELS
                      : Math.min(LEVELS - 1, (int) (share(row[i]) * LEVELS)));
    }
    return codes;
  }

  /** Whether a value is negative, and so has no place on the bar. */
  public boolean isMarked(double value) {
    return logarithmic && value < -low;
  }

  /** The place of a value on the bar, from 0 to 1. */
  public double share(double value) {
    return value <= low
        ? 0
        : value >= high ? 1 : perUnit * (logarithmic ? Math.log(value / low) : value - low);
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
    if (isMarked(range.least())) {
      LegendItemCollection legend = panel.getXYPlot().getLegendItems();
      legend.add(Style.swatch("negative", Style.NEGATIVE));
      panel.getXYPlot().setFixedLegendItems(legend);
    }
  }
}
