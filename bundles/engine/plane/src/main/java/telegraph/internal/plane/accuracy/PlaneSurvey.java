package telegraph.internal.plane.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.plane.DiscretePlane;
import telegraph.internal.plane.forms.WallPoint;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.Balance;
import telegraph.internal.plane.state.PlaneReadings;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Point;
import telegraph.internal.problem.Zone;
import telegraph.internal.survey.Cells;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Scales;
import telegraph.internal.text.Numbers;

/** The readings of a state in the plane, each with the size that it is judged by. */
public final class PlaneSurvey {
  private final DiscretePlane discrete;
  private final PlaneProblem problem;
  private final PieceMesh mesh;
  private final Scales scales;
  private final IntToDoubleFunction absorption;
  private final Cells cells;
  private final List<Reading> readings = new ArrayList<>();

  private PlaneSurvey(DiscretePlane discrete, PlaneState state) {
    this.discrete = discrete;
    problem = discrete.problem();
    mesh = discrete.space().mesh();
    scales = Scales.of(discrete.setup(), discrete.model().speed());
    absorption = discrete.medium().absorption().means();
    double[] areas = new double[mesh.pieces()];
    Arrays.setAll(areas, mesh::area);
    double[] densities = new double[areas.length];
    int block = discrete.equations().block();
    for (int piece = 0; piece < areas.length; piece++) {
      double squares = 0;
      for (int k = piece * block; k < piece * block + discrete.space().modes(); k++) {
        squares += state.values()[k] * state.values()[k];
      }
      densities[piece] = Math.sqrt(squares / areas[piece]);
    }
    cells =
        new Cells(
            areas,
            densities,
            discrete.setup().isSteady() && state.time() == 0
                ? Double.POSITIVE_INFINITY
                : discrete.medium().absorption().most() * state.time(),
            scales.hasFronts(discrete.medium().scattering().most(), state.time()));
  }

  /**
   * @param earlier the largest that the root mean square of ρ has been
   */
  public static List<Reading> of(DiscretePlane discrete, PlaneState state, double earlier) {
    return new PlaneSurvey(discrete, state).readings(state, earlier);
  }

  private List<Reading> readings(PlaneState state, double earlier) {
    double mass = state.mass();
    double content = cells.content();
    List<Double> probes = PlaneReadings.of(problem, state, discrete::balance).probes().get(0);
    for (int k = 0; k < probes.size(); k++) {
      probe(
          problem.probes().get(k),
          probes.get(k),
          Math.abs(mass) < 0.7 * content ? content / mesh.area() : 0);
    }
    if (!problem.isPlain() || problem.hasStructure()) {
      Balance balance = discrete.balance(state);
      PlaneReadings.outflows(problem).forEach((name, faces) -> outflow(name, balance, faces));
      integrals(state, balance);
    }
    boolean conserved =
        discrete.medium().absorption().most() == 0
            && discrete.equations().terms().wall().stream().allMatch(wall -> wall.open() == 0);
    readings.add(
        new Reading(
            "mass_final", mass, Math.max(content, conserved ? earlier * mesh.area() : 0), true));
    return readings;
  }

  /**
   * Where a wall holds ρ, a probe may be zero among larger values.
   *
   * @param typical the mean of |ρ| if it takes both signs, and else 0
   */
  private void probe(Point point, double value, double typical) {
    double around = cells.density(problem.locate(mesh, point).piece());
    double own = Math.max(Math.abs(value), around);
    String name = "probe_rho at " + Numbers.brief(point.x()) + ":" + Numbers.brief(point.y());
    readings.add(cells.probe(name, value, Math.max(own, typical), own));
  }

  /** It is zero if it is far below what ρ at the wall would drive through the domain. */
  private void outflow(String name, Balance balance, Predicate<Face> faces) {
    double across = Math.max(problem.length(), problem.size() / problem.length());
    double density = 0;
    double flowing = 0;
    double driven = 0;
    for (int k = 0; k < balance.flux().length; k++) {
      WallPoint point = balance.wall().get(k).point();
      if (balance.wall().get(k).open() > 0 && faces.test(point.face())) {
        int piece = point.face().piece();
        double scattering = discrete.medium().scattering().means().applyAsDouble(piece);
        double resistance =
            2 * scales.epsilon()
                + across * scales.resistance(scattering, absorption.applyAsDouble(piece));
        density = Math.max(density, cells.density(piece));
        flowing += point.weight() * Math.abs(balance.flux()[k]);
        driven += point.weight() * cells.density(piece) / resistance;
      }
    }
    readings.add(
        cells.flow(name, balance.outflow(faces), Math.max(flowing, 1e-3 * driven), density));
  }

  private void integrals(PlaneState state, Balance balance) {
    PlaneSpace space = discrete.space();
    double[] masses = space.integrals(state.values(), discrete.model().fields());
    double[] absorbed = space.integrals(balance.absorption(), 1);
    double[] emitted = space.integrals(balance.emission(), 1);
    double[] emission = new double[emitted.length];
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(emitted.length).toList();
    for (int piece = 0; piece < mesh.pieces(); piece++) {
      members.get(mesh.region(piece)).add(piece);
      emission[mesh.region(piece)] +=
          space.firstMoment(piece) * Math.abs(balance.emission()[piece * space.modes()]);
    }
    readings.add(
        cells.integral("absorbed", Arrays.stream(absorbed).sum(), cells.all(), absorption));
    readings.add(
        new Reading("emitted", Arrays.stream(emitted).sum(), Arrays.stream(emission).sum(), true));
    for (int region : PlaneReadings.reported(problem, mesh)) {
      String of = " of " + problem.zones().get(region).name();
      if (problem.zones().get(region) instanceof Zone.Solid) {
        outflow("outflow" + of, balance, face -> face.region() == region);
      } else {
        int[] pieces = members.get(region).build().toArray();
        readings.add(
            cells.integral("mean_rho" + of, masses[region], Arrays.stream(pieces), piece -> 1));
        readings.add(
            cells.integral("absorbed" + of, absorbed[region], Arrays.stream(pieces), absorption));
        readings.add(new Reading("emitted" + of, emitted[region], emission[region], true));
      }
    }
  }
}
