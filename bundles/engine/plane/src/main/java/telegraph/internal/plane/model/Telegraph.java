package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * ρₜ + ∇·j = 0 and ε²jₜ + ∇ρ = −σj, with absorption and a source:
 *
 * <pre>
 *   ρₜ     = −Σ_d D^ρ_d·j_d − M⁻¹K·ρ − A·ρ + q
 *   (j_d)ₜ = −Σ_e M⁻¹J_de·j_e/2ε − (D^g_d·ρ + S·j_d)/ε² − A·j_d
 * </pre>
 *
 * With u = n·j, a mirror adds Λu to ρₜ and −Λ(n·u)/ε to jₜ. With m = b − ρ + εu, an open wall adds
 * Λ((1 − θ)·m)/2ε to ρₜ and −Λ(n·(1 + θ)·m)/2ε² to jₜ.
 */
final class Telegraph extends Equations {
  private final List<Pointwise> normal;
  private final Pointwise rhoFromCurrent;
  private final Pointwise rhoFromMismatch;
  private final List<Pointwise> jFromCurrent;
  private final List<Pointwise> jFromMismatch;

  Telegraph(Model model, Terms terms) {
    super(model, terms);
    double eps = model.epsilon();
    normal = terms.weights(WallPlace::normal);
    rhoFromCurrent = terms.weights(wall -> wall.open() == 0 ? 1 : wall.resolution(eps) / 2);
    rhoFromMismatch = terms.weights(wall -> wall.open() * wall.resolution(eps) / (2 * eps));
    jFromCurrent =
        terms.weights(
            (wall, d) -> -wall.normal(d) * (1 - wall.open() * wall.resolution(eps) / 2) / eps);
    jFromMismatch =
        terms.weights((wall, d) -> -wall.normal(d) * wall.open() * (1 - wall.resolution(eps) / 2));
  }

  @Override
  public List<Field> transport(List<Field> u, Data data) {
    List<Shown> j = List.of(terms.show(u.get(1)), terms.show(u.get(2)));
    Field leaving = normalPart(j, normal);
    List<Field> rates = new ArrayList<>();
    rates.add(
        terms.solved(terms.wall(returned(u, leaving, data)).plus(-1, divergence(j, u.get(0)))));
    for (int d = 0; d < 2; d++) {
      Load load = terms.wall(leaving.times(jFromCurrent.get(d)));
      for (int e = 0; e < 2; e++) {
        load = load.plus(-1 / (2 * epsilon()), terms.form(Form.jumps(d, e), j.get(e)));
      }
      rates.add(terms.solved(load));
    }
    return rates;
  }

  @Override
  public List<Field> forces(Field density, Data data) {
    Shown rho = terms.show(density);
    Field mismatch = terms.mismatch(rho, data);
    return IntStream.range(0, 2)
        .mapToObj(
            d ->
                terms
                    .solved(
                        terms.wall(mismatch.times(jFromMismatch.get(d))).plus(-1, gradient(d, rho)))
                    .kept())
        .toList();
  }

  @Override
  public Field outflow(List<Field> u, Data data) {
    Field leaving = normalPart(List.of(terms.show(u.get(1)), terms.show(u.get(2))), normal);
    return leaving.minus(returned(u, leaving, data));
  }

  /** What the wall adds to ρₜ. */
  private Field returned(List<Field> u, Field leaving, Data data) {
    return leaving
        .times(rhoFromCurrent)
        .plus(terms.mismatch(terms.show(u.get(0)), data).times(rhoFromMismatch));
  }
}
