package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds the region whose lining takes over a wall. A lining is closed, and the last one wins. */
public final class Linings {
  /** A circle or a segment of a lining's outline. */
  private sealed interface Rim {
    int region();

    /** Near its circle or line, the signed distance from that. It is a quadratic in x and y. */
    double level(double x, double y);

    double distance(double x, double y);

    /** Whether it crosses the ray from a point to the right an odd number of times. */
    boolean flips(double x, double y);
  }

  private record Circle(int region, Shape.Disc disc) implements Rim {
    @Override
    public double level(double x, double y) {
      double r = Math.hypot(x - disc.x(), y - disc.y());
      return (r - disc.radius()) * (r + disc.radius()) / (2 * disc.radius());
    }

    @Override
    public double distance(double x, double y) {
      return Math.abs(Math.hypot(x - disc.x(), y - disc.y()) - disc.radius());
    }

    @Override
    public boolean flips(double x, double y) {
      return level(x, y) < 0;
    }
  }

  private record Segment(int region, double x0, double y0, double x1, double y1) implements Rim {
    @Override
    public double level(double x, double y) {
      return ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / Math.hypot(x1 - x0, y1 - y0);
    }

    @Override
    public double distance(double x, double y) {
      if ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0) <= 0) {
        return Math.hypot(x - x0, y - y0);
      }
      return (x - x1) * (x1 - x0) + (y - y1) * (y1 - y0) >= 0
          ? Math.hypot(x - x1, y - y1)
          : Math.abs(level(x, y));
    }

    @Override
    public boolean flips(double x, double y) {
      return y0 > y != y1 > y && level(x, y) > 0 == y1 > y0;
    }
  }

  private final HPRtree rims = new HPRtree();
  private final BitSet unbounded = new BitSet();
  private final double near;

  private Linings(List<Region> regions, double near) {
    this.near = near;
    for (int region = 0; region < regions.size(); region++) {
      int own = region;
      regions.get(region).lining().ifPresent(shape -> add(own, shape));
    }
    rims.build();
  }

  /**
   * Those of some regions, if they have any.
   *
   * @param near the distance within which a point lies on an outline
   */
  public static Optional<Linings> of(List<Region> regions, double near) {
    return regions.stream().anyMatch(region -> region.lining().isPresent())
        ? Optional.of(new Linings(regions, near))
        : Optional.empty();
  }

  private void add(int region, Shape shape) {
    if (shape instanceof Shape.Outside outside) {
      unbounded.flip(region);
      add(region, outside.shape());
    } else if (shape instanceof Shape.Disc disc) {
      double[] box = disc.bounds().orElseThrow();
      rims.insert(new Envelope(box[0], box[1], box[2], box[3]), new Circle(region, disc));
    } else {
      for (double[] ring : ((Shape.Polygon) shape).rings()) {
        for (int k = 0; k < ring.length; k += 2) {
          int next = (k + 2) % ring.length;
          rims.insert(
              new Envelope(ring[k], ring[next], ring[k + 1], ring[next + 1]),
              new Segment(region, ring[k], ring[k + 1], ring[next], ring[next + 1]));
        }
      }
    }
  }

  /** The last region whose lining holds a point, or −1. */
  public int at(double x, double y) {
    BitSet within = (BitSet) unbounded.clone();
    BitSet on = new BitSet();
    rims.query(
        new Envelope(x - near, Double.MAX_VALUE, y - near, y + near),
        item -> {
          Rim rim = (Rim) item;
          if (rim.distance(x, y) <= near) {
            on.set(rim.region());
          } else if (rim.flips(x, y)) {
            within.flip(rim.region());
          }
        });
    within.or(on);
    return within.length() - 1;
  }

  /** Gives an edge in parts, each with the region whose lining holds it, or with −1. */
  private void split(Edge edge, Frame frame, ObjIntConsumer<Edge> parts) {
    // An edge is within a quadrant of its circle, so its ends bound it.
    Envelope bounds =
        new Envelope(
            frame.x(edge.x0()), frame.x(edge.x1()), frame.y(edge.y0()), frame.y(edge.y1()));
    bounds.expandBy(near);
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    rims.query(bounds, rim -> cuts.addAll(crossings(edge, frame, (Rim) rim)));
    double least = near / edge.length(frame.dx(), frame.dy());
    double start = 0;
    double reached = 0;
    int region = -1;
    for (double end : cuts) {
      if (end == 1 || Math.min(end - reached, 1 - end) > least) {
        double middle = (reached + end) / 2;
        int here = at(frame.x(edge.x(middle)), frame.y(edge.y(middle)));
        if (reached > 0 && here != region) {
          parts.accept(edge.part(start, reached), region);
          start = reached;
        }
        region = here;
        reached = end;
      }
    }
    parts.accept(start == 0 ? edge : edge.part(start, 1), region);
  }

  /**
   * The s between 0 and 1 at which an edge crosses or touches the circle or line of a rim. With the
   * chord c as a complex number and the half angle φ, the edge is c·t/(t + exp(−iφ)) for t from 0
   * to ∞. Along it the level is a quadratic in t over a positive one.
   */
  private List<Double> crossings(Edge edge, Frame frame, Rim rim) {
    DoubleUnaryOperator level = s -> rim.level(frame.x(edge.x(s)), frame.y(edge.y(s)));
    double angle = edge.angle();
    double a = level.applyAsDouble(1);
    double c = level.applyAsDouble(0);
    double b = 2 * (1 + Math.cos(angle)) * level.applyAsDouble(0.5) - a - c;
    double discriminant = b * b - 4 * a * c;
    double q = -(b + Math.copySign(Math.sqrt(Math.max(0, discriminant)), b)) / 2;
    double[] roots =
        DoubleStream.of(q / a, c / q)
            .filter(t -> t > 0 && Double.isFinite(t))
            .map(
                t ->
                    angle == 0
                        ? t / (1 + t)
                        : 1 - Math.atan2(Math.sin(angle), t + Math.cos(angle)) / angle)
            .sorted()
            .toArray();
    // Round-off turns a touch into two crossings that are far more than round-off apart.
    DoublePredicate touches = s -> Math.abs(level.applyAsDouble(s)) <= near;
    if (roots.length == 2 && touches.test((roots[0] + roots[1]) / 2)) {
      roots = new double[] {(roots[0] + roots[1]) / 2};
    }
    return DoubleStream.of(roots)
        .filter(s -> s > 0 && !(touches.test(0) && touches.test(s / 2)))
        .filter(s -> s < 1 && !(touches.test(1) && touches.test((1 + s) / 2)))
        .boxed()
        .toList();
  }

  /** The faces of a piece, with its walls parted among the linings. */
  List<Face> lined(List<Face> faces) {
    List<Face> lined = new ArrayList<>();
    for (Face face : faces) {
      if (face.kind() != Face.Kind.WALL) {
        lined.add(face);
        continue;
      }
      for (Edge edge : face.edges()) {
        split(
            edge,
            face.frame(),
            (part, region) ->
                wall(lined, face, region < 0 ? face.region() : region).edges().add(part));
      }
    }
    return lined;
  }

  /** The one among some faces that is like a wall but for its region; it is added if need be. */
  private static Face wall(List<Face> faces, Face like, int region) {
    for (Face face : faces) {
      if (face.kind() == Face.Kind.WALL && face.region() == region && face.side() == like.side()) {
        return face;
      }
    }
    Face face =
        new Face(
            Face.Kind.WALL,
            like.piece(),
            -1,
            Shift.NONE,
            true,
            region,
            like.side(),
            new ArrayList<>(),
            like.frame());
    faces.add(face);
    return face;
  }
}
