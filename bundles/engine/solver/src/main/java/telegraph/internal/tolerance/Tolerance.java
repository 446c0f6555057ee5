package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Simulation;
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
  private final Request given;
  private final Registry registry;
  private final Monitor monitor;
  private final boolean detailed;
  private final double tolerance;
  private final Budget budget;
  private int rounds;

  private Tolerance(Case settings, Registry registry, Monitor monitor, boolean detailed) {
    this.settings = settings;
    this.registry = registry;
    this.monitor = monitor;
    this.detailed = detailed;
    given = settings.carried().without("tolerance", "effort", "grading");
    budget = new Budget(monitor, MINUTE * settings.find(CoreSettings.EFFORT).orElse(1.0));
    tolerance = settings.get(CoreSettings.TOLERANCE);
  }

  /** The finest of the runs. Its settings say what was chosen, and have no tolerance. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    long began = System.nanoTime();
    Tolerance search = new Tolerance(settings, registry, monitor, detailed);
    Refinement.Outcome outcome = search.refine();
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
        best.verdict().estimated(new Verdict.Estimate(search.tolerance, outcome.error()), doubts);
    verdict.warning().ifPresent(monitor::warn);
    return best.concluded(verdict, (System.nanoTime() - began) / 1e9);
  }

  private Refinement.Outcome refine() {
    boolean stepsFreely =
        !settings.isSteady()
            && settings.hasAutomaticStep()
            && !settings.insistsOn("stepping", "imex");
    if (!(settings.problem() instanceof LineProblem line)) {
      boolean keeps = !stepsFreely || settings.kinds().contains(Kind.VELOCITIES);
      return refinement(
              Knob.cells(given, settings),
              keeps ? "" : hasFewStableSteps() ? "stepping=imex leap=off" : "stepping=implicit")
          .refine(0);
    }
    // More cells do not divide a layer that is thinner than they are, so its error would not show.
    boolean even =
        line.layers().stream().allMatch(layer -> layer.to() - layer.from() >= settings.spacing());
    Optional<String> obstacle = whatForbidsGrading();
    if (obstacle.isPresent()) {
      if (!even) {
        throw new InputException(
            "tolerance: a layer that is thinner than a cell needs a graded mesh, on which "
                + obstacle.get()
                + " cannot be kept; leave that out, or raise cells");
      }
      return refinement(Knob.cells(given, settings), settings.isSteady() ? "" : "leap=off")
          .refine(0);
    }
    if (even && stepsFreely && hasFewStableSteps()) {
      Refinement refinement = refinement(Knob.cells(given, settings), "stepping=imex leap=off");
      if (refinement.best().missed().isEmpty()) {
        Refinement.Outcome outcome = refinement.refine(BRISK);
        if (outcome.error() <= tolerance) {
          return outcome;
        }
      }
    }
    return refinement(
            Knob.grading(given),
            "stabilization=none" + (settings.isSteady() ? "" : " stepping=implicit"))
        .refine(0);
  }

  /**
   * A graded mesh has small cells side by side, so it takes no stabilization and implicit steps.
   */
  private Optional<String> whatForbidsGrading() {
    String stabilization = settings.provider(Kind.STABILIZATION).name();
    if (settings.insistsOn("stabilization", "dod") && !stabilization.equals("none")) {
      return Optional.of("stabilization=" + stabilization);
    }
    return settings.insistsOn("stepping", "imex")
            && !settings.isSteady()
            && settings.stepping() != Stepping.IMPLICIT
        ? Optional.of("stepping=" + settings.get(CoreSettings.STEPPING))
        : Optional.empty();
  }

  private boolean hasFewStableSteps() {
    Case plain =
        Case.resolve(given.overriddenBy(Request.of("stepping=imex").asCarried()), registry);
    return settings.end()
        < MOST_STABLE_STEPS * Composer.compose(plain, registry).stepLimits().stable();
  }

  private Refinement refinement(Knob mesh, String method) {
    List<Knob> knobs =
        Stream.of(Optional.of(mesh), Knob.ordinates(given, settings), Knob.steps(settings))
            .flatMap(Optional::stream)
            .toList();
    AtomicBoolean begun = new AtomicBoolean();
    return new Refinement(
        knobs,
        tolerance,
        // The first run is made whatever it costs, so that there is a result.
        levels -> trial(method + " " + levels, begun.getAndSet(true) ? budget : monitor),
        round -> monitor.note("round " + ++rounds + ": " + round));
  }

  private Refinement.Trial trial(String method, Monitor watching) {
    List<String> warnings = new ArrayList<>();
    Case own = Case.resolve(given.overriddenBy(Request.of(method).asCarried()), registry);
    Simulation simulation =
        Simulation.run(
            own,
            registry,
            watching.withoutProgress(warnings::add).withProgress(monitor::progress),
            detailed);
    return new Refinement.Trial(
        simulation, simulation.survey(), warnings, simulation.scheme().missedData(true));
  }
}
