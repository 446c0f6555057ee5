package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * One-speed transport with isotropic scattering on discrete directions, in the micro-macro form f =
 * ρ + ε·g with ⟨g⟩ = 0. With the upwind form U(v) = Σ_d (v_d·Z_d + |v_d|·J_dd/2):
 *
 * <pre>
 *   ρₜ = −Σ_d D^ρ_d⟨v_d·g⟩ − M⁻¹K·ρ − A·ρ + q
 *   gₜ = −(I − ⟨·⟩)·M⁻¹U(v)·g/ε − (Σ_d v_d·D^g_d·ρ + S·g)/ε² − A·g
 * </pre>
 */
final class Transport extends Equations {
  private final Directions directions;
  private final TransportWall wall;

  Transport(Model model, Terms terms) {
    super(model, terms);
    directions = model.directions();
    wall = new TransportWall(terms, directions, model.epsilon());
  }

  @Override
  public List<Field> transport(List<Field> u, Data data) {
    List<Shown> g = u.subList(1, u.size()).stream().map(terms::show).toList();
    TransportWall.Traces traces = wall.traces(terms.show(u.get(0)), g, data);
    List<Shown> current = new ArrayList<>();
    Load mean = terms.wall(wall.sharedStreaming(traces));
    for (int d = 0; d < 2; d++) {
      Shown forward = halfFlux(g, d, 1);
      Shown backward = halfFlux(g, d, -1);
      current.add(terms.show(forward.own().minus(backward.own())));
      mean =
          mean.plus(1, terms.form(Form.upwind(d, 1), forward))
              .plus(1, terms.form(Form.upwind(d, -1), backward));
    }
    List<Field> rates = new ArrayList<>();
    rates.add(
        terms.solved(terms.wall(wall.densityRate(traces)).plus(-1, divergence(current, u.get(0)))));
    Field shared = terms.solved(mean).kept();
    for (int k = 0; k < directions.size(); k++) {
      Load load = terms.wall(wall.streaming(k, traces));
      for (int d = 0; d < 2; d++) {
        double v = directions.v(k, d);
        load = load.plus(-Math.abs(v), terms.form(Form.upwind(d, Math.signum(v)), g.get(k)));
      }
      rates.add(terms.solved(load).plus(shared).times(1 / epsilon()));
    }
    return rates;
  }

  @Override
  public List<Field> forces(Field density, Data data) {
    Shown rho = terms.show(density);
    Field mismatch = terms.mismatch(rho, data);
    Field alongX = terms.solved(gradient(0, rho)).kept();
    Field alongY = terms.solved(gradient(1, rho)).kept();
    List<Field> forces = new ArrayList<>();
    for (int k = 0; k < directions.size(); k++) {
      forces.add(
          terms
              .solved(terms.wall(wall.force(k, mismatch)))
              .kept()
              .plus(-directions.v(k, 0), alongX)
              .plus(-directions.v(k, 1), alongY));
    }
    return forces;
  }

  @Override
  public Field outflow(List<Field> u, Data data) {
    List<Shown> g = u.subList(1, u.size()).stream().map(terms::show).toList();
    return wall.outflow(wall.traces(terms.show(u.get(0)), g, data));
  }

  @Override
  public Field meanOfG(List<Field> u) {
    double[] weights = new double[directions.size()];
    Arrays.setAll(weights, directions::weight);
    return Field.sum(weights, u.subList(1, u.size())).kept();
  }

  /** ⟨|v_d|·g⟩ over the directions that move one way along an axis. */
  private Shown halfFlux(List<Shown> g, int d, int sign) {
    double[] weights = new double[directions.size()];
    Arrays.setAll(weights, k -> directions.weight(k) * Math.max(0, sign * directions.v(k, d)));
    return terms.show(Field.sum(weights, g.stream().map(Shown::own).toList()));
  }
}
