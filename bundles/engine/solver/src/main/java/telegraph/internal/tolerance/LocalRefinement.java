package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.geometry.Splits;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Refinable;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.stages.Stepping;
import telegraph.internal.survey.Gap;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/**
 * Solves, splits the cells that hold most of the error, and solves again.
 *
 * <p>The sum S of the pieces' shares bounds the error, but as a rule is far too large. The change
 * of the readings between two rounds is sharp, but may be small by chance. So the changes calibrate
 * the shares: the error is θ·S, where θ is the change over the fall of S. That sums the changes to
 * come as a geometric series.
 *
 * <p>Near the tolerance, a run with one degree more and half the steps must confirm it. That sees
 * what both rounds missed alike, while the series sees the singular points at which a degree gains
 * little. If the degree is free, that run is the result, and its own shares give its error.
 */
final class LocalRefinement {
  /** The share of the error whose cells are split. */
  private static final double MARKED = 0.8;

  /** Where four squares of two materials meet, the error is three times the shares. */
  private static final double FIRST_THETA = 3;

  private static final double LEAST_THETA = 0.01;

  /** A change understates the error of the coarser run by the error of the finer. */
  private static final double SAFETY = 1.5;

  /** At a singular point, one degree more may remove only a third of the error. */
  private static final double SINGULAR = 3;

  /** Shares that fall by less with one degree more show such a point. */
  private static final double SMOOTH = 0.4;

  /** One degree more is never trusted to leave less of the error. */
  private static final double MOST_GAIN = 0.2;

  /** The share of the tolerance that the steps may use up. */
  private static final double FOR_STEPS = 0.25;

  /**
   * An estimate of this share of the tolerance needs no confirmation: the solution is a polynomial.
   */
  private static final double EXACT = 1e-6;

  private static final int MOST_ROUNDS = 80;
  private static final int MOST_DIVISOR = 1 << 12;

  /** The first cells, if they are not given. */
  private static final double ROOTS = 36;

  private static final int MOST_ROOTS_IN_A_ROW = 256;

  private final Function<Scheme, Refinement.Trial> runner;
  private final double tolerance;
  private final boolean raisesDegree;
  private final Registry registry;
  private final Monitor budget;
  private final List<Map<String, Double>> rounds = new ArrayList<>();

  private Refinable scheme;
  private Refinement.Trial best;
  private double error = 1;

  /** The share of the error that one degree more is expected to leave. */
  private double gain;

  /**
   * @param raisesDegree whether the confirming run may be the result
   * @param runner makes the run of a scheme, and counts its work against a monitor
   */
  LocalRefinement(
      Refinable first,
      double tolerance,
      boolean raisesDegree,
      Registry registry,
      BiFunction<Scheme, Monitor, Refinement.Trial> runner,
      Monitor free,
      Monitor budget) {
    this.tolerance = tolerance;
    this.raisesDegree = raisesDegree;
    this.registry = registry;
    this.budget = budget;
    this.runner = next -> runner.apply(next, budget);
    scheme = first;
    gain = raisesDegree ? MOST_GAIN : 1;
    // The first run is made whatever it costs, so that there is a result.
    best = runner.apply(first, free);
  }

  /** With the cells, the degree and the steps to start from, as far as the user left them open. */
  static Setup start(Case settings, Setup given, double tolerance) {
    Method method = given.method().withTree(Splits.NONE);
    method = given.isSteady() ? method : method.withStepping(Stepping.IMPLICIT);
    if (!settings.gives("degree")) {
      method =
          method.withDegree(!given.isPlane() || tolerance < 1e-7 ? 4 : tolerance < 1e-4 ? 3 : 2);
    }

    Setup setup = given.with(method);
    if (settings.gives("cells") || !setup.isPlane()) {
      return settings.gives("cells") ? setup : setup.withCells(8, 1);
    }
    double aspect = setup.problem().length() * setup.problem().length() / setup.problem().size();
    long across = Math.max(1, Math.round(Math.sqrt(ROOTS / Math.max(aspect, 1 / aspect))));
    int along =
        (int) Math.min(MOST_ROOTS_IN_A_ROW, Math.round(across * Math.max(aspect, 1 / aspect)));
    return aspect >= 1
        ? setup.withCells(along, (int) across)
        : setup.withCells((int) across, along);
  }

