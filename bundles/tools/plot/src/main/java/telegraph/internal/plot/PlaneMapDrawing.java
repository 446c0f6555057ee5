package telegraph.internal.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles a map of the plane for print. */
final class PlaneMapDrawing {
  /** About the room that the lettering and the colour bar take. */
  private static final Dimension AROUND = new Dimension(210, 115);

  private static final int TALLEST = 550;
  private static final double MARGIN = 0.004;

  private PlaneMapDrawing() {}

  /** A size that the map fills, if it has this width at most. */
  static Dimension size(PlaneMap map, int width) {
    double height = (width - AROUND.width) * PlaneMap.aspect(map.box());
    return new Dimension(width, AROUND.height + (int) Math.max(130, Math.min(TALLEST, height)));
  }

  static JFreeChart of(PlaneMap map, Scale asked, Dimension size) {
    double[] box = map.box();
    double width = box[1] - box[0];
    double height = box[3] - box[2];

    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    LegendItemCollection legend = new LegendItemCollection();

    List<OutlineDrawing> outlines = map.outlines().stream().map(OutlineDrawing::new).toList();
    outlines.forEach(lines -> legend.add(lines.legend()));
    XYPlot plot =
        new XYPlot(
            new DefaultXYDataset(),
            Style.linearAxis(
                map.dress().axis("x"), box[0] - MARGIN * width, box[1] + MARGIN * width),
            Style.linearAxis(
                map.dress().axis("y"), box[2] - MARGIN * height, box[3] + MARGIN * height),
            renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setFixedLegendItems(legend);
    JFreeChart panel = Style.panel(map.title(), plot);
    plot.setOutlinePaint(new Color(0xbbbbbb));
    Optional<ColourScale> colours =
        Optional.of(map.pixels())
            .filter(pixels -> pixels.length > 0)
            .map(pixels -> ColourScale.of(pixels, asked.or(map.scale()), map.dress().palette()));
    colours.ifPresent(scale -> scale.explain(panel, map.valueLabel()));
    fit(panel, size, PlaneMap.aspect(box));
    // What lies within the axes comes only now, as the trial would draw it for nothing.
    colours.ifPresent(
        scale ->
            renderer.addAnnotation(
                new ImageDrawing(scale.image(map.pixels()), box[0], box[2], width, height),
                Layer.BACKGROUND));
    outlines.forEach(lines -> renderer.addAnnotation(lines, Layer.FOREGROUND));
    renderer.addAnnotation(new TagDrawing(map.dress().tags()), Layer.FOREGROUND);
    return panel;
  }

  /**
   * Only a trial drawing tells how much room the lettering leaves; what is too much becomes margin.
   */
  private static void fit(JFreeChart panel, Dimension size, double aspect) {
    ChartRenderingInfo trial = new ChartRenderingInfo(null);
    panel.createBufferedImage(size.width, size.height, trial);
    Rectangle2D area = trial.getPlotInfo().getDataArea();
    double width = Math.min(area.getWidth(), area.getHeight() / aspect);
    double across = (area.getWidth() - width) / 2;
    double up = (area.getHeight() - width * aspect) / 2;
    XYPlot plot = panel.getXYPlot();
    RectangleInsets own = plot.getInsets();
    plot.setInsets(
        new RectangleInsets(
            own.getTop() + up,
            own.getLeft() + across,
            own.getBottom() + up,
            own.getRight() + across));
    // Fewer ticks on a short side.
    plot.getDomainAxis()
        .setStandardTickUnits(
            RoundTicks.of(plot.getDomainAxis().getRange().getLength() * Math.max(1, 400 / width)));
    plot.getRangeAxis()
        .setStandardTickUnits(
            RoundTicks.of(
                plot.getRangeAxis().getRange().getLength() * Math.max(1, 200 / (width * aspect))));
  }
}
