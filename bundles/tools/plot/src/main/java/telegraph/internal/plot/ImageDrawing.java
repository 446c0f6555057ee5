package telegraph.internal.plot;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/**
 * An image over a box of the axes. JFreeChart cuts its place down to whole points, which would
 * leave a gap beside the outlines, so it is drawn in tenths of a point.
 */
final class ImageDrawing extends XYDataImageAnnotation {
  private static final long serialVersionUID = 1;
  private static final double TENTHS = 10;

  ImageDrawing(Image image, double x, double y, double width, double height) {
    super(image, x, y, width, height);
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
    Graphics2D fine = (Graphics2D) graphics.create();
    fine.scale(1 / TENTHS, 1 / TENTHS);
    Rectangle2D enlarged =
        AffineTransform.getScaleInstance(TENTHS, TENTHS).createTransformedShape(area).getBounds2D();
    super.draw(fine, plot, enlarged, across, up, renderer, info);
    fine.dispose();
  }
}
