package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** What all panels share: the frame, the axes' lettering and the marks. */
final class Style {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** Marks the values that a logarithmic scale has no place for. */
  static final Color NEGATIVE = new Color(0xe4002b);

  private static final int LONGEST_LABEL = 90;
  private static final int LONGEST_TITLE = 240;

  static {
    // So that a turned label is text in the SVG, and not outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Style() {}

  static JFreeChart panel(String title, XYPlot plot) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(new Color(0x444444));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 6, 2, 20));
    // Panels above each other line up, unless a narrow range needs long numbers.
    Range range = plot.getRangeAxis().getRange();
    if (range.getLength() > 0.1 * Math.abs(range.getCentralValue())) {
      AxisSpace space = new AxisSpace();
      space.setLeft(80);
      plot.setFixedRangeAxisSpace(space);
    }
    JFreeChart panel =
        new JFreeChart(printable(title, LONGEST_TITLE), FONT.deriveFont(14f), plot, true);
    panel.setBackgroundPaint(Color.WHITE);
    panel.setPadding(new RectangleInsets(6, 0, 4, 0));
    panel.getLegend().setItemFont(FONT.deriveFont(12f));
    panel.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    return panel;
  }

  /** Draws the lines, and returns the legend for them and for the shades. */
  static LegendItemCollection mark(XYPlot plot, Marks marks, double length, Layer layer) {
    LegendItemCollection legend = new LegendItemCollection();
    for (Marks.Lines lines : marks.lines(length)) {
      Color colour = new Color(lines.colour());
      BasicStroke stroke = new BasicStroke((float) lines.width());
      for (double x : lines.positions()) {
        plot.addDomainMarker(new ValueMarker(x, colour, stroke, colour, stroke, 1), layer);
      }
      legend.add(
          new LegendItem(
              lines.label(), null, null, null, new Line2D.Double(0, -5, 0, 5), stroke, colour));
    }
    for (Marks.Shade shade : marks.shades(length)) {
      legend.add(swatch(shade.label(), new Color(shade.colour())));
    }
    return legend;
  }

  static LegendItem swatch(String label, Color colour) {
    return new LegendItem(
        label(label),
        null,
        null,
        null,
        new Rectangle(-6, -5, 12, 10),
        colour,
        new BasicStroke(0.5f),
        Color.GRAY);
  }

  static ValueAxis linearAxis(String label, double low, double high) {
    NumberAxis axis = new NumberAxis();
    axis.setRange(low, high);
    axis.setStandardTickUnits(RoundTicks.of(high - low));
    return lettered(axis, label);
  }

  static ValueAxis lettered(ValueAxis axis, String label) {
    axis.setLabel(label(label));
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT.deriveFont(12f));
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** The room on each side of a range: a share of it, or enough to give a constant some. */
  static double margin(double low, double high, double share) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return size < 1e-89 ? 1 : high - low > 1e-9 * size ? share * (high - low) : 0.1 * size;
  }

  static String label(String text) {
    return printable(text, LONGEST_LABEL);
  }

  /** XML has no place for control characters. Both ends stay, as either may tell labels apart. */
  static String printable(String text, int longest) {
    int[] letters = text.codePoints().toArray();
    int half = longest / 2;
    String shown =
        letters.length <= longest
            ? text
            : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
    return shown.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
  }
}
