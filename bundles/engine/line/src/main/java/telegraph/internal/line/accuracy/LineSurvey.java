package telegraph.internal.line.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.medium.Interfaces;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineReadings;
import telegraph.internal.line.state.LineState;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.survey.Cells;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Scales;
import telegraph.internal.text.Numbers;

/** The readings of a state on a line, each with the size that it is judged by. */
public final class LineSurvey {
  private final DiscreteLine discrete;
  private final LineProblem problem;
  private final Mesh mesh;
  private final Scales scales;
  private final IntToDoubleFunction scattering;
  private final IntToDoubleFunction absorption;

  public LineSurvey(DiscreteLine discrete) {
    this.discrete = discrete;
    problem = discrete.problem();
    mesh = discrete.space().mesh();
    scales = Scales.of(discrete.setup(), discrete.model().velocity());
    scattering = means(discrete.medium().scattering());
    absorption = means(discrete.medium().absorption());
  }

  /** The width of a cell in lengths of attenuation. */
  public double depth(int cell) {
    double a = absorption.applyAsDouble(cell);
    return a == 0 ? 0 : size(cell) * scales.attenuation(scattering.applyAsDouble(cell), a);
  }

  /**
   * @param earlier the largest that the root mean square of ρ has been
   */
  public List<Reading> of(LineState state, double earlier) {
    Cells cells = cells(state);
    List<Reading> readings = new ArrayList<>();
    List<Double> probes = LineReadings.probes(discrete, state, 0);
    boolean signed = Math.abs(state.mass()) < 0.99 * cells.content();
    for (int k = 0; k < probes.size(); k++) {
      readings.add(probe(cells, problem.probes().get(k), probes.get(k), signed));
    }
    boolean conserved = discrete.medium().absorption().most() == 0;
    if (problem.goesPastThePaper()) {
      Balance balance = Balance.of(discrete, state);
      for (int side = 0; side < problem.walls().size(); side++) {
        if (!problem.walls().get(side).reflects()) {
          conserved = false;
          readings.add(current(cells, side, balance.currents().get(side)));
        }
      }
      readings.addAll(rates(cells, "", balance, 0, mesh.cells()));
      Layering layering = discrete.layering();
      double[] rho = state.field(0);
      for (int layer = 0; layer < layering.count() && problem.hasRegions(); layer++) {
        int from = layering.start(layer);
        int to = layering.start(layer + 1);
        String of = " of " + layering.layer(layer).label();
        readings.add(
            cells.integral(
                "mean_rho" + of,
                balance.integral(rho, from, to),
                IntStream.range(from, to),
                cell -> 1));
        readings.addAll(rates(cells, of, balance, from, to));
      }
    }
    readings.add(
        new Reading(
            "mass_final",
            state.mass(),
            Math.max(cells.content(), conserved ? earlier * problem.length() : 0),
            true));
    return readings;
  }

  private Cells cells(LineState state) {
    Quadrature basis = discrete.space().basis();
    int block = discrete.equations().block();
    double[] densities = new double[mesh.cells()];
    for (int cell = 0; cell < densities.length; cell++) {
      for (int node = 0; node < basis.size(); node++) {
        densities[cell] += basis.weight(node) / 2 * Math.abs(state.values()[cell * block + node]);
      }
    }
    double most = discrete.medium().absorption().most();
    return new Cells(
        all().mapToDouble(this::size).toArray(),
        densities,
        discrete.setup().isSteady() && state.time() == 0
            ? Double.POSITIVE_INFINITY
            : Math.min(all().mapToDouble(this::depth).sum(), most * state.time()),
        scales.hasFronts(discrete.medium().scattering().most(), state.time()));
  }

  /** Where ρ takes both signs, or a wall holds it, a probe may be zero among larger values. */
  private Reading probe(Cells cells, double x, double value, boolean signed) {
    int cell = mesh.cellAt(x + Interfaces.NEAR * mesh.spacing());
    boolean held = scales.epsilon() == 0 || !scales.scatters();
    boolean onWall = !problem.isPeriodic() && (x == problem.left() || x == problem.right());
    double own = signed || held && onWall ? cells.density(cell) : Math.abs(value);
    double parts = signed ? Math.max(own, cells.content() / problem.length()) : own;
    return cells.probe("probe_rho at x = " + Numbers.brief(x), value, parts, own);
  }

  /** A current is zero if it is far below what ρ at the wall would drive through the domain. */
  private Reading current(Cells cells, int side, double value) {
    double density = cells.density(side == 0 ? 0 : mesh.cells() - 1);
    double resistance =
        all()
            .mapToDouble(
                cell ->
                    size(cell)
                        * scales.resistance(
                            scattering.applyAsDouble(cell), absorption.applyAsDouble(cell)))
            .sum();
    return cells.flow(
        side == 0 ? "current_left" : "current_right",
        value,
        density / (2 * scales.epsilon() + resistance),
        density);
  }

  private List<Reading> rates(Cells cells, String of, Balance balance, int from, int to) {
    int nodes = discrete.space().basis().size();
    double emission = 0;
    for (int k = from * nodes; k < to * nodes; k++) {
      emission += Math.abs(balance.emission()[k]) * size(k / nodes) / nodes;
    }
    return List.of(
        cells.integral(
            "absorbed" + of,
            balance.integral(balance.absorption(), from, to),
            IntStream.range(from, to),
            absorption),
        new Reading(
            "emitted" + of, balance.integral(balance.emission(), from, to), emission, true));
  }

  private IntToDoubleFunction means(Medium.Coefficient coefficient) {
    if (coefficient.least() == coefficient.most()) {
      return cell -> coefficient.most();
    }
    Quadrature basis = discrete.space().basis();
    double[] means = new double[mesh.cells()];
    for (int cell = 0; cell < means.length; cell++) {
      var row = coefficient.operator().row(cell);
      for (int node = 0; node < basis.size(); node++) {
        means[cell] += basis.weight(node) / 2 * Math.abs(row.get(node, 0, node));
      }
    }
    return cell -> means[cell];
  }

  private double size(int cell) {
    return mesh.fraction(cell) * mesh.spacing();
  }

  private IntStream all() {
    return IntStream.range(0, mesh.cells());
  }
}
