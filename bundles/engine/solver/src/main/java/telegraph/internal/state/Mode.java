package telegraph.internal.state;

import telegraph.internal.scheme.Physics;

/** One Fourier mode: ρ = rhoCos·cos nξ + rhoSin·sin nξ, and g alike, where ξ = k(x − midpoint). */
public record Mode(int n, double rhoCos, double rhoSin, double gCos, double gSin) {
  /** The mode with g = −∂ₓρ, for the domain's lowest wave number k. */
  Mode wellPrepared(double k) {
    return new Mode(n, rhoCos, rhoSin, -n * k * rhoSin, n * k * rhoCos);
  }

  /** The mode after a time t. */
  Mode after(double t, Physics physics, double k) {
    double kappa = n * k;
    return switch (physics.model()) {
      case HEAT -> {
        double decay = Math.exp(-kappa * kappa * t);
        yield new Mode(n, decay * rhoCos, decay * rhoSin, 0, 0);
      }
      case ADVECTION -> {
        double cos = Math.cos(kappa * physics.velocity() * t);
        double sin = Math.sin(kappa * physics.velocity() * t);
        yield new Mode(n, cos * rhoCos - sin * rhoSin, sin * rhoCos + cos * rhoSin, 0, 0);
      }
      case TELEGRAPH -> {
        // Both (rhoSin, gCos) and (rhoCos, −gSin) obey the same pair of equations.
        double[] e = exponential(kappa, physics.epsilon(), t);
        yield new Mode(
            n,
            e[0] * rhoCos - e[1] * gSin,
            e[0] * rhoSin + e[1] * gCos,
            e[2] * rhoSin + e[3] * gCos,
            e[3] * gSin - e[2] * rhoCos);
      }
    };
  }

  /**
   * exp(tA) for A = [0, κ; −κ/ε², −1/ε²], row by row. Neither branch subtracts nearly equal
   * numbers, for a stiff ε or near the double root 2εκ = 1.
   */
  private static double[] exponential(double kappa, double epsilon, double t) {
    double stiffness = 1 / (epsilon * epsilon);
    double discriminant = (1 - 2 * epsilon * kappa) * (1 + 2 * epsilon * kappa);
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant >= 0) {
      double slow = -2 * kappa * kappa / (1 + root);
      double gap = root * stiffness;
      double decay = Math.exp(slow * t);
      double phi = decay * (gap == 0 ? t : -Math.expm1(-gap * t) / gap);
      return new double[] {
        decay - phi * slow,
        phi * kappa,
        -phi * stiffness * kappa,
        decay * Math.exp(-gap * t) + phi * slow
      };
    }
    double omega = root * stiffness / 2;
    double decay = Math.exp(-stiffness * t / 2);
    double cos = decay * Math.cos(omega * t);
    double phi = decay * Math.sin(omega * t) / omega;
    return new double[] {
      cos + phi * stiffness / 2, phi * kappa, -phi * stiffness * kappa, cos - phi * stiffness / 2
    };
  }
}
