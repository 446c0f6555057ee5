package telegraph.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** The name of a slope, at the place beside it that the fewest lines cross. */
final class SlopeLabel extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;
  private static final double[] ALONG = {0.5, 0.25, 0.75, 0, 1};

  private final String text;
  private final int series;

  SlopeLabel(String text, int series) {
    this.text = text;
    this.series = series;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    graphics.setFont(Style.FONT.deriveFont(11f));
    double width = graphics.getFontMetrics().stringWidth(text) + 4;
    double height = 13;
    List<Line2D> lines = new ArrayList<>();
    for (int other = 0; other < plot.getDataset().getSeriesCount(); other++) {
      lines.addAll(segments(plot, area, other));
    }
    List<Rectangle2D> places = new ArrayList<>();
    for (Line2D slope : segments(plot, area, series)) {
      boolean falls = (slope.getY2() - slope.getY1()) * (slope.getX2() - slope.getX1()) > 0;
      for (boolean below : new boolean[] {true, false}) {
        for (double share : ALONG) {
          double left = slope.getX1() + share * (slope.getX2() - slope.getX1());
          double top = slope.getY1() + share * (slope.getY2() - slope.getY1());
          places.add(
              new Rectangle2D.Double(
                  falls == below ? left - width - 1 : left + 1,
                  below ? top + 1 : top - height - 1,
                  width,
                  height));
        }
      }
    }
    if (!places.isEmpty()) {
      Rectangle2D place =
          Collections.min(
              places,
              Comparator.comparing((Rectangle2D box) -> !area.contains(box))
                  .thenComparingLong(box -> lines.stream().filter(box::intersectsLine).count()));
      graphics.setPaint(Color.BLACK);
      graphics.drawString(text, (float) place.getX() + 2, (float) place.getMaxY() - 3);
    }
  }

  private static List<Line2D> segments(XYPlot plot, Rectangle2D area, int series) {
    XYDataset data = plot.getDataset();
    List<Line2D> segments = new ArrayList<>();
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int k = 0; k < data.getItemCount(series); k++) {
      double x =
          plot.getDomainAxis()
              .valueToJava2D(data.getXValue(series, k), area, plot.getDomainAxisEdge());
      double y =
          plot.getRangeAxis()
              .valueToJava2D(data.getYValue(series, k), area, plot.getRangeAxisEdge());
      if (Double.isFinite(lastX + lastY + x + y)) {
        segments.add(new Line2D.Double(lastX, lastY, x, y));
      }
      lastX = x;
      lastY = y;
    }
    return segments;
  }
}
