package telegraph.internal.line.model;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import telegraph.api.InputException;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/** ρₜ = (⟨v²⟩ρₓ/σ)ₓ − aρ + q, in the very form that the kinetic scheme takes as ε → 0. */
final class Heat implements Model, Model.Evolution {
  private static final double[] PAPER_CONSTANTS = {0.5, 0.3, 0.0375};

  private final Angles angles;

  Heat(Angles angles) {
    this.angles = angles;
  }

  @Override
  public String name() {
    return "heat";
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public void check(Terms terms) {
    if (terms.medium().scattering().least() == 0) {
      throw new InputException(
          terms.medium().scattering().leastAt()
              + ", but the heat equation needs it positive: a void has no diffusion limit");
    }
  }

  @Override
  public List<Field> transport(Terms terms, List<Field> u, Data data) {
    Field rho = u.get(0).kept();
    Field current = current(terms, rho, data).kept();
    Field rate = current.under(terms.rho()).times(-1);
    for (WallTerms wall : terms.walls()) {
      rate =
          wall.reflects()
              ? rate.plus(wall.normal(), current.under(wall.lift()))
                  .plus(-penalty(wall), rho.under(wall.spread()))
              : rate.plus(penalty(wall), mismatch(wall, rho, data).under(wall.lift()));
    }
    return List.of(rate);
  }

  @Override
  public Field wallCurrent(Terms terms, WallTerms wall, List<Field> u, Data data) {
    return wall.reflects()
        ? Field.ZERO
        : current(terms, u.get(0), data)
            .plus(-wall.normal() * penalty(wall), mismatch(wall, u.get(0), data));
  }

  @Override
  public double timeScale(double waveNumber, double scattering) {
    return scattering / angles.meanSquare() / waveNumber / waveNumber;
  }

  @Override
  public double lifetimeOfWaves(double scattering) {
    return 0;
  }

  @Override
  public double paperStep(double spacing, int degree) {
    return PAPER_CONSTANTS[degree] / (2 * degree + 1) * spacing * spacing / (2 * Math.PI);
  }

  @Override
  public Optional<Evolution> evolution() {
    return Optional.of(this);
  }

  @Override
  public Mode after(Mode mode, double time, double kappa) {
    double decay = Math.exp(-angles.meanSquare() * kappa * kappa * time);
    return new Mode(mode.n(), decay * mode.rhoCos(), decay * mode.rhoSin(), 0, 0);
  }

  /** Fick's law, with the mismatch at each wall that holds ρ weighted by {@code share}. */
  Field current(Terms terms, Field rho, Data data, ToDoubleFunction<WallTerms> share) {
    Field gradient = rho.under(terms.g());
    for (WallTerms wall : terms.walls()) {
      if (!wall.reflects()) {
        gradient =
            gradient.plus(
                wall.normal() * share.applyAsDouble(wall),
                mismatch(wall, rho, data).under(wall.lift()));
      }
    }
    return gradient.under(terms.medium().freePath()).times(-angles.meanSquare());
  }

  private Field current(Terms terms, Field rho, Data data) {
    return current(terms, rho, data, wall -> 1);
  }

  private Field mismatch(WallTerms wall, Field rho, Data data) {
    return angles.farDensity(wall, data).minus(rho);
  }

  /** The limit of (1 − θ)·⟨v⁺⟩/ε. */
  private double penalty(WallTerms wall) {
    return 2 * angles.halfSpeed() / wall.thickness();
  }
}
