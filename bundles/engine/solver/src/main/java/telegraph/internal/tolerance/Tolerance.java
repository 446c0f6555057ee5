package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Settings;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Simulations;
import telegraph.internal.solver.Verdict;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Numbers;

/** Chooses how to refine a run with a {@code tolerance}: the stepping, and what kind of mesh. */
public final class Tolerance {
  /** With more stable steps than this on the first mesh, implicit ones are cheaper. */
  private static final double MOST_STABLE_STEPS = 5000;

  /**
   * An even mesh whose errors fall by less in a level has boundary layers, and is better graded.
   */
  private static final double BRISK = 6;

  /** The work that {@code effort=1} allows. */
  private static final double MINUTE = 60;

  private final Case settings;
  private final Setup setup;
  private final Registry registry;
  private final Monitor monitor;
  private final boolean detailed;
  private final double tolerance;
  private final Budget budget;
  private int rounds;
  private List<Map<String, Double>> localRounds = List.of();

  private Tolerance(Case settings, Registry registry, Monitor monitor, boolean detailed) {
    this.settings = settings;
    this.registry = registry;
    this.monitor = monitor;
    this.detailed = detailed;
    setup = settings.setup().with(settings.setup().method().withGrading(OptionalInt.empty()));
    budget = new Budget(monitor, MINUTE * settings.find(CoreSettings.EFFORT).orElse(1.0));
    tolerance = settings.get(CoreSettings.TOLERANCE);
  }

  /** The finest of the runs. Its settings say what was chosen, and have no tolerance. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    long began = System.nanoTime();
    Tolerance search = new Tolerance(settings, registry, monitor, detailed);
    Refinement.Outcome outcome = search.locally().orElseGet(search::refine);
    settings.warnings().forEach(monitor::warn);
    outcome.best().warnings().forEach(monitor::warn);
    Simulation best = outcome.best().simulation();
    List<Doubt> doubts =
        outcome.error() <= search.tolerance
            ? List.of()
            : List.of(
                new Doubt(
                    "the error is about "
                        + Numbers.rounded(outcome.error(), 1)
                        + ": "
                        + outcome.why(),
                    "ask for a wider tolerance, or raise effort"));
    Verdict verdict =
        best.verdict()
            .estimated(
                new Verdict.Estimate(search.tolerance, outcome.error(), search.localRounds),
                doubts);
    verdict.warning().ifPresent(monitor::warn);
    return best.with(verdict)
        .plusSeconds((System.nanoTime() - began) / 1e9 - best.history().effort().seconds());
  }

  /** Empty unless the model can split single cells, with the steps that the user asked for. */
  private Optional<Refinement.Outcome> locally() {
    if (!setup.isSteady()
        && setup.stepping() != Stepping.IMPLICIT
        && settings.insistsOn("stepping", "imex")) {
      return Optional.empty();
    }
    Setup start = LocalRefinement.start(settings, setup, tolerance);
    return registry.services(Models.class).stream()
        .filter(models -> models.takes(start))
        .findFirst()
        .flatMap(models -> settings.reading(() -> models.refinable(start, registry, monitor)))
        .map(
            first -> {
              LocalRefinement refinement =
                  new LocalRefinement(
                      first,
                      tolerance,
                      !settings.gives("degree"),
                      registry,
                      this::trial,
                      monitor,
                      budget);
              localRounds = refinement.rounds();
              return refinement.refine();
            });
  }

  private Refinement.Trial trial(Scheme scheme, Monitor watching) {
    List<String> warnings = new ArrayList<>();
    Simulation simulation =
        Simulations.run(
            settings.settledOn(scheme.setup()),
            scheme,
            watching.withoutProgress(warnings::add).withProgress(monitor::progress),
            detailed);
    // Local refinement only splits cells, so what its first mesh sees, all do.
    return new Refinement.Trial(
        simulation,
        simulation.survey(),
        warnings,
        localRounds.isEmpty() ? scheme.missedData(true) : List.of());
  }

  private Refinement.Outcome refine() {
    Method given = setup.method();
    Method stable = given.withStepping(Stepping.IMEX).withLeaps(false);
    Method implicit = setup.isSteady() ? given : given.withStepping(Stepping.IMPLICIT);
    boolean stepsFreely =
        !setup.isSteady() && setup.hasAutomaticStep() && !settings.insistsOn("stepping", "imex");
    if (!(setup.problem() instanceof LineProblem line)) {
      boolean keeps = !stepsFreely || setup.kinds().contains(Kind.VELOCITIES);
      return refinement(
              Knob.cells(settings), keeps ? given : hasFewStableSteps(stable) ? stable : implicit)
          .refine(0);
    }
    // More cells do not divide a layer that is thinner than they are, so its error would not show.
    boolean even =
        line.layers().stream().allMatch(layer -> layer.to() - layer.from() >= setup.spacing());
    Optional<String> obstacle = whatForbidsGrading();
    if (obstacle.isPresent()) {
      if (!even) {
        throw new InputException(
            "tolerance: a layer that is thinner than a cell needs a graded mesh, on which "
                + obstacle.get()
                + " cannot be kept; leave that out, or raise cells");
      }
      return refinement(Knob.cells(settings), given.withLeaps(setup.isSteady() && given.leaps()))
          .refine(0);
    }
    if (even && stepsFreely && hasFewStableSteps(stable)) {
      Refinement refinement = refinement(Knob.cells(settings), stable);
      if (refinement.best().missed().isEmpty()) {
        Refinement.Outcome outcome = refinement.refine(BRISK);
        if (outcome.error() <= tolerance) {
          return outcome;
        }
      }
    }
    Provider none =
        registry
            .find(Kind.STABILIZATION, "none", false)
            .orElseThrow(
                () ->
                    new InputException(
                        "tolerance: needs the stabilization 'none', which is not installed"));
    return refinement(
            Knob.grading(settings), implicit.with(new Method.Choice(none, Settings.defaults())))
        .refine(0);
  }

  /**
   * A graded mesh has small cells side by side, so it takes no stabilization and implicit steps.
   */
  private Optional<String> whatForbidsGrading() {
    String stabilization = setup.provider(Kind.STABILIZATION).name();
    if (settings.insistsOn("stabilization", "dod") && !stabilization.equals("none")) {
      return Optional.of("stabilization=" + stabilization);
    }
    return settings.insistsOn("stepping", "imex")
            && !setup.isSteady()
            && setup.stepping() != Stepping.IMPLICIT
        ? Optional.of("stepping=" + settings.values().get("stepping"))
        : Optional.empty();
  }

  private boolean hasFewStableSteps(Method stable) {
    Scheme scheme = Composer.compose(settings.settledOn(setup.with(stable)), registry);
    return setup.end() < MOST_STABLE_STEPS * scheme.integrator().longestStep(0, 0);
  }

  private Refinement refinement(Knob mesh, Method method) {
    List<Knob> knobs =
        Stream.of(Optional.of(mesh), Knob.ordinates(settings), Knob.steps(setup))
            .flatMap(Optional::stream)
            .toList();
    AtomicBoolean begun = new AtomicBoolean();
    return new Refinement(
        setup.with(method),
        knobs,
        tolerance,
        // The first run is made whatever it costs, so that there is a result.
        chosen -> trial(chosen, begun.getAndSet(true) ? budget : monitor),
        round -> monitor.note("round " + ++rounds + ": " + round));
  }

  private Refinement.Trial trial(Setup chosen, Monitor watching) {
    return trial(Composer.compose(settings.settledOn(chosen), registry), watching);
  }
}
