package telegraph.internal.conduction;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.conduction.body.Body;
import telegraph.internal.conduction.forms.Drives;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.readings.Meters;
import telegraph.internal.conduction.readings.Survey;
import telegraph.internal.conduction.refine.Adjoints;
import telegraph.internal.conduction.refine.Meshes;
import telegraph.internal.conduction.refine.Peaks;
import telegraph.internal.conduction.solve.HeatIntegrator;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.conduction.solve.Systems;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.accuracy.Spot;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.plane.state.FieldState;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Parts;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Refinable;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.Surface;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Quantity;
import telegraph.internal.setup.Setup;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Heap;

/** The conduction of a body on one mesh. */
final class ConductionScheme implements Refinable {
  /**
   * The share of a formula's integral from which a hidden peak is refined, and from which it spoils
   * a run on given cells.
   */
  private static final double ANY_PEAK = 1e-9;

  private static final double GRAVE_PEAK = 5e-3;

  /**
   * The work of assembly, for each entry of a block and each piece; a cut piece counts as many
   * whole ones.
   */
  private static final double ASSEMBLY = 6e-7;

  private static final double CUT = 10;

  private final Meshes meshes;
  private final Peaks peaks;
  private final HeatIntegrator integrator;
  private final Meters meters;

  private ConductionScheme(Meshes meshes, Peaks peaks, HeatIntegrator integrator, Meters meters) {
    this.meshes = meshes;
    this.peaks = peaks;
    this.integrator = integrator;
    this.meters = meters;
  }

  /** On the mesh that the setup names. */
  static ConductionScheme of(Setup setup, Registry registry) {
    Heap.require("cells=" + setup.cellsInWords(), bytes(setup));
    Meshes meshes = Meshes.of(setup, Body.of(setup));
    PlaneSpace space = new PlaneSpace(meshes.mesh(setup.method().tree()), setup.degree());
    return on(
        space,
        setup,
        meshes,
        peaks(setup, meshes),
        registry,
        Monitor.of(warning -> {}, () -> false));
  }

  /** On a mesh that sees every small shape and every peak of the data. */
  static ConductionScheme first(Setup setup, Registry registry, Monitor monitor) {
    Heap.require("cells=" + setup.cellsInWords(), bytes(setup));
    Meshes meshes = Meshes.of(setup, Body.of(setup));
    Peaks peaks = peaks(setup, meshes);
    PieceMesh mesh = withoutPeaks(meshes.first(), meshes, peaks, setup, monitor);
    return on(
        new PlaneSpace(mesh, setup.degree()),
        setup.with(setup.method().withTree(meshes.code(mesh))),
        meshes,
        peaks,
        registry,
        monitor);
  }

  /** About the heap of a run on the plain cells. */
  static double bytes(Setup setup) {
    return bytes(
        setup,
        setup.problem() instanceof PlaneProblem plane ? plane.grid().cells() : setup.cells());
  }

  /**
   * @param pieces with each cut one counted as many
   */
  private static double bytes(Setup setup, double pieces) {
    double modes = setup.isPlane() ? PolynomialBasis.modes(setup.degree()) : setup.degree() + 1;
    return pieces * (setup.isPlane() ? 4000 + 350 * modes * modes : 2500 + 120 * modes * modes);
  }

  private static Peaks peaks(Setup setup, Meshes meshes) {
    return new Peaks(meshes.body(), setup.end(), ANY_PEAK, !setup.isSteady());
  }

  private static PieceMesh withoutPeaks(
      PieceMesh start, Meshes meshes, Peaks peaks, Setup setup, Monitor monitor) {
    PieceMesh mesh = start;
    for (Set<Integer> hiding = peaks.in(mesh).keySet();
        !hiding.isEmpty();
        hiding = peaks.in(mesh).keySet()) {
      monitor.checkpoint();
      monitor.spend(1e-4 * hiding.size());
      PieceMesh finer = meshes.splitting(mesh, hiding);
      if (finer.cells() == mesh.cells() || bytes(setup, finer.pieces()) > Heap.budget()) {
        break;
      }
      mesh = finer;
    }
    return mesh;
  }

  private static ConductionScheme on(
      PlaneSpace space,
      Setup setup,
      Meshes meshes,
      Peaks peaks,
      Registry registry,
      Monitor monitor) {
    double pieces = space.mesh().pieces() + CUT * space.mesh().cutPieces().length;
    monitor.spend(ASSEMBLY * pieces * space.modes() * space.modes());
    Heap.require(
        "a mesh of " + space.pieces().size() + " unknowns",
        bytes(setup, space.mesh().pieces() + 3.0 * space.mesh().cutPieces().length));
    HeatEquations equations =
        new HeatEquations(
            meshes.body(),
            space,
            PlaneComposer.stabilization(setup, space, registry),
            Parts.flux(setup, registry),
            monitor);
    HeatIntegrator integrator =
        new HeatIntegrator(
            setup,
            equations,
            new Drives(equations),
            new Systems(equations, setup.threads()),
            Parts.pair(setup, registry));
    return new ConductionScheme(
        meshes,
        peaks,
        integrator,
        new Meters(
            equations,
            meshes.spots(),
            !(setup.problem() instanceof LineProblem line) || line.hasRegions()));
  }

