package telegraph.internal.line.model;

import java.util.List;
import java.util.Optional;
import telegraph.api.Ordinates;
import telegraph.internal.program.Field;

/**
 * ρₜ + jₓ = 0 and ε²jₜ + ρₓ = −σj, with absorption and a source: the kinetic model with v = ±1,
 * where gₖ = vₖ·j. The scheme is that of Petri, Ortleb, Birke, Engwer and Ranocha (2026).
 */
final class Telegraph extends Kinetic implements Model.Evolution {
  static final Angles STREAMS =
      new Angles(Ordinates.of(new double[] {-1, 1}, new double[] {0.5, 0.5}));

  Telegraph(double epsilon) {
    super(epsilon, STREAMS);
  }

  @Override
  public String name() {
    return "telegraph";
  }

  @Override
  public int fields() {
    return 2;
  }

  @Override
  List<Field> onOrdinates(List<Field> stored) {
    return List.of(stored.get(0).times(-1), stored.get(0));
  }

  @Override
  List<Field> stored(List<Field> onOrdinates) {
    return onOrdinates.subList(1, 2);
  }

  /** Left as a formula, it merges with the one ordinate's own term into the dissipation B·j. */
  @Override
  Field shared(Field term) {
    return term;
  }

  @Override
  public double energyScale(int field) {
    return field == 0 ? 1 : epsilon();
  }

  @Override
  public double[] currentWeights() {
    return new double[] {1};
  }

  @Override
  public double[] unitCurrent() {
    return new double[] {1};
  }

  @Override
  public Optional<Evolution> evolution() {
    return Optional.of(this);
  }

  /** Both (rhoSin, gCos) and (rhoCos, −gSin) obey the same pair of equations. */
  @Override
  public Mode after(Mode mode, double time, double kappa) {
    double[] e = exponential(kappa, epsilon(), time);
    return new Mode(
        mode.n(),
        e[0] * mode.rhoCos() - e[1] * mode.gSin(),
        e[0] * mode.rhoSin() + e[1] * mode.gCos(),
        e[2] * mode.rhoSin() + e[3] * mode.gCos(),
        e[3] * mode.gSin() - e[2] * mode.rhoCos());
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
