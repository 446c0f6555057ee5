package telegraph.internal.line.model;

import java.util.List;
import java.util.Optional;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/** ρₜ + νρₓ = −aρ + q. */
record Advection(double velocity) implements Model, Model.Evolution {
  @Override
  public String name() {
    return "advection";
  }

  @Override
  public List<Blend> derivatives(FluxChoice flux) {
    Blend blend = velocity < 0 ? flux.advection().dual() : flux.advection();
    return List.of(blend, blend);
  }

  @Override
  public void check(Terms terms) {
    for (WallTerms wall : terms.walls()) {
      if (wall.reflects() && isInlet(wall)) {
        throw new InputException(
            "model=advection has one velocity, and so nothing to reflect: make the "
                + (wall.normal() < 0 ? "left" : "right")
                + " wall, where the flow enters, vacuum or an inflow");
      }
    }
  }

  @Override
  public List<Field> transport(Terms terms, List<Field> u, Data data) {
    Field rho = u.get(0).kept();
    Field rate = rho.under(terms.rho()).times(-velocity);
    for (WallTerms wall : terms.walls()) {
      if (isInlet(wall)) {
        rate = rate.plus(Math.abs(velocity), inflow(wall, data).minus(rho).under(wall.lift()));
      }
    }
    return List.of(rate);
  }

  @Override
  public Field wallCurrent(Terms terms, WallTerms wall, List<Field> u, Data data) {
    return (isInlet(wall) ? inflow(wall, data) : u.get(0)).times(velocity);
  }

  @Override
  public double timeScale(double waveNumber, double scattering) {
    return 1 / (waveNumber * Math.max(1e-100, Math.abs(velocity)));
  }

  @Override
  public double lifetimeOfWaves(double scattering) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double paperStep(double spacing, int degree) {
    return Kinetic.paperLength(spacing, degree) / Math.abs(velocity);
  }

  @Override
  public Optional<Evolution> evolution() {
    return Optional.of(this);
  }

  @Override
  public Mode after(Mode mode, double time, double kappa) {
    double cos = Math.cos(kappa * velocity * time);
    double sin = Math.sin(kappa * velocity * time);
    return new Mode(
        mode.n(),
        cos * mode.rhoCos() - sin * mode.rhoSin(),
        sin * mode.rhoCos() + cos * mode.rhoSin(),
        0,
        0);
  }

  @Override
  public Mode sine(double k) {
    return new Mode(1, 0, 1, 1, 0);
  }

  private boolean isInlet(WallTerms wall) {
    return wall.normal() * velocity < 0;
  }

  private Field inflow(WallTerms wall, Data data) {
    return wall.inflow(Math.abs(velocity), data);
  }
}