  @Override
  public Setup setup() {
    return integrator.setup();
  }

  @Override
  public long unknowns() {
    return space().pieces().size();
  }

  @Override
  public State initialState() {
    return integrator.initial();
  }

  @Override
  public State carry(State state) {
    return integrator.carry(FieldState.fitting(state, setup().model(), space().mesh()));
  }

  @Override
  public Integrator integrator() {
    return integrator;
  }

  @Override
  public double norm(State state) {
    double[] u = ((HeatState) state).response().u();
    return meshes.body().isDensity()
        ? Vectors.dot(u, integrator.equations().capacity().apply(u)) / 2
        : 0;
  }

  @Override
  public Readings readings(State state) {
    return meters.readings((HeatState) state);
  }

  @Override
  public Map<String, Double> columns(State state) {
    return meters.brief((HeatState) state).columns(setup().model().main());
  }

  @Override
  public List<Surface> surfaces(State state) {
    return meshes.body().isDensity() ? List.of() : meters.surfaces((HeatState) state);
  }

  @Override
  public List<Reading> survey(State state, double largestNorm) {
    return Survey.of(meters, (HeatState) state).stream().map(Survey.Meter::reading).toList();
  }

  @Override
  public Optional<Extreme> extreme(State state, Quantity field, int sign) {
    return Refinable.super.extreme(state, field, sign).map(((HeatState) state)::bounded);
  }

  @Override
  public List<Doubt> missedData(boolean initial) {
    PieceMesh mesh = space().mesh();
    Stream<String> narrow =
        new Peaks(meshes.body(), setup().end(), GRAVE_PEAK, initial && !setup().isSteady())
            .in(mesh).entrySet().stream()
                .map(
                    peak ->
                        peak.getValue().what()
                            + " is too narrow for the cells near "
                            + Places.of(mesh, peak.getKey()));
    return Stream.concat(meshes.missed(mesh).map(Spot::cause), narrow)
        .limit(1)
        .map(Doubt::ofTheMesh)
        .toList();
  }

  @Override
  public Map<String, Object> meshResults() {
    PieceMesh mesh = space().mesh();
    Map<String, Object> results = new LinkedHashMap<>();
    if (setup().isPlane()) {
      results.put("area", mesh.area());
    }
    results.put("pieces", (long) mesh.pieces());
    results.put("smallest_fraction", mesh.smallestAlpha());
    results.put(
        "levels", (long) IntStream.range(0, mesh.pieces()).map(mesh::level).max().orElse(0));
    return results;
  }

  @Override
  public double bytes() {
    return bytes(setup(), space().mesh().pieces());
  }

  @Override
  public List<String> warnings() {
    return ConductionAdvice.of(setup(), meshes, space().mesh(), meters.infinite());
  }

  @Override
  public Shares shares(State state, double tolerance, Monitor monitor) {
    HeatState own = (HeatState) state;
    return Adjoints.shares(own, Survey.of(meters, own), integrator.systems(), tolerance, monitor);
  }

  @Override
  public Optional<Refinable> splitting(BitSet pieces, Registry registry, Monitor monitor) {
    integrator.systems().forget();
    PieceMesh graded = meshes.grading(space().mesh(), pieces.stream().boxed().toList());
    if (graded.cells() == space().mesh().cells()) {
      return Optional.empty();
    }
    PieceMesh finer = withoutPeaks(graded, meshes, peaks, setup(), monitor);
    return Optional.of(
        on(
            space().on(finer),
            setup().with(setup().method().withTree(meshes.code(finer))),
            meshes,
            peaks,
            registry,
            monitor));
  }

  @Override
  public Refinable with(Method method, Registry registry, Monitor monitor) {
    Setup other = setup().with(method);
    if (method.degree() != setup().degree()) {
      integrator.systems().forget();
      return on(
          new PlaneSpace(space().mesh(), method.degree()), other, meshes, peaks, registry, monitor);
    }
    return new ConductionScheme(
        meshes,
        peaks,
        new HeatIntegrator(
            other,
            integrator.equations(),
            integrator.drives(),
            integrator.systems(),
            integrator.pair()),
        meters);
  }

  private PlaneSpace space() {
    return integrator.equations().space();
  }
}
