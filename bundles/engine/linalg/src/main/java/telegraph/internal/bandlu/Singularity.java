package telegraph.internal.bandlu;

import telegraph.internal.linalg.Vectors;

/**
 * Tells a singular matrix from a badly scaled one, which the size of a pivot cannot.
 *
 * <p>The factors are exact for A + δA, with |δA| about u·|L||U| for the unit round-off u. Take w =
 * A⁻ᵀs for a random s, and z = A⁻¹·sign(w). If A is nearly singular, these are its null vectors.
 * Round-off changes wᵀAz = ‖w‖₁ by up to u·|w|ᵀ|L||U||z|, and A is singular if that is as large.
 */
final class Singularity {
  /** Lines have size one, so a solution for noise that is below this leaves no doubt. */
  private static final double HARMLESS = 1e8;

  /** The entries come with a few roundings of their own. */
  private static final double ROUND_OFF = 8 * Math.ulp(1.0);

  private Singularity() {}

  static boolean isWithinRoundOff(Factors factors) {
    double[] z = Vectors.noise(factors.size());
    double[] w = z.clone();
    factors.solve(z);
    if (Vectors.maxAbs(z) < HARMLESS) {
      return false;
    }
    factors.solveTransposed(w);
    double norm = 0;
    for (int i = 0; i < w.length; i++) {
      z[i] = Math.signum(w[i]);
      norm += Math.abs(w[i]);
    }
    factors.solve(z);
    double[] rounded = factors.magnitudes(z);
    double sensitivity = 0;
    for (int i = 0; i < w.length; i++) {
      sensitivity += Math.abs(w[i]) / norm * rounded[i];
    }
    return !(ROUND_OFF * sensitivity < 1);
  }
}
