package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles one chart for print. */
final class Panel {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** Okabe and Ito's colours, which colour-blind readers can tell apart; shapes differ too. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final List<Shape> SHAPES =
      List.of(
          new Ellipse2D.Double(-3.5, -3.5, 7, 7),
          new Rectangle2D.Double(-3, -3, 6, 6),
          ShapeUtils.createUpTriangle(4),
          ShapeUtils.createDiamond(4.5f),
          ShapeUtils.createDownTriangle(4));

  private static final int MOST_LEGEND_ITEMS = 24;
  private static final Color GREY = new Color(0x444444);
  private static final Color GRID = new Color(0xe6e6e6);
  private static final Color CUT = new Color(0x999999);
  private static final BasicStroke THIN = new BasicStroke(0.8f);

  private Panel() {}

  static JFreeChart of(Chart chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendItemLabelGenerator(
        (dataset, index) -> printable(chart.series().get(index).label()));
    int coloured = 0;
    for (Chart.Series series : chart.series()) {
      int index = data.getSeriesCount();
      data.addSeries(index, drawable(series, chart));
      if (series.style() == Chart.Style.SLOPE || series.style() == Chart.Style.REFERENCE) {
        styleGuide(renderer, index, series);
      } else {
        // Markers would hide a line of many points.
        boolean crowded = series.style() == Chart.Style.LINE_AND_POINTS && series.x().length > 30;
        style(renderer, index, series.style(), coloured++, crowded ? 0.6 : 1);
      }
    }
    XYPlot plot = new XYPlot(data, axis(chart.x(), data, 0), axis(chart.y(), data, 1), renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(GREY);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setDomainGridlinesVisible(chart.cuts().isEmpty());
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 6, 2, 20));
    AxisSpace space = new AxisSpace(); // so that panels above each other line up
    space.setLeft(80);
    plot.setFixedRangeAxisSpace(space);
    plot.setFixedLegendItems(legend(plot, chart));
    JFreeChart panel = new JFreeChart(printable(chart.title()), FONT.deriveFont(14f), plot, true);
    panel.setBackgroundPaint(Color.WHITE);
    panel.setPadding(new RectangleInsets(6, 0, 4, 0));
    panel.getLegend().setItemFont(FONT.deriveFont(12f));
    panel.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    return panel;
  }

  private static LegendItemCollection legend(XYPlot plot, Chart chart) {
    LegendItemCollection all = plot.getLegendItems();
    LegendItemCollection shown = new LegendItemCollection();
    for (int k = 0; k < Math.min(all.getItemCount(), MOST_LEGEND_ITEMS); k++) {
      shown.add(all.get(k));
    }
    if (all.getItemCount() > MOST_LEGEND_ITEMS) {
      shown.add(
          new LegendItem("and " + (all.getItemCount() - MOST_LEGEND_ITEMS) + " more", Color.WHITE));
    }
    for (double cut : chart.cuts()) {
      plot.addDomainMarker(new ValueMarker(cut, CUT, THIN), Layer.BACKGROUND);
    }
    if (!chart.cuts().isEmpty()) {
      shown.add(
          new LegendItem("cuts", null, null, null, new Line2D.Double(0, -6, 0, 6), THIN, CUT));
    }
    return shown;
  }

  private static void style(
      XYLineAndShapeRenderer renderer,
      int index,
      Chart.Style style,
      int number,
      double markerSize) {
    renderer.setSeriesPaint(index, new Color(COLOURS[number % COLOURS.length]));
    renderer.setSeriesShape(
        index,
        AffineTransform.getScaleInstance(markerSize, markerSize)
            .createTransformedShape(SHAPES.get(number % SHAPES.size())));
    renderer.setSeriesStroke(
        index, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    renderer.setSeriesLinesVisible(index, style != Chart.Style.POINTS);
    renderer.setSeriesShapesVisible(index, style != Chart.Style.LINE);
    renderer.setSeriesShapesFilled(index, style != Chart.Style.POINTS);
  }

  private static void styleGuide(XYLineAndShapeRenderer renderer, int index, Chart.Series series) {
    renderer.setSeriesPaint(index, Color.BLACK);
    renderer.setSeriesShapesVisible(index, false);
    renderer.setSeriesStroke(
        index,
        new BasicStroke(
            0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
    if (series.style() == Chart.Style.SLOPE) {
      double x = Math.sqrt(series.x()[0] * series.x()[1]);
      double y = Math.sqrt(series.y()[0] * series.y()[1]);
      XYTextAnnotation label = new XYTextAnnotation(series.label(), x, y);
      boolean falls = (series.y()[1] - series.y()[0]) * (series.x()[1] - series.x()[0]) < 0;
      label.setTextAnchor(falls ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
      label.setFont(FONT.deriveFont(11f));
      renderer.addAnnotation(label);
      renderer.setSeriesVisibleInLegend(index, false);
    }
  }

  private static double[][] drawable(Chart.Series series, Chart chart) {
    double[][] points = {series.x().clone(), series.y().clone()};
    for (int k = 0; k < points[0].length; k++) {
      if (!Double.isFinite(points[0][k] + points[1][k])
          || (chart.x().logarithmic() && points[0][k] <= 0)
          || (chart.y().logarithmic() && points[1][k] <= 0)) {
        points[0][k] = Double.NaN;
        points[1][k] = Double.NaN;
      }
    }
    return points;
  }

  private static ValueAxis axis(Chart.Axis axis, DefaultXYDataset data, int coordinate) {
    SortedSet<Double> values = new TreeSet<>();
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int k = 0; k < data.getItemCount(series); k++) {
        values.add(coordinate == 0 ? data.getXValue(series, k) : data.getYValue(series, k));
      }
    }
    values.remove(Double.NaN);
    if (values.isEmpty()) {
      values.add(1.0);
    }
    ValueAxis drawn =
        axis.logarithmic()
            ? new DecadeAxis(values)
            : linear(values.first(), values.last(), coordinate);
    drawn.setLabel(printable(axis.label()));
    drawn.setLabelFont(FONT);
    drawn.setTickLabelFont(FONT.deriveFont(12f));
    drawn.setAxisLineVisible(false);
    return drawn;
  }

  private static ValueAxis linear(double low, double high, int coordinate) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin =
        high - low > 1e-9 * size ? (coordinate == 0 ? 0.02 : 0.06) * (high - low) : 0.1 * size;
    margin = margin < 1e-90 ? 1 : margin;
    NumberAxis axis = new NumberAxis();
    axis.setRange(low - margin, high + margin);
    axis.setStandardTickUnits(new RoundTicks(high - low + 2 * margin));
    return axis;
  }

  /** XML has no place for control characters. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
  }
}
