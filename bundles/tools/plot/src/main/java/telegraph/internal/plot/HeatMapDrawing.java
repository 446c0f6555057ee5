package telegraph.internal.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;

/** Styles a heat map for print. */
final class HeatMapDrawing {
  /** Samples of viridis (Smith and van der Walt, CC0), whose lightness rises evenly. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  private static final int LEVELS = 96;
  private static final int WIDTH = 720;
  private static final int HEIGHT = 480;

  /** Tints would falsify the colours, so the materials get a strip of this share on top. */
  private static final double STRIP = 0.05;

  private HeatMapDrawing() {}

  static JFreeChart of(HeatMap map) {
    HeatMap.Edges x = map.x();
    HeatMap.Edges y = map.y();
    LookupPaintScale scale = scale(map.values());
    double width = x.high() - x.low();
    double height = y.high() - y.low();
    double top = y.high() + (map.marks().bands().isEmpty() ? 0 : STRIP * height);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.addAnnotation(
        new XYDataImageAnnotation(image(map, scale), x.low(), y.low(), width, height),
        Layer.BACKGROUND);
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
    ValueAxis values =
        Style.linearAxis(map.valueLabel(), scale.getLowerBound(), scale.getUpperBound());
    values.setFixedDimension(76); // so that maps above each other line up
    values.setLabelAngle(-Math.PI / 2);
    PaintScaleLegend bar = new PaintScaleLegend(scale, values);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(LEVELS);
    bar.setMargin(8, 0, 44, 8);
    panel.addSubtitle(bar);
    return panel;
  }

  private static LookupPaintScale scale(double[][] values) {
    DoubleSummaryStatistics range =
        Stream.of(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double margin = Style.margin(low, high, 0);
    LookupPaintScale scale = new LookupPaintScale(low - margin, high + margin, Color.WHITE);
    for (int level = 0; level < LEVELS; level++) {
      scale.add(
          low - margin + (high - low + 2 * margin) * level / LEVELS,
          colour((level + 0.5) / LEVELS));
    }
    return scale;
  }

  private static Color colour(double share) {
    double at = share * (VIRIDIS.length - 1);
    float[] rgb = new Color(VIRIDIS[(int) at]).getRGBColorComponents(null);
    float[] next = new Color(VIRIDIS[(int) at + 1]).getRGBColorComponents(null);
    for (int k = 0; k < rgb.length; k++) {
      rgb[k] += (float) (at % 1) * (next[k] - rgb[k]);
    }
    return new Color(rgb[0], rgb[1], rgb[2]);
  }

  private static BufferedImage image(HeatMap map, LookupPaintScale scale) {
    int[] columns = intervals(map.x(), WIDTH);
    int[] rows = intervals(map.y(), HEIGHT);
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    for (int j = 0; j < HEIGHT; j++) {
      for (int i = 0; i < WIDTH; i++) {
        double value = map.values()[rows[j]][columns[i]];
        Color colour = Double.isFinite(value) ? (Color) scale.getPaint(value) : Color.WHITE;
        image.setRGB(i, HEIGHT - 1 - j, colour.getRGB());
      }
    }
    return image;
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
