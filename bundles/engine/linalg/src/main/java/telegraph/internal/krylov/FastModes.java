package telegraph.internal.krylov;

import java.util.function.UnaryOperator;
import telegraph.internal.linalg.Vectors;

/**
 * The modes that change much in every step. They may last all the same: a tableau that is not
 * L-stable only flips the sign of a stiff g, and a step at its limit only turns a mode. The power
 * method on E·(I + E) finds them, since it loses both the slow modes and those that die.
 */
final class FastModes {
  // A few rounds show whether any of them lasts, and more say how long.
  private static final int SURVEY = 4;
  private static final int CLOSE_LOOK = 24;
  private static final double SUSPECT = 0.85;

  /** The least change in a step, relative to the mode, that is much. */
  private static final double FAST = 0.3;

  /** e⁻⁴⁰ is below round-off, and the factor may be a little low. */
  private static final double DECAY = 80;

  private FastModes() {}

  /** About how many steps it takes until they are gone; infinite if they seem to stay. */
  static double lifetime(LinearStep e, UnaryOperator<double[]> gram, Runnable checkpoint) {
    Round round = new Round(new double[0], Vectors.noise(e.size())).after(SURVEY, e, checkpoint);
    double factor = round.factor(gram);
    if (factor > SUSPECT) {
      round = round.after(CLOSE_LOOK, e, checkpoint);
      // The energy of a mode that turns swings up and down, so take the mean.
      double logarithms = 0;
      for (int k = 0; k < CLOSE_LOOK; k++) {
        round = round.after(1, e, checkpoint);
        logarithms += Math.log(round.factor(gram));
      }
      factor = Math.exp(logarithms / CLOSE_LOOK);
    }
    return factor < 1 ? DECAY / (1 - factor) : Double.POSITIVE_INFINITY;
  }

  /** A vector whose peak is 1, or which is zero, and what a step makes of it. */
  private record Round(double[] mode, double[] stepped) {
    Round after(int rounds, LinearStep e, Runnable checkpoint) {
      Round round = this;
      for (int k = 0; k < rounds; k++) {
        checkpoint.run();
        double[] change = e.apply(round.stepped);
        double peak = change[peak(change)];
        double[] next = Vectors.scaled(peak == 0 ? 0 : 1 / peak, change);
        round = new Round(next, e.apply(next));
        Vectors.addTo(round.stepped, 1, next);
      }
      return round;
    }

    /** What the step has left. The energy may not see g, but a flip shows at the peak. */
    double factor(UnaryOperator<double[]> gram) {
      double[] change = stepped.clone();
      Vectors.addTo(change, -1, mode);
      double norm = Arnoldi.norm(gram, mode);
      boolean fast = Arnoldi.norm(gram, change) > FAST * norm;
      return Math.max(fast ? Arnoldi.norm(gram, stepped) / norm : 0, -stepped[peak(mode)]);
    }
  }

  private static int peak(double[] x) {
    int peak = 0;
    for (int i = 1; i < x.length; i++) {
      peak = Math.abs(x[i]) > Math.abs(x[peak]) ? i : peak;
    }
    return peak;
  }
}
