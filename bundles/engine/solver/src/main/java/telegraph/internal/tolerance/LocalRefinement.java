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
 * come as a geometric series. θ falls only slowly from round to round, and has a floor.
 */
final class LocalRefinement {
  /** The share of the error whose cells are split. */
  private static final double MARKED = 0.8;

  /** Where four squares of two materials meet, the error is three times the shares. */
  private static final double FIRST_THETA = 3;

  private static final double LEAST_THETA = Double.parseDouble(System.getProperty("lt", "0.01"));
  private static final double SAFETY = Double.parseDouble(System.getProperty("sf", "2"));

  /** The share of the tolerance that the steps may use up. */
  private static final double FOR_STEPS = 0.3;

  private static final int MOST_ROUNDS = 80;
  private static final int MOST_DIVISOR = 1 << 12;

  /** The first cells, if they are not given. */
  private static final double ROOTS = 36;

  private static final int MOST_ROOTS_IN_A_ROW = 256;

  private final Function<Scheme, Refinement.Trial> runner;
  private final double tolerance;
  private final Registry registry;
  private final Monitor budget;
  private final List<Map<String, Double>> rounds = new ArrayList<>();

  private Refinable scheme;
  private Refinement.Trial best;
  private double spaceError = 1;
  private double stepError;

  /**
   * @param runner makes the run of a scheme, and counts its work against a monitor
   */
  LocalRefinement(
      Refinable first,
      double tolerance,
      Registry registry,
      BiFunction<Scheme, Monitor, Refinement.Trial> runner,
      Monitor free,
      Monitor budget) {
    this.tolerance = tolerance;
    this.registry = registry;
    this.budget = budget;
    this.runner = next -> runner.apply(next, budget);
    scheme = first;
    // The first run is made whatever it costs, so that there is a result.
    best = runner.apply(first, free);
  }

  /** With the cells, the degree and the steps to start from, as far as the user left them open. */
  static Setup start(Case settings, Setup given, double tolerance) {
    Method method = given.method().withTree(Splits.NONE);
    method = given.isSteady() ? method : method.withStepping(Stepping.IMPLICIT);
    if (!settings.gives("degree")) {
      method = method.withDegree(!given.isPlane() ? 5 : tolerance >= 1e-6 ? 3 : 4);
    }
    if (!given.isSteady() && given.hasAutomaticStep() && given.stepDivisor() == 1) {
      method = method.withSteps(Steps.automatic(tolerance >= 1e-4 ? 1 : tolerance >= 1e-6 ? 2 : 4));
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
        ? new Refinement.Outcome(best, Math.min(1, spaceError + stepError), why)
        : new Refinement.Outcome(best, 1, lasting.get(0).cause());
  }

  /** What kept the tolerance out of reach; empty if it is met. */
  private String iterate() {
    Setup setup = scheme.setup();
    boolean steps = !setup.isSteady() && setup.hasAutomaticStep();
    List<Reading> before = best.survey();
    double roughBefore = 0;
    double theta = FIRST_THETA;
    double measured = 0;
    while (true) {
      Refinable.Shares shares = scheme.shares(best.simulation().state(), tolerance, budget);
      double rough = Arrays.stream(shares.rough()).sum();
      double sampling = Arrays.stream(shares.sampling()).sum();
      Gap change = change(before, best.survey());
      if (roughBefore > 0) {
        double earlier = rounds.size() == 1 ? FIRST_THETA / 30 : measured;
        measured = change.size() / (roughBefore - Math.min(rough, 0.85 * roughBefore));
        theta = Math.max(LEAST_THETA, SAFETY * Math.max(measured, earlier / 2));
      }
      double errorBefore = spaceError;
      spaceError = theta * rough + SAFETY * sampling;
      boolean fine = spaceError <= (steps ? 1 - FOR_STEPS : 1) * tolerance;
      if (steps
          && (fine
              || rounds.size() > 1 && spaceError > errorBefore / 1.2 && change.size() < 0.01)) {
        shortenSteps(
            fine ? tolerance - spaceError : FOR_STEPS * Math.max(tolerance, spaceError), fine);
      }
      note(rough);
      if (fine) {
        return spaceError + stepError <= tolerance ? "" : "the steps converge too slowly";
      }
      Optional<Refinable> finer =
          rounds.size() < MOST_ROUNDS
              ? scheme.splitting(marked(shares, theta), registry, budget)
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

  /**
   * Halves the steps until their error is small enough.
   *
   * @param last whether the mesh is final, so that the finest run is kept in any case
   */
  private void shortenSteps(double allowed, boolean last) {
    stepError = last ? 1 : 0;
    for (double error = 1;
        error > allowed && scheme.setup().stepDivisor() < MOST_DIVISOR;
        error = stepError) {
      Refinable shorter = scheme.with(Steps.automatic(2 * (int) scheme.setup().stepDivisor()));
      Refinement.Trial trial = runner.apply(shorter);
      double change = change(best.survey(), trial.survey()).size();
      if (change <= allowed && !last) {
        return;
      }
      // Of second order or more, the finer run has a third of the change at most.
      stepError = change / 2;
      scheme = shorter;
      best = trial;
    }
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

  private static BitSet marked(Refinable.Shares shares, double theta) {
    double[] errors = Vectors.scaled(theta, shares.rough());
    Vectors.addTo(errors, SAFETY, shares.sampling());
    double[] sorted = errors.clone();
    Arrays.sort(sorted);
    double left = MARKED * Arrays.stream(sorted).sum();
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

  private void note(double rough) {
    Map<String, Double> row = new LinkedHashMap<>();
    row.put("round", rounds.size() + 1.0);
    row.put("unknowns", (double) scheme.unknowns());
    row.put("estimated_error", Math.min(1, spaceError));
    row.put("shares", rough);
    row.put(scheme.setup().model().words().total(), best.simulation().state().mass());
    row.putAll(scheme.columns(best.simulation().state()));
    rounds.add(row);
    long steps = best.simulation().history().effort().steps();
    budget.note(
        "round "
            + rounds.size()
            + ": "
            + scheme.unknowns()
            + " unknowns"
            + (steps == 0 ? "" : ", " + steps + " steps")
            + ", an error of about "
            + Numbers.rounded(Math.min(1, spaceError), 1));
  }
}
