package telegraph.internal.tolerance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.accuracy.Verdict;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** Chooses how to refine a run with a {@code tolerance}: the stepping, and what kind of mesh. */
public final class Tolerance {
  /** With more stable steps than this on the first mesh, implicit ones are cheaper. */
  private static final double MOST_STABLE_STEPS = 5000;

  /**
   * An even mesh whose errors fall by less in a level has boundary layers, and is better graded.
   */
  private static final double BRISK = 6;

  private final Case settings;
  private final Request given;
  private final Registry registry;
  private final Monitor monitor;
  private final boolean detailed;
  private final double tolerance;

  private Tolerance(Case settings, Registry registry, Monitor monitor, boolean detailed) {
    this.settings = settings;
    this.registry = registry;
    this.monitor = monitor;
    this.detailed = detailed;
    given = settings.carried().without("tolerance", "grading");
    tolerance = settings.get(CoreSettings.TOLERANCE);
  }

  /** The finest of the runs. Its settings say what was chosen, and have no tolerance. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    long began = System.nanoTime();
    Tolerance search = new Tolerance(settings, registry, monitor, detailed);
    Refinement.Outcome outcome = search.refine();
    settings.warnings().forEach(monitor::warn);
    outcome.best().warnings().stream()
        .filter(warning -> !warning.startsWith(Verdict.UNRESOLVED))
        .forEach(monitor::warn);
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
                    "ask for a wider tolerance"));
    Verdict verdict =
        new Verdict(
            best.verdict().lasting(),
            Optional.of(doubts),
            Optional.of(new Verdict.Estimate(search.tolerance, outcome.error())));
    verdict.warning().ifPresent(monitor::warn);
    return best.concluded(verdict, (System.nanoTime() - began) / 1e9);
  }

  private Refinement.Outcome refine() {
    if (settings.problem() instanceof PlaneProblem) {
      boolean keeps =
          settings.isSteady()
              || settings.kinds().contains(Kind.VELOCITIES)
              || !settings.hasAutomaticStep();
      return refinement(
              Knob.cells(given, settings),
              keeps ? "" : hasFewStableSteps() ? "stepping=imex leap=off" : "stepping=implicit")
          .refine(0);
    }
    if (!settings.isSteady() && settings.hasAutomaticStep() && hasFewStableSteps()) {
      Refinement even = refinement(Knob.cells(given, settings), "stepping=imex leap=off");
      if (even.best().simulation().verdict().doubts().isEmpty()) {
        Refinement.Outcome outcome = even.refine(BRISK);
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
    return new Refinement(
        knobs,
        tolerance,
        levels -> {
          List<String> warnings = new ArrayList<>();
          Case own =
              Case.resolve(
                  given.overriddenBy(Request.of(method + " " + levels).asCarried()), registry);
          Simulation simulation =
              Simulation.run(
                  own,
                  registry,
                  monitor.withoutProgress(warnings::add).withProgress(monitor::progress),
                  detailed);
          return new Refinement.Trial(
              simulation,
              simulation.survey(),
              warnings,
              simulation.verdict().lasting().stream().anyMatch(Doubt::isOfTheMesh));
        });
  }
}
