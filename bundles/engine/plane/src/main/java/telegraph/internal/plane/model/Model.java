package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.FluxChoice;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.problem.Point;
import telegraph.internal.setup.Kinetics;

/**
 * The choice of an equation, with its parameters.
 *
 * @param epsilon 0 for a model without g
 * @param directions those of transport, and of its diffusion limit
 */
public record Model(
    Kinetics kind, double epsilon, Point velocity, FluxChoice flux, Directions directions) {
  /** The forms that must be assembled for it, and for its limit. */
  public List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    for (int d = 0; d < 2; d++) {
      if (kind != Kinetics.ADVECTION) {
        forms.addAll(List.of(Form.divergence(d, flux), Form.gradient(d, flux)));
      }
      forms.addAll(
          switch (kind) {
            case ADVECTION -> List.of(advection(d));
            case TELEGRAPH -> List.of(Form.jumps(d, 0), Form.jumps(d, 1));
            case TRANSPORT -> List.of(Form.upwind(d, 1), Form.upwind(d, -1));
            default -> List.<Form>of();
          });
    }
    if (kind != Kinetics.ADVECTION) {
      forms.addAll(List.of(Form.interfacePenalty(epsilon), Form.interfacePenalty(0)));
    }
    return forms.stream().distinct().toList();
  }

  /** The equation of the limit ε → 0. */
  public Model limit() {
    return hasG() ? new Model(Kinetics.HEAT, 0, velocity, flux, directions) : this;
  }

  /** A model with fewer fields whose stable step is about this one's, on any mesh. */
  public Model standIn() {
    return new Model(kind, epsilon, velocity, flux, directions.withTwoSpeeds());
  }

  /** One with still fewer, which serves only on whole cells of this size. */
  public Model standInOnCells(double dx, double dy) {
    return new Model(kind, epsilon, velocity, flux, directions.diagonal(dx, dy));
  }

  /** Whether g is among the unknowns. */
  public boolean hasG() {
    return kind.relaxes();
  }

  /** Whether the fields of g belong to directions, and not to the axes. */
  public boolean isKinetic() {
    return kind == Kinetics.TRANSPORT;
  }

  public int fields() {
    return isKinetic() ? 1 + directions.size() : hasG() ? 3 : 1;
  }

  /** The factor of the diffusion coefficient 1/σ. */
  public double meanSquare() {
    return directions.size() == 0 ? 1 : directions.meanSquare();
  }

  /** The energy is half the sum, over the fields, of the squared norm of this times the field. */
  public double energyScale(int field) {
    return field == 0
        ? 1
        : isKinetic() ? epsilon * Math.sqrt(directions.weight(field - 1)) : epsilon;
  }

  /** What a field adds to the current j_d. */
  public double currentWeight(int field, int axis) {
    return field == 0
        ? 0
        : isKinetic()
            ? directions.weight(field - 1) * directions.v(field - 1, axis)
            : field == 1 + axis ? 1 : 0;
  }

  /** The value of a field in the state that carries j_d = 1, and nothing else. */
  public double unitCurrent(int field, int axis) {
    return isKinetic() && field > 0
        ? directions.v(field - 1, axis) / meanSquare()
        : currentWeight(field, axis);
  }

  /** The time in which a wave of this wave number changes, within a small factor. */
  public double timeScale(double waveNumber, double scattering) {
    return kind == Kinetics.ADVECTION
        ? 1 / (waveNumber * Math.max(1e-100, speed()))
        : (epsilon + scattering / meanSquare() / waveNumber) / waveNumber;
  }

  /** The time after which no wave is left: they decay like exp(−σt/2ε²), here to e⁻⁴⁰. */
  public double lifetimeOfWaves(double scattering) {
    return kind == Kinetics.ADVECTION
        ? Double.POSITIVE_INFINITY
        : 80 * epsilon * epsilon / scattering;
  }

  /** That of advection. */
  public double speed() {
    return Math.hypot(velocity.x(), velocity.y());
  }

  public String name() {
    return kind.key();
  }

  /** Whether it is the diffusion limit. */
  public boolean diffuses() {
    return kind == Kinetics.HEAT;
  }

  Form advection(int d) {
    return Form.streaming(d, d == 0 ? velocity.x() : velocity.y(), Form.bias(flux.advection()));
  }
}
