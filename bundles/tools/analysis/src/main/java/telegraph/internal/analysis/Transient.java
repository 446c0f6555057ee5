package telegraph.internal.analysis;

import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;

/**
 * Growth that no eigenvalue shows. Between walls a wave can swell by many orders on its way, and
 * then leave: upwind advection has harmless eigenvalues up to twice its true limit.
 */
final class Transient {
  /** A stable step may enlarge rough data a little, as the norm here is not quite the energy. */
  private static final double HARMLESS = 10;

  /** These steps bring g into balance with ρ, which is no growth. */
  private static final int SETTLING = 3;

  private Transient() {}

  /** Whether noise swells under this increment, in about the steps that cross the domain. */
  static boolean swells(LineScheme scheme, BandMatrix increment, Monitor monitor) {
    int steps = scheme.problem().isPeriodic() ? 0 : 4 * scheme.space().size();
    double[] state = Vectors.noise(increment.cells() * increment.height());
    double start = Vectors.dot(state, state);
    for (int step = 0; step < steps; step++) {
      monitor.checkpoint();
      Vectors.addTo(state, 1, increment.apply(state));
      double square = Vectors.dot(state, state);
      if (step < SETTLING) {
        start = Math.max(start, square);
      } else if (!(square <= HARMLESS * HARMLESS * start)) {
        return true;
      }
    }
    return false;
  }
}
