package telegraph.internal.accuracy;

import java.util.EnumMap;
import java.util.Map;
import telegraph.api.Settings;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;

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

  static Variation finer(Setup first) {
    double ordinates = first.isPlane() ? 1.5 : 2;
    return canRaiseDegree(first) || isRefined(first)
        ? new Variation(1, 1, ordinates, 0.5)
        : new Variation(1.5, 0, ordinates, 0.5);
  }

  /**
   * At about a third of the cost. The degree rises all the same, as fewer cells would leave a thin
   * layer as it is.
   */
  static Variation coarser(Setup first, long steps) {
    double step = steps < 30 ? 0.5 : 2;
    double fewer = first.method().ordinates().isPresent() ? 0.52 : 0.44;
    return canRaiseDegree(first) && first.cells() > 4 && !isRefined(first)
        ? new Variation(fewer, 1, 0.75, step)
        : new Variation(1, first.degree() > 0 ? -1 : 1, 0.75, step);
  }

  Variation ordinatesAlone() {
    return new Variation(1, 0, ordinates, 1);
  }

  Variation stepsAlone() {
    return new Variation(1, 0, 1, step);
  }

  /** That of the second run, whose steps are automatic and so follow the data. */
  Setup of(Setup first, Registry registry) {
    Map<Kind, Method.Choice> parts = new EnumMap<>(first.method().parts());
    parts.remove(Kind.MESH);
    parts.replaceAll(
        (kind, own) ->
            kind == Kind.VELOCITIES
                    || kind == Kind.LAW
                    || kind == Kind.TABLEAU && first.kinds().contains(Kind.LAW)
                    || kind == Kind.STABILIZATION && first.isGraded()
                ? own
                : registry
                    .find(kind, kind.defaultName(), first.isOnPieces())
                    .map(usual -> new Method.Choice(usual, Settings.defaults()))
                    .orElse(own));
    Method method =
        first
            .method()
            .withParts(parts)
            .withDegree(first.degree() + degree)
            .withSteps(Steps.automatic(1));
    if (method.ordinates().isPresent()) {
      int pairs = (int) Math.round(first.ordinates() / 2 * ordinates - (ordinates < 1 ? 0.25 : 0));
      int most = first.isPlane() ? 16 : 128;
      method = method.withOrdinates(2 * (pairs > most ? most * 3 / 4 : pairs < 1 ? 2 : pairs));
    }
    return first.with(method).withCellsTimes(cells);
  }

  /** A tree holds for its own cells only. */
  private static boolean isRefined(Setup setup) {
    return setup.method().tree().isPresent();
  }

  private static boolean canRaiseDegree(Setup setup) {
    return setup.degree() < (setup.isPlane() ? MOST_DEGREE_IN_PLANE : MOST_DEGREE);
  }
}
