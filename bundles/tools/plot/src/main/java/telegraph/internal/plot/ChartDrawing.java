package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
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
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles one chart for print. */
final class ChartDrawing {

  private static final int MOST_LEGEND_ITEMS = 24;
  private static final Color GRID = new Color(0xe6e6e6);
  private static final BasicStroke THIN = new BasicStroke(0.8f);

  private ChartDrawing() {}

  static JFreeChart of(Chart chart, Scale asked, Dimension size) {
    boolean round =
        chart.series().stream().anyMatch(series -> series.style() == Chart.Style.CIRCLE);
    boolean logX = chart.x().scale() == Scale.LOG;
    boolean logY = !round && asked.or(chart.y().scale()).resolve(chart.values()) == Scale.LOG;
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendItemLabelGenerator(
        (dataset, index) -> Style.label(chart.series().get(index).label()));
    for (Chart.Series series : chart.series()) {
      data.addSeries(
          data.getSeriesCount(), drawable(series, logX, y -> logY && y <= 0 ? Double.NaN : y));
    }
    boolean negative = logY && addNegative(chart, logX, data, renderer);
    boolean sampled =
        chart.series().stream().anyMatch(series -> series.style() == Chart.Style.LINE);
    double floor = logY && sampled ? Scale.floor(chart.values()) : Double.NEGATIVE_INFINITY;
    ValueAxis x =
        axis(
            chart.x(),
            logX,
            coordinates(data, 0, chart.marks().walls(), Double.NEGATIVE_INFINITY),
            true);
    ValueAxis y = axis(chart.y(), logY, coordinates(data, 1, List.of(), floor), false);
    Pens pens = new Pens(chart);
    int coloured = 0;
    for (int index = 0; index < chart.series().size(); index++) {
      Chart.Series series = chart.series().get(index);
      if (series.isGuide()) {
        styleGuide(renderer, index, series);
      } else {
        List<Chart.Series> over =
            chart.series().stream()
                .skip(index + 1L)
                .filter(later -> covers(later, series, y))
                .toList();
        Pens.Pen pen = pens.of(coloured++);
        style(renderer, index, series, pen, Math.min(over.size(), 3 + 0.2 * over.size()));
        if (pens.arePaired()) {
          renderer.setSeriesVisibleInLegend(index, false);
          // A bolder line would swallow a curve of its own colour.
          if (over.stream()
              .anyMatch(later -> later.traits().get(0).equals(series.traits().get(0)))) {
            renderer.setSeriesPaint(index, pen.pale());
          }
        }
      }
    }

    XYPlot plot = new XYPlot(data, x, y, renderer);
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
    LegendItemCollection legend = pens.legend();
    legend.addAll(legend(plot));
    if (negative) {
      legend.add(Style.swatch("negative, drawn as its magnitude", Style.NEGATIVE));
    }
    legend.addAll(Style.mark(plot, chart.marks(), length, Layer.BACKGROUND));
    plot.setFixedLegendItems(legend);
    JFreeChart panel = Style.panel(chart.title(), plot);
    if (round) {
      equalUnits(panel, size);
    }
    return panel;
  }

  /** Adds the magnitudes of the negative values in red, and says whether there are any. */
  private static boolean addNegative(
      Chart chart, boolean logX, DefaultXYDataset data, XYLineAndShapeRenderer renderer) {
    for (Chart.Series series : chart.series()) {
      if (!series.isGuide() && DoubleStream.of(series.y()).anyMatch(y -> y < 0)) {
        int index = data.getSeriesCount();
        data.addSeries(index, drawable(series, logX, y -> y < 0 ? -y : Double.NaN));
        style(renderer, index, series, new Pens.Pen(0, 0, 0), 0);
        renderer.setSeriesPaint(index, Style.NEGATIVE);
        renderer.setSeriesStroke(
            index,
            new BasicStroke(
                1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {2, 3.5f}, 0));
        renderer.setSeriesVisibleInLegend(index, false);
      }
    }
    return data.getSeriesCount() > chart.series().size();
  }

