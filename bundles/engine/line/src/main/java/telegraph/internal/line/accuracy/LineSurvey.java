package telegraph.internal.line.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.medium.Interfaces;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineReadings;
import telegraph.internal.line.state.LineState;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Reading.Site;
import telegraph.internal.survey.Scales;
import telegraph.internal.survey.Survey;
import telegraph.internal.text.Numbers;

/** The readings of a state on a line, each with the cells that it is taken from. */
public final class LineSurvey {
  /** The rounding errors of a solve or a run, in units of the last place. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final LineScheme scheme;
  private final LineProblem problem;
  private final Mesh mesh;
  private final Scales scales;
  private final LineCells cells;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private LineSurvey(LineScheme scheme, LineState state) {
    this.scheme = scheme;
    problem = scheme.problem();
    mesh = scheme.space().mesh();
    scales = Scales.of(scheme.settings(), scheme.model().velocity());
    cells = new LineCells(scheme, state, scales);
  }

  /**
   * @param earlier the largest that the root mean square of ρ has been
   */
  public static Survey of(LineScheme scheme, LineState state, double earlier) {
    return new LineSurvey(scheme, state).survey(state, earlier);
  }

  private Survey survey(LineState state, double earlier) {
    double mass = state.mass();
    double content = cells.integral(all(), cell -> 1);
    List<Double> probes = LineReadings.probes(scheme, state);
    for (int k = 0; k < probes.size(); k++) {
      probe(problem.probes().get(k), probes.get(k), Math.abs(mass) < 0.99 * content, content);
    }
    boolean conserved = scheme.medium().absorption().most() == 0;
    if (problem.goesPastThePaper()) {
      Balance balance = Balance.of(scheme, state);
      for (int side = 0; side < problem.walls().size(); side++) {
        if (!problem.walls().get(side).reflects()) {
          conserved = false;
          current(side, balance.currents().get(side));
        }
      }
      integrals(state, balance);
    }
    readings.add(
        conserved
            ? new Reading(
                "mass_final", mass, Math.max(content, earlier * problem.length()), 0, Site.NONE)
            : new Reading("mass_final", mass, content, 0, cells.site(all(), cell -> 1)));
    boolean steady = scheme.settings().isSteady() && state.time() == 0;
    double absorption = scheme.medium().absorption().most();
    return new Survey(
        readings,
        cells,
        steady
            ? Double.POSITIVE_INFINITY
            : absorption == 0
                ? 0
                : Math.min(all().mapToDouble(cells::depth).sum(), absorption * state.time()),
        scales.hasFronts(scheme.medium().scattering().most(), state.time()),
        doubts);
  }

  /** Where ρ takes both signs, or a wall holds it, a probe may be zero among larger values. */
  private void probe(double x, double value, boolean signed, double content) {
    int cell = mesh.cellAt(x + Interfaces.NEAR * mesh.spacing());
    boolean held = scales.epsilon() == 0 || !scales.scatters();
    boolean onWall = !problem.isPeriodic() && (x == problem.left() || x == problem.right());
    double own = signed || held && onWall ? cells.density(cell) : Math.abs(value);
    String name = "probe_rho at x = " + Numbers.brief(x);
    readings.add(
        new Reading(
            name,
            value,
            signed ? Math.max(own, content / problem.length()) : own,
            0,
            new Site(own, cells.jump(cell) / own, cell, true)));
    for (int side = -1; side <= 1 && scales.hasManyDirections(); side += 2) {
      double away = Math.abs(x - mesh.position(cell, side)) / cells.size(cell);
      boolean mirror = mesh.isWall(cell, side) && problem.walls().get((side + 1) / 2).reflects();
      if (mesh.isClosed(cell, side) && !mirror && hidesBoundaryLayer(cell, away, value)) {
        doubts.add(
            Doubt.ofTheMesh(
                name
                    + " lies in a boundary layer that its cell, "
                    + Numbers.rounded(cells.freePaths(cell), 2)
                    + " mean free paths wide, does not show"));
      }
    }
  }

  /**
   * Within a mean free path of a wall or an interface, ρ departs from its smooth part by a share of
   * what that changes by in such a path.
   */
  private boolean hidesBoundaryLayer(int cell, double away, double value) {
    double paths = cells.freePaths(cell);
    double change = Math.abs(cells.density(cell) - Math.abs(value)) / paths;
    int nodes = scheme.space().basis().size();
    boolean anisotropic =
        problem.walls().stream()
            .anyMatch(wall -> wall.inflow().filter(b -> b.uses("v")).isPresent());
    return paths > nodes * nodes / 9.0
        && away * paths < 1
        && (anisotropic || change > 0.1 * Math.abs(value));
  }

  /**
   * A current is driven by the fall of ρ over the wall's cell, so the jumps count against that. It
   * is zero if it is far below what ρ at the wall would drive through the whole domain.
   */
  private void current(int side, double value) {
    int cell = side == 0 ? 0 : cells.count() - 1;
    double density = cells.density(cell);
    double own = 2 * scales.epsilon() + cells.resistance(cell);
    double parts = density / (2 * scales.epsilon() + all().mapToDouble(cells::resistance).sum());
    Reading plain = new Reading("", value, parts, 0, Site.NONE);
    double fall = plain.cancels() ? density : Math.min(density, Math.abs(value) * own);
    double jump = Math.max(0, cells.jump(cell) - 100 * ROUNDING * density);
    readings.add(
        new Reading(
            side == 0 ? "current_left" : "current_right",
            value,
            parts,
            ROUNDING * density / own,
            new Site(density, jump / fall, cell, false)));
  }

  private void integrals(LineState state, Balance balance) {
    absorbed("absorbed", balance.absorbed(), 0, cells.count());
    emitted("emitted", balance, 0, cells.count());
    Layering layering = scheme.layering();
    double[] rho = state.field(0);
    for (int layer = 0; layer < layering.count() && problem.hasRegions(); layer++) {
      int from = layering.start(layer);
      int to = layering.start(layer + 1);
      String of = " of " + layering.layer(layer).label();
      readings.add(
          new Reading(
              "mean_rho" + of,
              balance.integral(rho, from, to),
              cells.integral(IntStream.range(from, to), cell -> 1),
              0,
              cells.site(IntStream.range(from, to), cell -> 1)));
      absorbed("absorbed" + of, balance.integral(balance.absorption(), from, to), from, to);
      emitted("emitted" + of, balance, from, to);
    }
  }

  private void absorbed(String name, double value, int from, int to) {
    readings.add(
        new Reading(
            name,
            value,
            cells.integral(IntStream.range(from, to), cells::absorption),
            0,
            cells.site(IntStream.range(from, to), cells::absorption)));
  }

  private void emitted(String name, Balance balance, int from, int to) {
    int nodes = scheme.space().basis().size();
    double parts = 0;
    for (int k = from * nodes; k < to * nodes; k++) {
      parts += Math.abs(balance.emission()[k]) * cells.size(k / nodes) / nodes;
    }
    readings.add(
        new Reading(name, balance.integral(balance.emission(), from, to), parts, 0, Site.NONE));
  }

  private IntStream all() {
    return IntStream.range(0, cells.count());
  }
}
