package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles one chart for print. */
final class ChartDrawing {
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
  private static final Color GRID = new Color(0xe6e6e6);
  private static final BasicStroke THIN = new BasicStroke(0.8f);

  private ChartDrawing() {}

  static JFreeChart of(Chart chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendItemLabelGenerator(
        (dataset, index) -> Style.label(chart.series().get(index).label()));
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
    ValueAxis x = axis(chart.x(), data, 0, chart.marks().walls());
    XYPlot plot = new XYPlot(data, x, axis(chart.y(), data, 1, List.of()), renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    double length = plot.getDomainAxis().getRange().getLength();
    plot.setDomainGridlinesVisible(chart.marks().lines(length).isEmpty());
    for (Marks.Shade shade : chart.marks().shades(length)) {
      Color tint = new Color(shade.colour());
      for (Marks.Band band : shade.bands()) {
        plot.addDomainMarker(
            new IntervalMarker(band.from(), band.to(), tint, THIN, null, null, 1),
            Layer.BACKGROUND);
      }
    }
    LegendItemCollection legend = legend(plot);
    legend.addAll(Style.mark(plot, chart.marks(), length, Layer.BACKGROUND));
    plot.setFixedLegendItems(legend);
    return Style.panel(chart.title(), plot);
  }

  private static LegendItemCollection legend(XYPlot plot) {
    LegendItemCollection all = plot.getLegendItems();
    LegendItemCollection shown = new LegendItemCollection();
    for (int k = 0; k < Math.min(all.getItemCount(), MOST_LEGEND_ITEMS); k++) {
      shown.add(all.get(k));
    }
    if (all.getItemCount() > MOST_LEGEND_ITEMS) {
      shown.add(
          new LegendItem("and " + (all.getItemCount() - MOST_LEGEND_ITEMS) + " more", Color.WHITE));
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
    float[] dashes = number / COLOURS.length % 2 == 0 ? null : new float[] {6, 4};
    renderer.setSeriesStroke(
        index, new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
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
      renderer.addAnnotation(new SlopeLabel(series.label(), index));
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

  private static ValueAxis axis(
      Chart.Axis axis, DefaultXYDataset data, int coordinate, List<Double> included) {
    if (!axis.names().isEmpty()) {
      return Style.lettered(named(axis.names()), axis.label());
    }
    SortedSet<Double> values = new TreeSet<>(included);
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int k = 0; k < data.getItemCount(series); k++) {
        values.add(coordinate == 0 ? data.getXValue(series, k) : data.getYValue(series, k));
      }
    }
    values.remove(Double.NaN);
    if (values.isEmpty()) {
      values.add(1.0);
    }
    if (axis.logarithmic()) {
      return Style.lettered(new DecadeAxis(values), axis.label());
    }
    double margin = Style.margin(values.first(), values.last(), coordinate == 0 ? 0.02 : 0.06);
    ValueAxis drawn =
        Style.linearAxis(axis.label(), values.first() - margin, values.last() + margin);
    double span = values.last() - values.first();
    if (coordinate == 0 && span >= 1 && span < 7 && values.stream().allMatch(x -> x % 1 == 0)) {
      drawn.setStandardTickUnits(new RoundTicks(8)); // no ticks between counts, such as degrees
    }
    return drawn;
  }

  private static ValueAxis named(List<String> names) {
    String[] shown = names.stream().map(name -> Style.printable(name, 28)).toArray(String[]::new);
    SymbolAxis axis = new SymbolAxis(null, shown);
    axis.setGridBandsVisible(false);
    axis.setRange(-0.5, shown.length - 0.5);
    axis.setVerticalTickLabels(
        Stream.of(shown).anyMatch(name -> name.length() * shown.length > 70));
    return axis;
  }
}
