package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.geometry.Shape;

/**
 * A segment, or an arc within one quadrant of its circle, so that its ends bound it.
 *
 * @param radius 0 for a segment, positive for an arc that turns left and negative otherwise
 */
public record Stroke(Xy from, Xy to, Xy centre, double radius) {
  static Stroke segment(Xy from, Xy to) {
    return new Stroke(from, to, from, 0);
  }

  /** The boundary of a shape, in any order and direction. */
  static List<Stroke> of(Shape shape) {
    List<Stroke> strokes = new ArrayList<>();
    if (shape instanceof Shape.Outside outside) {
      return of(outside.shape());
    } else if (shape instanceof Shape.Disc disc) {
      Xy centre = new Xy(disc.x(), disc.y());
      Xy spoke = new Xy(disc.radius(), 0);
      for (int k = 0; k < 4; k++, spoke = spoke.turned()) {
        strokes.add(
            new Stroke(
                centre.plus(1, spoke), centre.plus(1, spoke.turned()), centre, disc.radius()));
      }
    } else {
      for (double[] ring : ((Shape.Polygon) shape).rings()) {
        for (int k = 0; k < ring.length; k += 2) {
          int next = (k + 2) % ring.length;
          strokes.add(segment(new Xy(ring[k], ring[k + 1]), new Xy(ring[next], ring[next + 1])));
        }
      }
    }
    return strokes;
  }

  boolean isArc() {
    return radius != 0;
  }

  /** The angle at an arc's centre from its start to a point, positive to the left. */
  private double angleTo(Xy point) {
    Xy start = from.minus(centre);
    return Math.atan2(start.cross(point.minus(centre)), start.dot(point.minus(centre)));
  }

  public double length() {
    return isArc() ? Math.abs(radius * angleTo(to)) : from.distance(to);
  }

  /** The point at a share of the way. */
  public Xy at(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? from : to;
    }
    if (!isArc()) {
      return from.plus(share, to.minus(from));
    }
    double angle = share * angleTo(to);
    Xy start = from.minus(centre);
    return centre.plus(Math.cos(angle), start).plus(Math.sin(angle), start.turned());
  }

  /** What lies between two shares of the way. */
  public Stroke part(double start, double end) {
    return new Stroke(at(start), at(end), centre, radius);
  }

  public Bounds bounds() {
    return Bounds.of(from, to);
  }

  Stroke reversed() {
    return new Stroke(to, from, centre, -radius);
  }

  /** The unit tangent at one of its points. */
  Xy direction(Xy point) {
    return (isArc() ? point.minus(centre).turned().times(radius) : to.minus(from)).unit();
  }

  /** The share of the way at which it is nearest to a point. */
  double shareNearest(Xy point) {
    Xy chord = to.minus(from);
    double share =
        isArc() ? angleTo(point) / angleTo(to) : point.minus(from).dot(chord) / chord.dot(chord);
    return share > 0 && share < 1 ? share : point.distance(from) < point.distance(to) ? 0 : 1;
  }

  public Xy nearest(Xy point) {
    return at(shareNearest(point));
  }

  /** The integral of (x·dy − y·dx)/2 along it, with x and y counted from an origin. */
  double area(Xy origin) {
    double angle = isArc() ? angleTo(to) : 0;
    return (from.minus(origin).cross(to.minus(origin))
            + radius * radius * (angle - Math.sin(angle)))
        / 2;
  }

  /** Whether it crosses the ray from a point to the right; an end on the ray counts as below. */
  boolean passesRightOf(Xy point) {
    if (from.y() > point.y() == to.y() > point.y()) {
      return false;
    }
    if (!isArc()) {
      return to.minus(from).cross(point.minus(from)) > 0 == to.y() > from.y();
    }
    boolean inside = point.distance(centre) < Math.abs(radius);
    return from.x() + to.x() > 2 * centre.x()
        ? inside || point.x() < centre.x()
        : !inside && point.x() < centre.x();
  }

  /** Where the lines or circles of the two cross, or touch within a distance. */
  List<Xy> crossings(Stroke other, double near) {
    if (!isArc()) {
      if (other.isArc()) {
        return other.crossings(this, near);
      }
      Xy along = other.to.minus(other.from);
      double share = other.from.minus(from).cross(along) / to.minus(from).cross(along);
      return share > 0 && share < 1 ? List.of(at(share)) : List.of();
    }
    double apart = centre.distance(other.centre);
    if (other.isArc() && apart <= near) {
      return List.of();
    }
    // Two circles meet on their radical line.
    Xy normal = across(other);
    double offset =
        other.isArc()
            ? (apart + (radius - other.radius) * (radius + other.radius) / apart) / 2
            : other.from.minus(centre).dot(normal);
    double depth = Math.abs(radius) - Math.abs(offset);
    Xy foot = centre.plus(offset, normal);
    if (depth <= near) {
      return depth < -near ? List.of() : List.of(foot);
    }
    double half = Math.sqrt(depth * (Math.abs(radius) + Math.abs(offset)));
    return List.of(foot.plus(half, normal.turned()), foot.plus(-half, normal.turned()));
  }

  /** The direction of the line through an arc's centre that is normal to another stroke too. */
  Xy across(Stroke other) {
    return other.isArc() ? other.centre.minus(centre).unit() : other.direction(from).turned();
  }
}
