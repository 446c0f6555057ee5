package telegraph.internal.feature;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds gaps. The shortest chords across a region start at a vertex, or where an arc faces another
 * border squarely. From each, both banks are followed to see whether they part.
 */
final class Gaps {
  /** A passage must become so many times wider. */
  private static final double WIDENS = 1.25;

  /** The cosine by which a chord may miss a right angle, for round-off. */
  private static final double SQUARE = 1e-6;

  /** The slope by which a chord may lean at a sharp corner, as at the mouth of a tapered slot. */
  private static final double LEAN = 0.3;

  /** Of the banks that face a place only the nearest count, as they hide the others. */
  private static final int MOST_BANKS = 32;

  private record Foot(int edge, Xy point) {}

  /** Chords that agree in this are one passage, which is followed once. */
  private record Passage(List<Long> place, int scale, int region, int flanks) {}

  private final Network network;
  private final Painting painting;
  private final double reach;
  private final double near;
  private final Set<Passage> followed = new HashSet<>();
  private final List<Feature> found = new ArrayList<>();

  private Gaps(Network network, Painting painting, double reach, double near) {
    this.network = network;
    this.painting = painting;
    this.reach = reach;
    this.near = near;
  }

  static List<Feature> in(Network network, Painting painting, double reach, double near) {
    List<Integer> banks =
        IntStream.range(0, network.size())
            .filter(edge -> !painting.isSolid(network.edge(edge).left()))
            .boxed()
            .toList();
    BoundsTree<Integer> tree = new BoundsTree<>(banks, edge -> network.stroke(edge).bounds());
    Gaps gaps = new Gaps(network, painting, reach, near);
    for (int edge : banks) {
      gaps.fromStart(edge, tree);
      if (network.stroke(edge).isArc()) {
        gaps.fromArc(edge, tree);
      }
    }
    return gaps.found;
  }

  /** Only the cone between the normals at a vertex is searched, so fine outlines stay cheap. */
  private void fromStart(int edge, BoundsTree<Integer> banks) {
    Xy point = network.stroke(edge).from();
    Xy in = network.stroke(network.previous(edge)).direction(point);
    Xy out = network.stroke(edge).direction(point);
    if (in.cross(out) > SQUARE) {
      return;
    }
    double lean = in.dot(out) < 1 - LEAN ? LEAN : SQUARE;
    Xy ahead = in.plus(lean, in.turned());
    Xy behind = out.times(-1).plus(lean, out.turned());
    Bounds around = Bounds.of(point, point).grown(reach);
    for (int other :
        banks.nearest(
            box ->
                box.meets(around)
                    && box.extent(point, ahead) >= 0
                    && box.extent(point, behind) >= 0,
            point,
            MOST_BANKS)) {
      Xy foot = network.stroke(other).nearest(point);
      if (foot.minus(point).dot(ahead) >= 0 && foot.minus(point).dot(behind) >= 0) {
        consider(new Foot(edge, point), new Foot(other, foot));
      }
    }
  }

  /** Only what the arc's normals sweep is searched. */
  private void fromArc(int edge, BoundsTree<Integer> banks) {
    Stroke arc = network.stroke(edge);
    Bounds around = arc.bounds().grown(reach);
    Xy first = arc.direction(arc.from());
    Xy last = arc.direction(arc.to());
    BiPredicate<Bounds, Integer> between =
        (box, sign) ->
            box.extent(arc.from(), first.times(sign)) >= -near
                && box.extent(arc.to(), last.times(-sign)) >= -near;
    Predicate<Bounds> swept =
        box -> box.meets(around) && (between.test(box, 1) || between.test(box, -1));
    for (int other : banks.nearest(swept, arc.at(0.5), MOST_BANKS)) {
      Stroke facing = network.stroke(other);
      arc.facing(facing, near)
          .ifPresent(
              point -> {
                Xy foot = facing.nearest(point);
                if (arc.direction(point).cross(foot.minus(point).unit()) > 1 - SQUARE) {
                  consider(new Foot(edge, point), new Foot(other, foot));
                }
              });
    }
  }

  private void consider(Foot a, Foot b) {
    double width = a.point().distance(b.point());
    Border one = network.edge(a.edge());
    Border other = network.edge(b.edge());
    if (width <= 8 * near || width >= reach || one.left() != other.left() || !faces(b, a.point())) {
      return;
    }
    Xy middle = Bounds.of(a.point(), b.point()).centre();
    Passage passage =
        new Passage(
            List.of(Math.round(8 * middle.x() / reach), Math.round(8 * middle.y() / reach)),
            Math.getExponent(width),
            one.left(),
            one.right() + other.right());
    if (followed.contains(passage)) {
      return;
    }
    double opening = opening(a, b, middle);
    double opposite = opening > 0 ? opening(b, a, middle) : 0;
    // The region is asked for last, as its ray may cross all the teeth of a comb.
    if (opposite > 0 && painting.regionAt(middle) == one.left()) {
      followed.add(passage);
      double wider = Math.max(opening, opposite);
      if (wider > WIDENS * width) {
        found.add(new Feature.Gap(middle, width, wider, one.left(), one.right(), other.right()));
      }
    }
  }

  /** Whether a point lies on the left of a bank, which comes no nearer to it beside the foot. */
  private boolean faces(Foot foot, Xy point) {
    Stroke stroke = network.stroke(foot.edge());
    int before = foot.point().equals(stroke.from()) ? network.previous(foot.edge()) : foot.edge();
    int after = foot.point().equals(stroke.to()) ? network.next(foot.edge()) : foot.edge();
    Xy in = network.stroke(before).direction(foot.point());
    Xy out = network.stroke(after).direction(foot.point());
    Xy chord = point.minus(foot.point()).unit();
    double slack = SQUARE + near / point.distance(foot.point());
    return chord.dot(in) >= -slack && chord.dot(out) <= slack && in.plus(1, out).cross(chord) > 0;
  }

  /** The width at the reach, forwards along the first bank; 0 if the banks meet before. */
  private double opening(Foot a, Foot b, Xy middle) {
    Optional<Xy> one = follow(a, b, middle, true);
    Optional<Xy> other = follow(b, a, middle, false);
    return one.isEmpty() || other.isEmpty()
        ? 0
        : Math.min(
            one.get().distance(other.get()),
            Math.min(one.get().distance(middle), other.get().distance(middle)));
  }

  /** Where a bank leaves the reach, or else its farthest vertex; none round a speck. */
  private Optional<Xy> follow(Foot start, Foot opposite, Xy middle, boolean forwards) {
    Xy farthest = start.point();
    Xy from = start.point();
    int edge = start.edge();
    do {
      if (edge == opposite.edge()) {
        return Optional.empty();
      }
      Stroke whole = forwards ? network.stroke(edge) : network.stroke(edge).reversed();
      if (whole.to().distance(middle) >= reach) {
        return Optional.of(exit(whole.part(whole.shareNearest(from), 1), middle));
      }
      from = whole.to();
      farthest = from.distance(middle) > farthest.distance(middle) ? from : farthest;
      edge = forwards ? network.next(edge) : network.previous(edge);
    } while (edge != start.edge());
    return Optional.of(farthest).filter(point -> point.distance(middle) > reach / 4);
  }

  private Xy exit(Stroke stroke, Xy middle) {
    double inside = 0;
    for (double step = 0.5; step > 1e-15; step /= 2) {
      inside += stroke.at(inside + step).distance(middle) < reach ? step : 0;
    }
    return stroke.at(inside);
  }
}
