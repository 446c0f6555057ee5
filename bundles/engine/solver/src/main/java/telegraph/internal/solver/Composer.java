package telegraph.internal.solver;

import telegraph.internal.line.LineComposer;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;

/** The one place in the solver that knows the dimensions. */
public final class Composer {
  private Composer() {}

  public static Scheme compose(Case settings, Registry registry) {
    return settings.problem() instanceof PlaneProblem
        ? PlaneComposer.compose(settings, registry)
        : LineComposer.compose(settings, registry);
  }

  /** About the heap that a run will take, before anything is composed. */
  public static double bytes(Case settings) {
    return settings.problem() instanceof PlaneProblem
        ? telegraph.internal.plane.Footprint.bytes(settings)
        : telegraph.internal.line.Footprint.bytes(settings, 0);
  }
}
