package telegraph.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Draws the tags of a map, so that none hides another. */
final class TagDrawing extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 28;
  private static final int DIRECTIONS = 12;
  private static final double[] LEADS = {14, 30, 50, 75};
  private static final Color INK = new Color(0x1a1a1a);

  private final transient List<Tag> tags;

  TagDrawing(List<Tag> tags) {
    this.tags = tags;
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
    List<Rectangle2D> taken = new ArrayList<>();
    graphics.setStroke(new BasicStroke(0.7f));
    for (Tag tag : tags) {
      graphics.setFont(Style.FONT.deriveFont(tag.points() ? 12f : 10f));
      String text = Style.printable(tag.text(), LONGEST);
      Rectangle2D size = graphics.getFontMetrics().getStringBounds(text, graphics);
      for (double[] place : tag.places()) {
        Point2D at =
            new Point2D.Double(
                across.valueToJava2D(place[0], area, plot.getDomainAxisEdge()),
                up.valueToJava2D(place[1], area, plot.getRangeAxisEdge()));
        Optional<Rectangle2D> room =
            boxes(at, size.getWidth() + 5, size.getHeight(), tag.points()).stream()
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst();
        if (room.isPresent()) {
          Rectangle2D box = room.get();
          if (tag.points()) {
            taken.add(point(graphics, box, at));
          }
          write(graphics, text, box, -size.getY(), tag.points());
          taken.add(
              new Rectangle2D.Double(
                  box.getX() - 3, box.getY() - 1, box.getWidth() + 6, box.getHeight() + 2));
          break;
        }
      }
    }
  }

  /** Where a tag may stand, from the nearest on. */
  private static List<Rectangle2D> boxes(Point2D at, double width, double height, boolean aside) {
    List<Rectangle2D> boxes = new ArrayList<>();
    for (double lead : aside ? LEADS : new double[] {0}) {
      for (int k = 0; k < (aside ? DIRECTIONS : 1); k++) {
        double angle = 2 * Math.PI * (k + 0.5) / DIRECTIONS;
        double x = aside ? Math.cos(angle) * (lead + width / 2) : 0;
        double y = aside ? Math.sin(angle) * (lead + height / 2) : 0;
        boxes.add(
            new Rectangle2D.Double(
                at.getX() + x - width / 2, at.getY() + y - height / 2, width, height));
      }
    }
    return boxes;
  }

  /** Draws a line from a box to a dot, and gives the room that the dot takes. */
  private static Rectangle2D point(Graphics2D graphics, Rectangle2D box, Point2D at) {
    Ellipse2D dot = new Ellipse2D.Double(at.getX() - 2, at.getY() - 2, 4, 4);
    graphics.setPaint(INK);
    graphics.draw(new Line2D.Double(box.getCenterX(), box.getCenterY(), at.getX(), at.getY()));
    graphics.fill(dot);
    return dot.getBounds2D();
  }

  private static void write(
      Graphics2D graphics, String text, Rectangle2D box, double ascent, boolean framed) {
    graphics.setPaint(new Color(255, 255, 255, framed ? 255 : 200));
    graphics.fill(box);
    graphics.setPaint(INK);
    if (framed) {
      graphics.draw(box);
    }
    graphics.drawString(text, (float) (box.getX() + 2.5), (float) (box.getY() + ascent));
  }
}