  List<Map<String, Double>> rounds() {
    return rounds;
  }

  Refinement.Outcome refine() {
    String why;
    try {
      why =
          best.missed().isEmpty()
              ? iterate()
              : best.missed().get(0).cause() + ", and no cell can be that small";
    } catch (Budget.Exhausted tooLong) {
      why = "a finer mesh would take more than the effort allows";
    } catch (InputException refusal) {
      why = "a finer mesh is refused: " + refusal.getMessage();
    } catch (RunException failure) {
      why = "on a finer mesh " + failure.getMessage();
    }
    List<Doubt> lasting = best.simulation().verdict().lasting();
    return lasting.isEmpty()
        ? new Refinement.Outcome(best, Math.min(1, error), why)
        : new Refinement.Outcome(best, 1, lasting.get(0).cause());
  }

  /** What kept the tolerance out of reach; empty if it is met. */
  private String iterate() {
    List<Reading> before = best.survey();
    double roughBefore = 0;
    double theta = FIRST_THETA;
    double measured = FIRST_THETA / 10;
    while (true) {
      Refinable.Shares shares = scheme.shares(best.simulation().state(), tolerance, budget);
      double rough = Arrays.stream(shares.rough()).sum();
      Gap change = change(before, best.survey());
      if (roughBefore > 0) {
        double earlier = measured;
        measured = change.size() / (roughBefore - Math.min(rough, 0.85 * roughBefore));
        theta = Math.max(LEAST_THETA, SAFETY * Math.max(measured, earlier / 2));
      }
      double errorBefore = error;
      error = theta * rough + SAFETY * Arrays.stream(shares.sampling()).sum();
      note(scheme, best);
      if (error * gain <= tolerance) {
        if (isConfirmed(shares.rough())) {
          return "";
        }
        theta = Math.max(theta, error / Math.max(rough, Double.MIN_NORMAL));
        measured = theta / SAFETY;
      } else if (rounds.size() > 2 && error > errorBefore / 1.2 && change.size() < 0.01) {
        shortenSteps(FOR_STEPS * Math.max(tolerance, change.size()));
      }
      Optional<Refinable> finer =
          rounds.size() < MOST_ROUNDS
              ? scheme.splitting(
                  marked(shares, theta, 1.2 - tolerance / gain / error), registry, budget)
              : Optional.empty();
      if (finer.isEmpty()) {
        return change.reading()
            + " converges too slowly, even with the smallest cells that the coordinates allow";
      }
      before = best.survey();
      roughBefore = rough;
      best = runner.apply(finer.get());
      scheme = finer.get();
    }
  }

  /** If not, the error of the present run is what the confirming one found. */
  private boolean isConfirmed(double[] rough) {
    double estimate = error;
    boolean steady = scheme.setup().isSteady();
    if (estimate <= EXACT * tolerance && steady) {
      return true;
    }
    do {
      error = Math.max(estimate, Math.nextUp(tolerance)); // until it is confirmed
      Method method = halved(scheme.setup());
      Refinable checker = scheme.with(method.withDegree(method.degree() + 1), registry, budget);
      Refinement.Trial check = runner.apply(checker);
      double change = change(best.survey(), check.survey()).size();
      double coarser = Math.max(estimate, SINGULAR * change);
      if (raisesDegree && coarser > tolerance) {
        Refinable.Shares shares = checker.shares(check.simulation().state(), tolerance, budget);
        double sampling = SAFETY * Arrays.stream(shares.sampling()).sum();
        double fall = SAFETY * fall(rough, shares.rough());
        gain = fall > SMOOTH ? 1 : Math.min(1, Math.max(MOST_GAIN, fall + sampling / coarser));
      }
      error = coarser > tolerance ? gain * coarser : coarser;
      note(checker, check);
      if (error <= tolerance) {
        best = raisesDegree ? check : best;
        return true;
      }
      error = coarser;
    } while (!steady && shortenSteps(FOR_STEPS * tolerance));
    return false;
  }

