package telegraph.internal.feature;

import java.util.List;
import java.util.Optional;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;

/** A segment, or an arc within one quadrant of its circle, so that its ends bound it. */
public record Stroke(Arc arc) {
  /** The edges of an outline, in any order and direction. */
  static List<Stroke> of(Shape.Polygon outline) {
    return outline.quadrants().stream().map(Stroke::new).toList();
  }

  public Xy from() {
    return new Xy(arc.x0(), arc.y0());
  }

  public Xy to() {
    return new Xy(arc.x1(), arc.y1());
  }

  boolean isArc() {
    return arc.bulge() != 0;
  }

  public double length() {
    return arc.length();
  }

  /** The point at a share of the way. */
  public Xy at(double share) {
    return share == 0 ? from() : Xy.of(arc.at(share));
  }

  /** What lies between two shares of the way. */
  public Stroke part(double start, double end) {
    return start == 0 && end == 1 ? this : new Stroke(arc.part(start, end));
  }

  public Bounds bounds() {
    return Bounds.of(from(), to());
  }

  Stroke reversed() {
    return new Stroke(arc.reversed());
  }

  /** The unit tangent at one of its points. */
  Xy direction(Xy point) {
    return normal(point).turned().times(-1).unit();
  }

  private Xy normal(Xy point) {
    return Xy.of(arc.normal(point.x(), point.y()));
  }

  /** The share of the way at which it is nearest to a point. */
  double shareNearest(Xy point) {
    return Math.max(0, Math.min(1, arc.share(point.x(), point.y())));
  }

  public Xy nearest(Xy point) {
    return at(shareNearest(point));
  }

  /** The integral of (x·dy − y·dx)/2 along it, with x and y counted from an origin. */
  double area(Xy origin) {
    return arc.area(origin.x(), origin.y());
  }

  /** Where the lines or circles of the two cross, or touch within a distance. */
  List<Xy> crossings(Stroke other, double near) {
    return arc.meetings(other.arc, near, near).stream().map(Xy::of).toList();
  }

  /** The point of an arc whose normal is also one of another's circle or line, if there is one. */
  Optional<Xy> facing(Stroke other, double near) {
    Xy middle = at(0.5);
    Xy own = normal(middle);
    // The vector between the two centres, times both curvatures.
    Xy common = other.normal(middle).times(arc.curvature()).plus(-other.arc.curvature(), own);
    if (Math.sqrt(common.dot(common)) <= near * Math.abs(arc.curvature() * other.arc.curvature())) {
      return Optional.empty();
    }
    double beyondMiddle = Math.atan(own.cross(common) / own.dot(common)) / arc.turn();
    return Math.abs(beyondMiddle) <= 0.5 + near / length()
        ? Optional.of(at(Math.max(0, Math.min(1, 0.5 + beyondMiddle))))
        : Optional.empty();
  }
}
