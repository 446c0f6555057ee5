package telegraph.internal.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import telegraph.internal.geometry.Arc;

/**
 * How loops lie to each other. Two that share parts of their edges may be the same, or overlap,
 * though no edge crosses another; counted as solid and hole in turn, their common part would
 * vanish.
 */
final class Nesting {
  private static final double[] SAMPLES = {1e-3, 0.5, 1 - 1e-3};

  private record Part(int loop, Arc arc) {}

  private final List<Trace> loops;
  private final HPRtree index = new HPRtree();
  private final double[] rightmost;
  private final BitSet repeats = new BitSet();
  private final double near;
  private boolean touching;
  private Optional<double[]> overlap = Optional.empty();

  Nesting(List<Trace> loops) {
    this.loops = loops;
    rightmost = new double[loops.size()];
    double roundOff = 0;
    for (int k = 0; k < loops.size() && loops.size() > 1; k++) {
      rightmost[k] = Double.NEGATIVE_INFINITY;
      for (Arc edge : loops.get(k).edges()) {
        roundOff = Math.max(roundOff, edge.roundOff());
        for (Arc arc : edge.quadrants()) {
          index.insert(new Envelope(arc.x0(), arc.x1(), arc.y0(), arc.y1()), new Part(k, arc));
          rightmost[k] = Math.max(rightmost[k], arc.x1());
        }
      }
    }
    near = 64 * roundOff;
    for (int k = 0; k < loops.size() && loops.size() > 1; k++) {
      for (int other : repeats.get(k) ? Set.<Integer>of() : touchedBy(k)) {
        if (!repeats.get(k) && !repeats.get(other)) {
          compare(Math.min(k, other), Math.max(k, other));
        }
      }
    }
  }

  /** Whether a loop is an earlier one again. */
  boolean isRepeat(int loop) {
    return repeats.get(loop);
  }

  /** A point on a loop that lies within another, though it leaves that elsewhere. */
  Optional<double[]> overlap() {
    return overlap;
  }

  /** Whether the loops wind round a hole, so that the rule "nonzero" would fill it. */
  boolean windsRoundHole() {
    for (int k = 0; k < loops.size(); k++) {
      int own = k;
      double[] point = loops.get(k).edges().get(0).at(0.5);
      int winding = winding(point, Double.MAX_VALUE, loop -> loop != own);
      if (winding % 2 != 0 && winding + Math.signum(loops.get(k).area()) != 0) {
        return true;
      }
    }
    return false;
  }

  private Set<Integer> touchedBy(int loop) {
    Set<Integer> touched = new TreeSet<>();
    for (Arc edge : loops.get(loop).edges()) {
      touched.addAll(loopsAt(edge.at(0), other -> other != loop));
    }
    return touched;
  }

  private void compare(int earlier, int later) {
    touching = true;
    boolean shorter = loops.get(earlier).edges().size() < loops.get(later).edges().size();
    int other = shorter ? later : earlier;
    Optional<double[]> inside = Optional.empty();
    boolean outside = false;
    for (Arc edge : loops.get(shorter ? earlier : later).edges()) {
      for (double share : SAMPLES) {
        double[] point = edge.at(share);
        if (loopsAt(point, loop -> loop == other).isEmpty()) {
          boolean within = winding(point, rightmost[other], loop -> loop == other) != 0;
          inside = within ? Optional.of(point) : inside;
          outside |= !within;
        }
      }
    }
    if (inside.isPresent() && outside) {
      overlap = inside;
    } else if (inside.isEmpty() && !outside) {
      repeats.set(
          Math.abs(loops.get(earlier).area()) < Math.abs(loops.get(later).area()) / 2
              ? earlier
              : later);
    }
  }

  private List<Integer> loopsAt(double[] point, IntPredicate wanted) {
    List<Integer> found = new ArrayList<>();
    alongRay(
        point,
        point[0],
        part -> {
          if (wanted.test(part.loop) && part.arc.distance(point[0], point[1]) <= near) {
            found.add(part.loop);
          }
        });
    return found;
  }

  private int winding(double[] point, double right, IntPredicate wanted) {
    int[] winding = {0};
    alongRay(
        point,
        Math.max(point[0], right),
        part -> {
          if (wanted.test(part.loop) && part.arc.passesRightOf(point[0], point[1])) {
            winding[0] += part.arc.y1() > part.arc.y0() ? 1 : -1;
          }
        });
    return winding[0];
  }

  private void alongRay(double[] from, double toX, Consumer<Part> visitor) {
    index.query(
        new Envelope(from[0] - near, toX + near, from[1] - near, from[1] + near),
        part -> visitor.accept((Part) part));
  }

  /** That of the solid and the holes in turn, unless loops touch, when a point does not tell. */
  OptionalDouble area() {
    double area = 0;
    for (int k = 0; k < loops.size(); k++) {
      int own = k;
      int winding =
          winding(loops.get(k).edges().get(0).at(0), Double.MAX_VALUE, loop -> loop != own);
      area += (winding % 2 == 0 ? 1 : -1) * Math.abs(loops.get(k).area());
    }
    return touching ? OptionalDouble.empty() : OptionalDouble.of(area);
  }
}
