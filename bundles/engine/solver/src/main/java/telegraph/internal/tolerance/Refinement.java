package telegraph.internal.tolerance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Budget;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Simulation;
import telegraph.internal.survey.Gap;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/**
 * Turns some knobs, one level at a time, until no turn moves a reading by more than its share of
 * the tolerance. The change that a turn makes is the error of the coarser run, and so bounds that
 * of the finer, unless the changes fall slowly: then the rest of their geometric series is added.
 */
final class Refinement {

  /** A knob whose errors fall too slowly to get there in so many more levels is given up. */
  private static final int HOPE = 5;

  /** Smaller changes are round-off, and fall no further. */
  private static final double NOISE = 1e-13;

  /** One run, with the warnings that it would have printed. */
  record Trial(
      Simulation simulation, List<Reading> survey, List<String> warnings, List<Doubt> missed) {}

  /**
   * @param why what kept the tolerance out of reach; empty if it is met
   */
  record Outcome(Trial best, double error, String why) {}

  private final Setup base;
  private final List<Knob> knobs;
  private final double tolerance;
  private final Function<Setup, Trial> runner;
  private final Consumer<String> rounds;
  private final int[] levels;
  private final double[] errors;

  /**
   * For each knob, the change at its last turn, and by what factor that was less than the one
   * before.
   */
  private final Gap[] gaps;

  private final double[] falls;
  private Trial best;

  /**
   * @param runner makes the run of a setup
   * @param rounds is told of each
   */
  Refinement(
      Setup base,
      List<Knob> knobs,
      double tolerance,
      Function<Setup, Trial> runner,
      Consumer<String> rounds) {
    this.rounds = rounds;
    this.base = base;
    this.knobs = knobs;
    this.tolerance = tolerance;
    this.runner = runner;
    levels = new int[knobs.size()];
    errors = Vectors.filled(knobs.size(), 1);
    falls = Vectors.filled(knobs.size(), Double.POSITIVE_INFINITY);
    gaps = new Gap[knobs.size()];
    Arrays.fill(gaps, new Gap(Double.POSITIVE_INFINITY, "a reading"));
    best = run();
    rounds.accept(describe(best));
  }

  Trial best() {
    return best;
  }

  /**
   * @param slowest the least factor by which the errors of the mesh must fall, for it to go on
   */
  Outcome refine(double slowest) {
    String why = "";
    boolean[] stale = new boolean[levels.length];
    boolean[] stuck = new boolean[levels.length];
    for (int k = next(stale, stuck); k >= 0; k = next(stale, stuck)) {
      if (!needsTurn(k)) {
        why = recheck(k).orElse(why);
        stale[k] = false;
        continue;
      }
      Optional<String> obstacle =
          k == 0 && falls[0] < slowest ? Optional.of("the mesh converges slowly") : turn(k);
      stuck[k] = obstacle.isPresent();
      why = why.isEmpty() ? obstacle.orElse("") : why;
      // What was found on a far coarser run may not hold for this one.
      for (int other = 0; other < levels.length && !stuck[k]; other++) {
        stale[other] =
            other != k && (stale[other] || levels[other] > 0 && gaps[k].size() > 10 * tolerance);
      }
      if (stuck[0] && slowest > 0) {
        break;
      }
    }
    double error = Math.min(1, Arrays.stream(errors).sum());
    return new Outcome(best, error, error <= tolerance ? "" : why);
  }

  /**
   * The knob to work on: each is turned once, then the worst, and at last the stale ones are
   * checked.
   */
  private int next(boolean[] stale, boolean[] stuck) {
    int[] open = IntStream.range(0, levels.length).filter(k -> !stuck[k]).toArray();
    double floor =
        IntStream.range(0, levels.length)
            .filter(k -> stuck[k])
            .mapToDouble(k -> errors[k] / 4)
            .sum();
    return Arrays.stream(open)
        .filter(k -> needsTurn(k) && (errors[k] > floor || levels[k] == 0))
        .boxed()
        .max(
            Comparator.comparingDouble((Integer k) -> levels[k] == 0 ? 2 : errors[k])
                .thenComparing(Comparator.reverseOrder()))
        .orElse(Arrays.stream(open).filter(k -> stale[k] && floor == 0).findFirst().orElse(-1));
  }

