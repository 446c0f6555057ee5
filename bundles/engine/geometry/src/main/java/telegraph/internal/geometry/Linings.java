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
  /** One of the quadrants of a lining's outline. */
  private record Rim(int layer, Arc arc) {}

  private final HPRtree rims = new HPRtree();
  private final Layers layers;
  private final double near;

  private Linings(List<Region> regions, double near) {
    this.near = near;
    Shape nothing = Shape.outside(Shape.EVERYWHERE);
    layers = new Layers(regions.stream().map(region -> region.lining().orElse(nothing)).toList());
    for (int layer = 0; layer < layers.size(); layer++) {
      for (Arc arc : layers.outline(layer).quadrants()) {
        rims.insert(new Envelope(arc.x0(), arc.x1(), arc.y0(), arc.y1()), new Rim(layer, arc));
      }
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

  /** The last region whose lining holds a point, or −1. */
  public int at(double x, double y) {
    BitSet within = layers.far();
    BitSet on = new BitSet();
    rims.query(
        new Envelope(x - near, Double.MAX_VALUE, y - near, y + near),
        item -> {
          Rim rim = (Rim) item;
          if (rim.arc().distance(x, y) <= near) {
            on.set(layers.owner(rim.layer()));
          } else if (rim.arc().passesRightOf(x, y)) {
            within.flip(rim.layer());
          }
        });
    return Math.max(layers.top(within), on.length() - 1);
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
    DoubleUnaryOperator level = s -> rim.arc().level(frame.x(edge.x(s)), frame.y(edge.y(s)));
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
