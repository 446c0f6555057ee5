package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * A wall's terms in the kinetic equations. A mismatch δₖ adds −n·v·Λδ/ε to fₜ: its mean goes to ρₜ,
 * and the rest to gₜ. A mirror has δₖ = f₋ₖ − fₖ on the incoming ordinates. An inflow has b̃ₖ − fₖ
 * there, and θ times the flux-weighted mean of that on the outgoing ones, which makes it hold ρ =
 * b∞ in the diffusion limit.
 */
final class KineticWall {
  private final WallTerms wall;
  private final Angles angles;
  private final double epsilon;

  /** 1 − θ, kept as a number of its own: next to 1 it would be lost at ε = 1e-18. */
  private final double resolved;

  /** b̃ₖ = (1 − θ)·bₖ + θ·b∞. */
  private final List<Field> inflow = new ArrayList<>();

  KineticWall(WallTerms wall, Angles angles, double epsilon, Data data) {
    this.wall = wall;
    this.angles = angles;
    this.epsilon = epsilon;
    resolved = wall.resolution(epsilon);
    Field far = angles.farDensity(wall, data);
    for (Field b : angles.inflow(wall, data)) {
      inflow.add(far.plus(resolved, b.minus(far)));
    }
  }

  Field densityRate(Distribution f) {
    return wall.reflects()
        ? f.current()
            .under(wall.lift())
            .times(wall.normal())
            .plus(-resolved / epsilon * angles.halfSpeed(), f.rho().under(wall.spread()))
        : mismatch(f).under(wall.lift()).times(resolved / epsilon);
  }

  /** ε times what g itself adds to the rate of each ordinate. */
  List<Field> streaming(Distribution f) {
    Field current = f.current().kept();
    List<Field> terms = new ArrayList<>();
    for (int k = 0; k < angles.size(); k++) {
      double speed = Math.abs(angles.v(k));
      Field g = f.g().get(k);
      Field term;
      if (wall.reflects()) {
        term =
            current
                .times(-wall.normal())
                .plus(isIncoming(k) ? speed : 0, f.g().get(angles.size() - 1 - k).minus(g));
      } else {
        term =
            isIncoming(k)
                ? incoming(f).times(resolved).plus(-speed, g)
                : incoming(f).times(resolved + outgoingShare(k));
      }
      terms.add(term.under(wall.lift()));
    }
    return terms;
  }

  /** ε² times what ρ and the inflow add to the rate of each ordinate. */
  List<Field> forces(Field rho) {
    Field mean = densityMismatch(rho).under(wall.lift()).kept();

    List<Field> terms = new ArrayList<>();
    for (int k = 0; k < angles.size(); k++) {
      terms.add(
          isIncoming(k)
              ? mean.times(-resolved)
                  .plus(
                      Math.abs(angles.v(k)),
                      inflow.get(k).minus(rho.kept()).under(wall.lift()).kept())
              : mean.times(-resolved - outgoingShare(k)));
    }
    return terms;
  }

  Field current(Distribution f) {
    return wall.reflects()
        ? Field.ZERO
        : f.current().plus(-wall.normal() * resolved / epsilon, mismatch(f));
  }

  /** ⟨|v|(b̃ − f)⟩ over the incoming ordinates. */
  private Field mismatch(Distribution f) {
    return densityMismatch(f.rho()).plus(-epsilon, incoming(f));
  }

  private Field densityMismatch(Field rho) {
    return angles.flux(inflow, -wall.normal()).plus(-angles.halfSpeed(), rho.kept());
  }

  private Field incoming(Distribution f) {
    return wall.normal() < 0 ? f.rightward() : f.leftward();
  }

  private boolean isIncoming(int k) {
    return wall.normal() * angles.v(k) < 0;
  }

  private double outgoingShare(int k) {
    return Math.abs(angles.v(k)) * (1 - resolved) / angles.halfSpeed();
  }
}
