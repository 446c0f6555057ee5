package telegraph.internal.line.leap;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.hardware.Workers;
import telegraph.internal.text.Heap;

/** The leaps of 1, 2, 4, … steps, up to the length at which a run is cheapest. */
public final class LeapPowers {
  /** Leaves room for a history, for progress and for Ctrl-C. */
  private static final int FEWEST_PASSES = 32;

  /** Were every doubling in vain, a run would still cost no more than this times plain stepping. */
  private static final double WORST_CASE = 1.05;

  /** A longer leap must save this much, as the model is rough. */
  private static final double MARGIN = 0.9;

  /** The slowest growth of the band in a doubling, seen once its far entries are being dropped. */
  private static final double SLOWEST_GROWTH = 1.25;

  /** About so much squaring is done before the JVM has compiled it, and is so many times slower. */
  private static final double COLD_WORK = 3e7;

  private static final double COLD_SLOWDOWN = 6;

  /** No leap is larger. The bound is fixed, so that every machine takes the same leaps. */
  private static final double MOST_BYTES = 1.25e9;

  private LeapPowers() {}

  /** About the multiply-adds of so many steps, in the leaps that {@link #of} would choose. */
  public static double cost(Leap step, long steps) {
    LeapCost cost = LeapCost.of(step.increment());
    return Math.min(steps * cost.pass(), cheapestAbove(cost, Math.sqrt(2), steps / 2, COLD_WORK));
  }

  /**
   * How fast the band grows is known only by trying. So it doubles while that is expected to pay,
   * but stakes only what it could lose: what has been saved so far, and a little more.
   */
  public static List<Leap> of(Leap step, long steps, Workers workers, Runnable checkpoint) {
    List<Leap> ladder = new ArrayList<>(List.of(step));
    LeapCost top = LeapCost.of(step.increment());
    double least = steps * top.pass();
    double budget = WORST_CASE * least;
    double growth = SLOWEST_GROWTH;
    double spent = 0;
    double held = top.bytes();
    int rungs = 1;
    for (long passes = steps / 2;
        passes >= FEWEST_PASSES && top.grown(2).bytes() < MOST_BYTES;
        passes /= 2) {
      double expected = cheapestAbove(top, growth, passes, Math.max(0, COLD_WORK - spent));
      // The stake leaves the warm-up out, or it would bar the first doubling of runs that gain.
      double worst = Math.min(least + top.doubling(), cheapestAbove(top, 2, passes, 0));
      if (expected > MARGIN * least || spent + worst > budget) {
        break;
      }
      spent += top.doubling();
      Heap.require("leap=auto (leap=off needs less memory)", held + top.grown(2).bytes());
      Leap doubled = ladder.get(ladder.size() - 1).doubled(workers, checkpoint);
      if (!Double.isFinite(doubled.increment().maxAbs())) {
        break; // unstable: the state will show when it blows up
      }
      ladder.add(doubled);
      LeapCost cost = LeapCost.of(doubled.increment());
      // The first doublings widen the band fully, as nothing is small enough to drop yet.
      growth = doubled.steps() <= 4 ? growth : Math.max(SLOWEST_GROWTH, cost.width() / top.width());
      top = cost;
      held += top.bytes();
      if (passes * top.pass() < MARGIN * least) {
        least = passes * top.pass();
        rungs = ladder.size();
      }
    }
    return List.copyOf(ladder.subList(0, rungs));
  }

  /**
   * The least predicted cost of doubling further and making the passes; the first gives so many.
   */
  private static double cheapestAbove(LeapCost top, double growth, long passes, double coldWork) {
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    LeapCost cost = top;
    for (long left = passes; left >= FEWEST_PASSES && cost.bytes() < MOST_BYTES; left /= 2) {
      spent += cost.doubling();
      cost = cost.grown(growth);
      double warmUp = (COLD_SLOWDOWN - 1) * Math.min(spent, coldWork);
      least = Math.min(least, spent + warmUp + left * cost.pass());
    }
    return least;
  }
}
