package telegraph.internal.accuracy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Verdict;
import telegraph.internal.stages.Stepping;
import telegraph.internal.survey.Gap;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/**
 * Decides whether a simulation is resolved. It looks at the problem for what any two runs would
 * miss alike, and then compares the readings with those of a second run by another method.
 */
public final class Judge {
  /** The second run has an error too, so less than the promised 5 % counts. */
  private static final double MOVED = 0.03;

  /** The work that judging may always take; see {@link Monitor#spend}. */
  private static final double ALLOWANCE = 0.8;

  /** A finer run costs at least this many times the first. */
  private static final double FINER = 3;

  private final Simulation first;
  private final Setup setup;
  private final Verdict.Leg leg;
  private final Registry registry;
  private final Monitor quiet;
  private List<Reading> own = List.of();
  private Optional<Verdict.Second> second = Optional.empty();

  private Judge(Simulation first, Registry registry, Monitor monitor) {
    this.first = first;
    this.registry = registry;
    setup = first.setup();
    leg = first.verdict().leg();
    quiet = monitor.withoutProgress(warning -> {}).withoutAdvice().withProgress(monitor::progress);
  }

  /** With its verdict, unless {@code check=off} or the user stops the judging. */
  public static Simulation judged(Simulation simulation, Registry registry, Monitor monitor) {
    Verdict verdict = simulation.verdict();
    if (verdict.present().isEmpty() && simulation.settings().isChecked()) {
      long began = System.nanoTime();
      Judge judge = new Judge(simulation, registry, monitor);
      try {
        List<Doubt> doubts = judge.doubts();
        verdict = verdict.judged(doubts, judge.second, (System.nanoTime() - began) / 1e9);
      } catch (StoppedException stopped) {
        monitor.warn("stopped before the run was judged");
      }
    }
    verdict.warning().ifPresent(monitor::warn);
    return simulation.with(verdict);
  }

  private List<Doubt> doubts() {
    if (!first.verdict().lasting().isEmpty()) {
      return List.of();
    }
    // A second run that is under way was begun only after the look had found nothing.
    List<Doubt> missed =
        leg.second().isPresent() ? List.of() : first.scheme().missedData(leg.origin().isEmpty());
    boolean moved =
        first.isSteady() || first.state().time() > leg.origin().map(State::time).orElse(0.0);
    return missed.isEmpty() && moved ? compared().stream().toList() : missed;
  }

  private Optional<Doubt> compared() {
    own = readings(first);
    Variation finer = Variation.finer(setup);
    Budget allowance = new Budget(quiet, ALLOWANCE);
    boolean cheap = FINER * leg.work() < ALLOWANCE;
    Optional<Simulation> other =
        leg.second()
            .filter(earlier -> cheap || earlier.scheme().unknowns() < first.scheme().unknowns())
            .flatMap(
                earlier -> attempt(() -> finished(earlier.scheme(), earlier.state(), finer, quiet)))
            .or(() -> cheap ? attempt(() -> run(finer, allowance)) : Optional.empty());
    try {
      Variation coarser = Variation.coarser(setup, first.history().effort().steps());
      Simulation done =
          other.orElseGet(() -> run(coarser, new Budget(quiet, 10 * (ALLOWANCE + leg.work()))));
      second = Optional.of(new Verdict.Second(done.scheme(), done.state()));
      Gap gap = gap(done);
      return gap.size() < MOVED ? Optional.empty() : Optional.of(blame(gap, finer, allowance));
    } catch (InputException | RunException | Budget.Exhausted failure) {
      return Optional.of(
          new Doubt(
              "no second run could check this one ("
                  + Objects.requireNonNullElse(failure.getMessage(), "it would take too long")
                  + ")",
              "compare it with a run on other cells yourself, and add check=off"));
    }
  }

  /** Runs that change one thing each name the cause, as far as the allowance goes. */
  private Doubt blame(Gap gap, Variation finer, Budget allowance) {
    String moves =
        gap.reading()
            + " changes by "
            + (gap.size() < 1 ? Math.round(100 * gap.size()) + " %" : "more than its size");
    Predicate<Variation> explains =
        one ->
            attempt(() -> run(one, allowance))
                .filter(run -> gap(run).size() > gap.size() / 2)
                .isPresent();
    if (!first.isSteady() && !setup.hasAutomaticStep() && explains.test(finer.stepsAlone())) {
      return new Doubt(
          "dt = "
              + Numbers.brief(first.history().effort().dt())
              + " is too long, as "
              + moves
              + " with other steps",
          "take dt=auto");
    }
    if (setup.method().ordinates().isPresent() && explains.test(finer.ordinatesAlone())) {
      return new Doubt(
          setup.ordinates() + " ordinates are too few, as " + moves + " with more",
          "raise ordinates, or leave it out and add tolerance=1e-3");
    }
    String cause = moves + " in a second run with other cells, degree or steps";
    return Optional.ofNullable(setup.model().refused().get("tolerance"))
        .map(instead -> new Doubt(cause, instead))
        .orElse(Doubt.ofTheMesh(cause));
  }

  private Gap gap(Simulation other) {
    return Gap.roughly(readings(other), own, MOVED);
  }

  private List<Reading> readings(Simulation run) {
    return Stream.concat(
            run.survey().stream(), run.scheme().shape(run.state(), first.largestNorm()).stream())
        .toList();
  }

  private Simulation run(Variation variation, Monitor monitor) {
    Setup varied = variation.of(setup, registry);
    Scheme scheme = Models.of(varied, registry).compose(varied, registry);
    return finished(
        scheme,
        leg.origin().map(scheme::carry).orElseGet(scheme::initialState),
        variation,
        monitor);
  }

  private Simulation finished(Scheme scheme, State start, Variation variation, Monitor monitor) {
    if (first.isSteady()) {
      return Simulation.of(first.settings(), scheme, 0, start).finish(monitor);
    }
    double longest =
        scheme.setup().stepping() == Stepping.IMPLICIT
            ? variation.step() * first.history().effort().dt()
            : 0;
    return Simulation.of(first.settings(), scheme, longest, start)
        .finish(first.state().time(), monitor);
  }

  private static Optional<Simulation> attempt(Supplier<Simulation> run) {
    try {
      return Optional.of(run.get());
    } catch (InputException | RunException | Budget.Exhausted outOfReach) {
      return Optional.empty();
    }
  }
}