  /** Whether most points of one series lie within a line's width of those of another. */
  private static boolean covers(Chart.Series over, Chart.Series under, ValueAxis y) {
    Rectangle2D unit = new Rectangle2D.Double(0, 0, 1, 1);
    DoubleUnaryOperator height = value -> y.valueToJava2D(value, unit, RectangleEdge.LEFT);
    long near =
        IntStream.range(0, Math.min(over.x().length, under.x().length))
            .filter(k -> Math.abs(over.x()[k] - under.x()[k]) <= 1e-3 * Math.abs(under.x()[k]))
            .filter(
                k ->
                    Math.abs(height.applyAsDouble(over.y()[k]) - height.applyAsDouble(under.y()[k]))
                        < 0.006)
            .count();
    return !over.isGuide()
        && near > 0
        && 2 * near >= DoubleStream.of(under.y()).filter(Double::isFinite).count();
  }

  /** Only a trial drawing tells how much room the lettering leaves for the data. */
  private static void equalUnits(JFreeChart panel, Dimension size) {
    ChartRenderingInfo trial = new ChartRenderingInfo(null);
    panel.createBufferedImage(size.width, size.height, trial);
    Rectangle2D area = trial.getPlotInfo().getDataArea();
    ValueAxis x = panel.getXYPlot().getDomainAxis();
    ValueAxis y = panel.getXYPlot().getRangeAxis();
    double unit =
        Math.max(
            x.getRange().getLength() / area.getWidth(),
            y.getRange().getLength() / area.getHeight());
    for (ValueAxis axis : List.of(x, y)) {
      double length = unit * (axis == x ? area.getWidth() : area.getHeight());
      double centre = axis.getRange().getCentralValue();
      axis.setRange(centre - length / 2, centre + length / 2);
      axis.setStandardTickUnits(RoundTicks.of(length));
    }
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

  /** A series that so many later ones cover is drawn bolder, so that it shows around them. */
  private static void style(
      XYLineAndShapeRenderer renderer,
      int index,
      Chart.Series series,
      Pens.Pen pen,
      double covers) {
    Chart.Style style = series.style();
    // Markers would hide a line of many points.
    boolean crowded = style == Chart.Style.LINE_AND_POINTS && series.x().length > 30;
    double markerSize = (crowded ? 0.6 : 1) * (1 + 0.7 * covers);
    renderer.setSeriesPaint(index, pen.paint());
    renderer.setSeriesShape(
        index,
        AffineTransform.getScaleInstance(markerSize, markerSize)
            .createTransformedShape(pen.shape()));
    renderer.setSeriesStroke(index, pen.stroke(1 + 4 * covers / 3));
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

  private static double[][] drawable(Chart.Series series, boolean logX, DoubleUnaryOperator shown) {
    double[][] points = {series.x().clone(), DoubleStream.of(series.y()).map(shown).toArray()};
    for (int k = 0; k < points[0].length; k++) {
      if (!Double.isFinite(points[0][k] + points[1][k]) || (logX && points[0][k] <= 0)) {
        points[0][k] = Double.NaN;
        points[1][k] = Double.NaN;
      }
    }
    return points;
  }

  /** Those that an axis must span; never none. */
  private static SortedSet<Double> coordinates(
      DefaultXYDataset data, int coordinate, List<Double> included, double floor) {
    SortedSet<Double> values = new TreeSet<>(included);
    for (int series = 0; series < data.getSeriesCount(); series++) {
      for (int k = 0; k < data.getItemCount(series); k++) {
        values.add(
            Math.max(
                floor, coordinate == 0 ? data.getXValue(series, k) : data.getYValue(series, k)));
      }
    }
    values.remove(Double.NaN);
    if (values.isEmpty()) {
      values.add(1.0);
    }
    return values;
  }

  private static ValueAxis axis(
      Chart.Axis axis, boolean logarithmic, SortedSet<Double> values, boolean across) {
    if (!axis.names().isEmpty()) {
      return Style.lettered(named(axis.names()), axis.label());
    }
    if (logarithmic) {
      return Style.lettered(new DecadeAxis(values), axis.label());
    }
    double margin = Style.margin(values.first(), values.last(), across ? 0.02 : 0.06);
    ValueAxis drawn =
        Style.linearAxis(axis.label(), values.first() - margin, values.last() + margin);
    double span = values.last() - values.first();
    if (across && span >= 1 && span < 7 && values.stream().allMatch(x -> x % 1 == 0)) {
      drawn.setStandardTickUnits(RoundTicks.of(8)); // no ticks between counts, such as degrees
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
