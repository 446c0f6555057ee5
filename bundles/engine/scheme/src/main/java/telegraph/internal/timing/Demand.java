package telegraph.internal.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.StepLimits;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;

/**
 * The longest step that is accurate within a span of time.
 *
 * @param cause for messages
 */
record Demand(double from, double to, double step, String cause) {
  /** A mode that has decayed by e to this power no longer shows beside the others. */
  private static final double FADED = 40;

  private static final double RISEN = 6;

  /** One that has decayed by this has underflowed. */
  static final double GONE = 650;

  /** Weak parts of the data get the steps of the strong ones down to this share. */
  private static final double WEAK = 1e-2;

  /** After a jump, implicit steps resolve the time that is left by this many. */
  private static final int FEWEST_STEPS = 50;

  /** Those of the data, and of the transients that follow the start and each change of the data. */
  static List<Demand> all(LinearScheme scheme, DataInTime data, double from, double to) {
    Accuracy accuracy = Accuracy.of(scheme);
    List<Demand> demands = new ArrayList<>();
    SortedMap<Double, Double> events = new TreeMap<>(Map.of(from, 0.0));
    for (DataInTime.Turn turn : data.turns()) {
      // A stiff wall costs implicit stages some of their order.
      double step =
          accuracy.step(turn.scale(), Math.max(1, WEAK / turn.share()))
              / (scheme.stepping() == Stepping.IMPLICIT ? 2 : 1);
      demands.add(
          new Demand(
              turn.from(),
              turn.to(),
              step,
              turn.what()
                  + ", which changes within "
                  + Numbers.rounded(3 * turn.scale(), 1)
                  + " near t = "
                  + Numbers.rounded(Math.max(from, turn.from()), 4)));
      if (turn.share() > WEAK && turn.from() > from) {
        events.merge(turn.from(), step, Math::min);
      }
    }
    if (scheme.stepping() == Stepping.IMPLICIT
        && scheme.setup().hasAutomaticStep()
        && !scheme.problem().isPeriodic()) {
      demands.stream()
          .filter(demand -> demand.to >= to)
          .min(Comparator.comparingDouble(Demand::step))
          .ifPresent(last -> demands.addAll(last.tapering(to)));
    }
    data.jumps().forEach(jump -> events.put(jump.place().at(), 0.0));
    StepLimits limits = scheme.stepLimits();
    events.forEach(
        (time, shortest) -> {
          // From nothing, a transient has only to be right beside the level that it rises to.
          boolean rises = time == 0 && scheme.setup().startsFromZero();
          double rate = Math.min(limits.mostAbsorption(), (rises ? RISEN : FADED) / (to - time));
          if (rate > 0 && time < to) {
            demands.add(
                new Demand(
                    time,
                    to,
                    Math.max(shortest, accuracy.decayStep(rate, to - time)),
                    "the absorption"));
          }
          if (scheme.stepping() == Stepping.IMPLICIT && time > from && time < to) {
            demands.add(
                new Demand(
                    time,
                    to,
                    Math.max(shortest, (to - time) / FEWEST_STEPS),
                    "the response to the data"));
          }
        });
    // Where nothing is put in, all that is left decays, and has to be right relative to itself.
    double quiet = data.quietFrom();
    double least = limits.leastAbsorption();
    if (least > 0 && quiet < to && least * (to - quiet) < GONE) {
      demands.add(new Demand(quiet, to, accuracy.decayStep(least, to - quiet), "the absorption"));
    }
    return demands;
  }

  /**
   * Changing data leave an error of low order in the current at a wall. It dies within a few steps,
   * so ever shorter ones at the end remove it.
   */
  private List<Demand> tapering(double end) {
    return IntStream.rangeClosed(1, 6)
        .mapToObj(halvings -> Math.scalb(Math.min(step, (end - from) / 8), -halvings))
        .map(shorter -> new Demand(end - 12 * shorter, end, shorter, cause))
        .toList();
  }
}
