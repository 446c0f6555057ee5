package telegraph.internal.analysis;

import telegraph.internal.monitor.Monitor;
import telegraph.internal.stepper.Passes;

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

  /** Whether noise swells under this step, in about the steps that cross the domain. */
  static boolean swells(Matrices matrices, double dt, Monitor monitor) {
    if (matrices.crossing() == 0) {
      return false;
    }
    Passes noise = matrices.noise(dt);
    double[] state = new double[matrices.size()];
    double start = 0;
    for (int step = 0; step <= matrices.crossing(); step++) {
      monitor.checkpoint();
      noise.store(state);
      double square = matrices.square(state);
      if (step <= SETTLING) {
        start = Math.max(start, square);
      } else if (!(square <= HARMLESS * HARMLESS * start)) {
        return true;
      }
      noise.pass();
    }
    return false;
  }
}
