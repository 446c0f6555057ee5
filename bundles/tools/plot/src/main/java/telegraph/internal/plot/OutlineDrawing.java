package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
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
    Path2D path = new Path2D.Double();
    for (double[] stroke : outline.strokes()) {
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
    graphics.setPaint(new Color(outline.colour()));
    graphics.setStroke(pen());
    graphics.draw(path);
  }

  private BasicStroke pen() {
    return new BasicStroke((float) outline.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