  /**
   * Halves automatic steps until that changes no reading by more than is allowed, and says whether
   * it had to.
   */
  private boolean shortenSteps(double allowed) {
    Refinable first = scheme;
    while (!halved(scheme.setup()).equals(scheme.setup().method())) {
      Refinable shorter = scheme.with(halved(scheme.setup()), registry, budget);
      Refinement.Trial trial = runner.apply(shorter);
      if (change(best.survey(), trial.survey()).size() <= allowed) {
        break;
      }
      scheme = shorter;
      best = trial;
    }
    return scheme != first;
  }

  /**
   * What one degree more leaves of each share, weighted by what is left: that stresses singular
   * points.
   */
  private static double fall(double[] before, double[] after) {
    double weighted = 0;
    for (int piece = 0; piece < after.length; piece++) {
      weighted +=
          after[piece] * Math.min(1, after[piece] / Math.max(before[piece], Double.MIN_NORMAL));
    }
    return weighted / Math.max(Arrays.stream(after).sum(), Double.MIN_NORMAL);
  }

  /** With half the steps, if there are any that the user did not fix. */
  private static Method halved(Setup setup) {
    boolean free =
        !setup.isSteady() && setup.hasAutomaticStep() && setup.stepDivisor() < MOST_DIVISOR;
    return free
        ? setup.method().withSteps(Steps.automatic(2 * (int) setup.stepDivisor()))
        : setup.method();
  }

  private Gap change(List<Reading> earlier, List<Reading> later) {
    Gap worst = Gap.NONE;
    for (int k = 0; k < later.size(); k++) {
      double change = Math.abs(later.get(k).value() - earlier.get(k).value());
      double size =
          change == 0
              ? 0
              : change / Math.max(earlier.get(k).scale(tolerance), later.get(k).scale(tolerance));
      worst =
          size > worst.size() && size < Double.POSITIVE_INFINITY
              ? new Gap(size, later.get(k).name())
              : worst;
    }
    return worst;
  }

  /**
   * @param needed the share of the error that must go
   */
  private static BitSet marked(Refinable.Shares shares, double theta, double needed) {
    double[] errors = Vectors.scaled(theta, shares.rough());
    Vectors.addTo(errors, SAFETY, shares.sampling());
    double[] sorted = errors.clone();
    Arrays.sort(sorted);
    double left = Math.max(MARKED / 2, Math.min(MARKED, needed)) * Arrays.stream(sorted).sum();
    int last = sorted.length;
    while (left > 0 && last > 0) {
      left -= sorted[--last];
    }
    // Pieces that mirror each other go together, whatever round-off makes of their shares.
    double least = 0.999 * sorted[Math.min(last, sorted.length - 1)];
    BitSet marked = new BitSet();
    IntStream.range(0, errors.length).filter(piece -> errors[piece] >= least).forEach(marked::set);
    return marked;
  }

  private void note(Scheme own, Refinement.Trial trial) {
    State state = trial.simulation().state();
    Map<String, Double> row = new LinkedHashMap<>();
    row.put("round", rounds.size() + 1.0);
    row.put("degree", (double) own.setup().degree());
    row.put("unknowns", (double) own.unknowns());
    row.put("estimated_error", Math.min(1, error));
    row.put(own.setup().model().words().total(), state.mass());
    row.putAll(own.columns(state));
    rounds.add(row);
    budget.note(
        "round "
            + rounds.size()
            + ": "
            + Refinement.describe(trial)
            + ", an error of about "
            + Numbers.rounded(Math.min(1, error), 1));
  }
}
