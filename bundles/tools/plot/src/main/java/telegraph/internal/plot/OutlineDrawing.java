package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/**
 * Draws an outline point by point. JFreeChart's own annotation scales a shape by its bounds, and so
 * loses a line along an axis, which has no width or no height.
 */
final class OutlineDrawing extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;

  /** The opacity of an area, out of 255. */
  private static final int TINT = 80;

  private final transient Outline outline;

  OutlineDrawing(Outline outline) {
    this.outline = outline;
  }

  LegendItem legend() {
    Line2D sample = new Line2D.Double(-6, 0, 6, 0);
    return new LegendItem(
        outline.label(), null, null, null, sample, pen(), new Color(outline.colour()));
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      PlotRenderingInfo info) {
    graphics.setPaint(new Color(TINT << 24 | outline.colour(), true));
    outline.areas().forEach(rings -> graphics.fill(path(rings, plot, area)));
    graphics.setPaint(new Color(outline.colour()));
    graphics.setStroke(pen());
    graphics.draw(path(outline.strokes(), plot, area));
  }

  private static Path2D path(List<double[]> strokes, XYPlot plot, Rectangle2D area) {
    ValueAxis across = plot.getDomainAxis();
    ValueAxis up = plot.getRangeAxis();
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] stroke : strokes) {
      for (int k = 0; k < stroke.length; k += 2) {
        double x = across.valueToJava2D(stroke[k], area, plot.getDomainAxisEdge());
        double y = up.valueToJava2D(stroke[k + 1], area, plot.getRangeAxisEdge());
        if (k == 0) {
          path.moveTo(x, y);
        } else {
          path.lineTo(x, y);
        }
      }
    }
    return path;
  }

  private BasicStroke pen() {
    return new BasicStroke((float) outline.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
