package telegraph.internal.plane.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Face;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.forms.WallPoints;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.Balance;
import telegraph.internal.plane.state.PlaneReadings;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Point;
import telegraph.internal.problem.Zone;
import telegraph.internal.survey.Reading;
import telegraph.internal.survey.Reading.Site;
import telegraph.internal.survey.Scales;
import telegraph.internal.survey.Survey;
import telegraph.internal.text.Numbers;

/** The readings of a state in the plane, each with the pieces that it is taken from. */
public final class PlaneSurvey {
  /** The rounding errors of a solve or a run, in units of the last place. */
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final PlaneScheme scheme;
  private final PlaneProblem problem;
  private final CutMesh mesh;
  private final Scales scales;
  private final PlaneCells cells;
  private final List<Reading> readings = new ArrayList<>();

  private PlaneSurvey(PlaneScheme scheme, PlaneState state) {
    this.scheme = scheme;
    problem = scheme.problem();
    mesh = scheme.space().mesh();
    scales = Scales.of(scheme.settings(), scheme.model().speed());
    cells = new PlaneCells(scheme, state, scales);
  }

  /**
   * @param earlier the largest that the root mean square of ρ has been
   */
  public static Survey of(PlaneScheme scheme, PlaneState state, double earlier) {
    return new PlaneSurvey(scheme, state).survey(state, earlier);
  }

  private Survey survey(PlaneState state, double earlier) {
    double mass = state.mass();
    double content = cells.integral(all(), piece -> 1);
    double absorption = scheme.medium().absorption().most();
    problem.probes().forEach(point -> probe(state, point, Math.abs(mass) < 0.7 * content, content));
    if (!problem.isPlain() || problem.hasStructure()) {
      Balance balance = scheme.balance(state);
      PlaneReadings.outflows(problem).forEach((name, faces) -> outflow(name, balance, faces));
      integrals(state, balance);
    }
    boolean conserved =
        absorption == 0
            && scheme.equations().terms().wall().stream().allMatch(wall -> wall.open() == 0);
    readings.add(
        conserved
            ? new Reading(
                "mass_final", mass, Math.max(content, earlier * mesh.area()), 0, Site.NONE)
            : new Reading("mass_final", mass, content, 0, cells.site(all(), piece -> 1)));
    boolean steady = scheme.settings().isSteady() && state.time() == 0;
    return new Survey(
        readings,
        cells,
        steady ? Double.POSITIVE_INFINITY : absorption * state.time(),
        scales.hasFronts(scheme.medium().scattering().most(), state.time()),
        List.of());
  }

  /** Where ρ takes both signs, or a wall holds it, a probe may be zero among larger values. */
  private void probe(PlaneState state, Point point, boolean signed, double content) {
    int piece = mesh.locate(point.x(), point.y()).orElseThrow().piece();
    double value = PlaneReadings.probe(state, point);
    double own = Math.max(Math.abs(value), cells.density(piece));
    readings.add(
        new Reading(
            "probe_rho at " + Numbers.brief(point.x()) + ":" + Numbers.brief(point.y()),
            value,
            signed ? Math.max(own, content / mesh.area()) : own,
            0,
            new Site(own, cells.jump(piece) / own, piece, true)));
  }

  /** The jumps in the pieces at a wall would drive a flux, which counts against the true one. */
  private void outflow(String name, Balance balance, Predicate<Face> faces) {
    double length = 0;
    double density = 0;
    double flowing = 0;
    double driven = 0;
    double spurious = 0;
    double worst = 0;
    int roughest = 0;
    for (int k = 0; k < balance.flux().length; k++) {
      WallPoints.WallPoint point = balance.wall().get(k).point();
      if (balance.wall().get(k).open() > 0 && faces.test(point.face())) {
        int piece = point.face().piece();
        double conductance = point.weight() / cells.resistance(piece);
        length += point.weight();
        density += point.weight() * cells.density(piece);
        flowing += point.weight() * Math.abs(balance.flux()[k]);
        driven += conductance * cells.density(piece);
        spurious += conductance * cells.jump(piece);
        roughest = conductance * cells.jump(piece) > worst ? piece : roughest;
        worst = Math.max(worst, conductance * cells.jump(piece));
      }
    }
    double parts = Math.max(flowing, driven / Math.max(mesh.grid().nx(), mesh.grid().ny()));
    double value = balance.outflow(faces);
    double against = new Reading(name, flowing, parts, 0, Site.NONE).size();
    readings.add(
        new Reading(
            name,
            value,
            parts,
            ROUNDING * driven,
            length == 0
                ? Site.NONE
                : new Site(
                    density / length,
                    Math.max(0, spurious - 100 * ROUNDING * driven) / against,
                    roughest,
                    false)));
  }

  private void integrals(PlaneState state, Balance balance) {
    PlaneSpace space = scheme.space();
    double[] masses = space.integrals(state.values(), scheme.model().fields());
    double[] absorbed = space.integrals(balance.absorption(), 1);
    double[] emitted = space.integrals(balance.emission(), 1);
    double[] emission = new double[emitted.length];
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(emitted.length).toList();
    for (int piece = 0; piece < cells.count(); piece++) {
      members.get(mesh.region(piece)).add(piece);
      emission[mesh.region(piece)] +=
          space.firstMoment(piece) * Math.abs(balance.emission()[piece * space.modes()]);
    }
    weighted("absorbed", Arrays.stream(absorbed).sum(), all().toArray(), cells::absorption);
    readings.add(
        new Reading(
            "emitted", Arrays.stream(emitted).sum(), Arrays.stream(emission).sum(), 0, Site.NONE));
    for (int region : PlaneReadings.reported(problem, mesh)) {
      String of = " of " + problem.zones().get(region).name();
      if (problem.zones().get(region) instanceof Zone.Solid) {
        outflow("outflow" + of, balance, face -> face.region() == region);
      } else {
        int[] pieces = members.get(region).build().toArray();
        weighted("mean_rho" + of, masses[region], pieces, piece -> 1);
        weighted("absorbed" + of, absorbed[region], pieces, cells::absorption);
        readings.add(new Reading("emitted" + of, emitted[region], emission[region], 0, Site.NONE));
      }
    }
  }

  private void weighted(String name, double value, int[] pieces, IntToDoubleFunction weight) {
    readings.add(
        new Reading(
            name,
            value,
            cells.integral(Arrays.stream(pieces), weight),
            0,
            cells.site(Arrays.stream(pieces), weight)));
  }

  private IntStream all() {
    return IntStream.range(0, cells.count());
  }
}
