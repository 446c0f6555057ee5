package telegraph.internal.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles a heat map for print. */
final class HeatMapDrawing {

  private static final int WIDTH = 720;
  private static final int HEIGHT = 480;

  /** Tints would falsify the colours, so the materials get a strip of this share on top. */
  private static final double STRIP = 0.05;

  private HeatMapDrawing() {}

  static JFreeChart of(HeatMap map, Scale asked) {
    HeatMap.Edges x = map.x();
    HeatMap.Edges y = map.y();
    ColourScale scale = ColourScale.of(map.values(), asked.or(map.scale()), map.palette());
    double width = x.high() - x.low();
    double height = y.high() - y.low();
    double top = y.high() + (map.marks().bands().isEmpty() ? 0 : STRIP * height);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.addAnnotation(
        new ImageDrawing(image(map, scale), x.low(), y.low(), width, height), Layer.BACKGROUND);
    for (Marks.Shade shade : map.marks().shades(width)) {
      for (Marks.Band band : shade.bands()) {
        renderer.addAnnotation(
            new XYBoxAnnotation(
                band.from(), y.high(), band.to(), top, null, null, new Color(shade.colour())),
            Layer.BACKGROUND);
      }
    }
    double margin = map.marks().walls().isEmpty() ? 0 : 0.004 * width;
    XYPlot plot =
        new XYPlot(
            new DefaultXYDataset(),
            Style.linearAxis(x.label(), x.low() - margin, x.high() + margin),
            Style.linearAxis(y.label(), y.low(), top),
            renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setFixedLegendItems(Style.mark(plot, map.marks(), width, Layer.FOREGROUND));
    JFreeChart panel = Style.panel(map.title(), plot);
    scale.explain(panel, map.valueLabel());
    return panel;
  }

  private static BufferedImage image(HeatMap map, ColourScale scale) {
    int[] columns = intervals(map.x(), WIDTH);
    int[] rows = intervals(map.y(), HEIGHT);
    double[][] pixels = new double[HEIGHT][WIDTH];
    for (int j = 0; j < HEIGHT; j++) {
      for (int i = 0; i < WIDTH; i++) {
        pixels[j][i] = map.values()[rows[j]][columns[i]];
      }
    }
    return scale.image(pixels);
  }

  /** The interval in which the centre of each pixel lies. */
  private static int[] intervals(HeatMap.Edges edges, int pixels) {
    int[] intervals = new int[pixels];
    int interval = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      double centre = edges.low() + (edges.high() - edges.low()) * (pixel + 0.5) / pixels;
      while (interval < edges.at().length - 2 && edges.at()[interval + 1] <= centre) {
        interval++;
      }
      intervals[pixel] = interval;
    }
    return intervals;
  }
}
