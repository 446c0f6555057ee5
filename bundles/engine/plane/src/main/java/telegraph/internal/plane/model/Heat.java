package telegraph.internal.plane.model;

import java.util.List;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.plane.medium.Material;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * ρₜ = ∇·(⟨v²⟩∇ρ/σ) − aρ + q, in the very form that the kinetic schemes take as ε → 0. An open wall
 * holds ρ = b, with the penalty τ = 2⟨v⁺⟩/σh:
 *
 * <pre>
 *   j_d = −⟨v²⟩·S⁻¹(D^g_d·ρ + Λ_open(n_d·(b − ρ)))
 *   ρₜ  = −Σ_d D^ρ_d·j_d − M⁻¹K·ρ + Λ_reflecting(n·j) + Λ_open(τ·(b − ρ)) − A·ρ + q
 * </pre>
 */
final class Heat extends Equations {
  private final Coefficient conductivity;
  private final List<Pointwise> openNormal;
  private final List<Pointwise> closedNormal;
  private final Pointwise penalty;

  Heat(Model model, Terms terms) {
    super(model, terms);
    Material scattering = terms.medium().scattering();
    if (scattering.least() == 0) {
      throw new InputException(
          scattering.leastAt()
              + ", but the heat equation needs it positive: a void has no diffusion limit");
    }
    conductivity = scattering.operator().inverse().scaled(model.meanSquare());
    openNormal = terms.weights((wall, d) -> wall.open() * wall.normal(d));
    closedNormal = terms.weights((wall, d) -> (1 - wall.open()) * wall.normal(d));
    Directions directions = model.directions();
    penalty =
        terms.weights(
            wall ->
                wall.open() == 0
                    ? 0
                    : (directions.size() == 0 ? 1 : 2 * TransportWall.halfSpeed(directions, wall))
                        / wall.thickness());
  }

  @Override
  public List<Field> transport(List<Field> u, Data data) {
    List<Shown> j = current(u.get(0), data, openNormal).stream().map(terms::show).toList();
    Field atWall = normalPart(j, closedNormal).plus(held(u, data));
    return List.of(terms.solved(terms.wall(atWall).plus(-1, divergence(j, u.get(0)))));
  }

  @Override
  public Field outflow(List<Field> u, Data data) {
    List<Shown> j = current(u.get(0), data, openNormal).stream().map(terms::show).toList();
    return normalPart(j, openNormal).minus(held(u, data));
  }

  /** Fick's law, with these weights in place of n_d at the open walls. */
  List<Field> current(Field density, Data data, List<Pointwise> normal) {
    Shown rho = terms.show(density);
    Field mismatch = terms.mismatch(rho, data);
    return IntStream.range(0, 2)
        .mapToObj(
            d ->
                terms
                    .solved(gradient(d, rho).plus(1, terms.wall(mismatch.times(normal.get(d)))))
                    .under(conductivity)
                    .times(-1))
        .toList();
  }

  private Field held(List<Field> u, Data data) {
    return terms.mismatch(terms.show(u.get(0)), data).times(penalty);
  }
}