  private boolean needsTurn(int k) {
    return errors[k] > tolerance / levels.length && Arrays.stream(errors).sum() > tolerance
        || levels[k] == 0;
  }

  /** Empty if it could be turned. */
  private Optional<String> turn(int k) {
    String stalled =
        k == 0 && !best.missed().isEmpty()
            ? best.missed().get(0).cause()
            : levels[k] == 0
                ? "nothing shows the error of " + knobs.get(k).name()
                : gaps[k].reading()
                    + " still changes by "
                    + Numbers.rounded(gaps[k].size(), 1)
                    + " with "
                    + knobs.get(k).name();
    double needed = Math.log(errors[k] / tolerance) / Math.log(Math.max(1.01, falls[k]));
    if (levels[k] >= 3 && gaps[k].size() < 0.01 && needed > HOPE) {
      return Optional.of(
          stalled
              + ", and converges too slowly, as at a corner, a front or a jump of the data, or in round-off");
    }
    if (levels[k] + 1 == knobs.get(k).levels().size()) {
      return Optional.of(stalled + ", and there is no finer run");
    }
    levels[k]++;
    Trial finer;
    try {
      finer = run();
    } catch (Budget.Exhausted tooLong) {
      levels[k]--;
      return Optional.of(stalled + ", and a finer run would take more than the effort allows");
    } catch (InputException refusal) {
      levels[k]--;
      return Optional.of(stalled + ", and a finer run is refused: " + refusal.getMessage());
    }
    Gap gap = Gap.between(best.survey(), finer.survey(), tolerance);
    falls[k] = gaps[k].size() / Math.max(Double.MIN_NORMAL, gap.size());
    best = finer;
    rounds.accept(
        describe(best) + ", " + gap.reading() + " changes by " + Numbers.rounded(gap.size(), 1));
    note(k, gap);
    return Optional.empty();
  }

  /** Against the next coarser level, with all other knobs where they are now. */
  private Optional<String> recheck(int k) {
    levels[k]--;
    try {
      note(k, Gap.between(run().survey(), best.survey(), tolerance));
      return Optional.empty();
    } catch (Budget.Exhausted tooLong) {
      errors[k] = 1;
      return Optional.of("the effort does not allow a last check of " + knobs.get(k).name());
    } finally {
      levels[k]++;
    }
  }

  private void note(int k, Gap gap) {
    gaps[k] = gap;
    double rest = Math.max(1, 2 / Math.max(0.2, falls[k] - 1));
    errors[k] =
        k == 0 && !best.missed().isEmpty()
            ? 1
            : Math.min(1, Math.max(NOISE, gap.size() * (gap.size() > NOISE ? rest : 1)));
  }

  private Trial run() {
    Setup setup = base;
    for (int k = 0; k < levels.length; k++) {
      setup = knobs.get(k).levels().get(levels[k]).apply(setup);
    }
    return runner.apply(setup);
  }

  static String describe(Trial trial) {
    Setup setup = trial.simulation().setup();
    long steps = trial.simulation().history().effort().steps();
    return "degree="
        + setup.degree()
        + (setup.isGraded()
            ? " grading=" + setup.method().grading().orElseThrow()
            : " cells=" + setup.cellsInWords())
        + (setup.method().ordinates().isPresent() ? " ordinates=" + setup.ordinates() : "")
        + ", "
        + trial.simulation().scheme().unknowns()
        + " unknowns"
        + (steps == 0 ? "" : ", " + steps + " steps");
  }
}
