package telegraph.internal.accuracy;

import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;

/**
 * How a second run differs from the first: in its mesh, its ordinates and its steps. It takes the
 * usual parts, so it also sees what an unusual one spoils.
 *
 * @param cells a factor of those along each axis
 * @param degree what is added to it
 * @param ordinates a factor of their count
 * @param step a factor of an implicit one; an explicit one is the stable step
 */
record Variation(double cells, int degree, double ordinates, double step) {
  private static final int MOST_DEGREE = 10;
  private static final int MOST_DEGREE_IN_PLANE = 6;

  static Variation finer(Case settings) {
    double ordinates = isPlane(settings) ? 1.5 : 2;
    return canRaiseDegree(settings)
        ? new Variation(1, 1, ordinates, 0.5)
        : new Variation(1.5, 0, ordinates, 0.5);
  }

  /**
   * At about a third of the cost. The degree rises all the same, as fewer cells would leave a thin
   * layer as it is.
   */
  static Variation coarser(Case settings, long steps) {
    double step = steps < 30 ? 0.5 : 2;
    double fewer = settings.values().containsKey("ordinates") ? 0.52 : 0.44;
    return canRaiseDegree(settings) && settings.cells() > 4
        ? new Variation(fewer, 1, 0.75, step)
        : new Variation(1, settings.degree() > 0 ? -1 : 1, 0.75, step);
  }

  Variation ordinatesAlone() {
    return new Variation(1, 0, ordinates, 1);
  }

  Variation stepsAlone() {
    return new Variation(1, 0, 1, step);
  }

  /** The case of the second run, whose steps are automatic and so follow the data. */
  Case of(Case first, Registry registry) {
    Request request =
        first
            .carried()
            .without("tolerance", "snapshots", "exact", "steps")
            .with("dt", "auto")
            .with("degree", String.valueOf(first.degree() + degree))
            .with(
                "cells",
                scaled(first.cells())
                    + (first.problem() instanceof PlaneProblem plane
                        ? "x" + scaled(plane.grid().ny())
                        : ""));
    if (first.values().containsKey("ordinates")) {
      long pairs = Math.round(first.ordinates() / 2 * ordinates - (ordinates < 1 ? 0.25 : 0));
      long most = isPlane(first) ? 16 : 128;
      pairs = pairs > most ? most * 3 / 4 : pairs < 1 ? 2 : pairs;
      request = request.with("ordinates", String.valueOf(2 * pairs));
    }
    for (Kind kind : first.kinds()) {
      boolean needed = kind == Kind.VELOCITIES || kind == Kind.STABILIZATION && first.isGraded();
      if (!needed && registry.find(kind, kind.defaultName()).isPresent()) {
        request = request.without(kind.key(), "lambda");
        request = kind == Kind.MESH ? request.with("cuts", "none") : request;
      }
    }
    return Case.continued(request.asCarried(), first.startsFromZero(), Request.EMPTY, registry);
  }

  private String scaled(int count) {
    return String.valueOf(Math.max(1, Math.round(count * cells)));
  }

  private static boolean canRaiseDegree(Case settings) {
    return settings.degree() < (isPlane(settings) ? MOST_DEGREE_IN_PLANE : MOST_DEGREE);
  }

  private static boolean isPlane(Case settings) {
    return settings.problem() instanceof PlaneProblem;
  }
}
