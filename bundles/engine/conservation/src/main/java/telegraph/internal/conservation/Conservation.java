package telegraph.internal.conservation;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Setting;
import telegraph.api.law.Law;
import telegraph.api.law.Normal;
import telegraph.internal.block.LayoutBuilder;
import telegraph.internal.form.Terms;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.LineMesh;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.law.Recording;
import telegraph.internal.law.StateText;
import telegraph.internal.law.Variables;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Parts;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Setup;
import telegraph.internal.text.Heap;

/** Makes a model of each law that is installed. */
@Component
public final class Conservation implements Models {
  private static final String OWN_STATE = "give initial, the state at time 0";
  private static final String NO_MATERIAL = "a law has no materials and no source";

  @Override
  public List<Descriptor> descriptors(boolean plane) {
    return List.of();
  }

  @Override
  public Optional<Descriptor> describe(Provider law, boolean plane, Registry registry) {
    return Optional.of(
        registry.call(law, part -> descriptor(law.name(), (Law) part, plane ? 2 : 1)));
  }

  private static Descriptor descriptor(String name, Law law, int dimension) {
    Variables variables = Variables.of(law);
    StateText text =
        new StateText(
            name,
            variables,
            law.mirror(Formulas.unknowns(variables.names().size()), Normal.X).isPresent());
    Map<String, String> refused = new TreeMap<>();
    Stream.of("rho0", "g0", "initial-file").forEach(key -> refused.put(key, OWN_STATE));
    Stream.of("epsilon", "scattering", "absorption", "source", "interfaces", "ordinates")
        .forEach(key -> refused.put(key, NO_MATERIAL));
    Stream.of("tolerance", "effort", "grading", "tree")
        .forEach(
            key -> refused.put(key, "raise cells, or see with converge how the readings settle"));
    refused.put("velocity", "its flow is part of the state " + variables.pattern(dimension));
    return new Descriptor(
        name,
        name,
        law.description(),
        variables.fields(dimension),
        List.of(
            Setting.text(
                "initial",
                "the state at time 0: "
                    + variables.pattern(dimension)
                    + ", as formulas in x (and y)"),
            Setting.text(
                "exact", "the exact state or its first variables, as formulas in x (and y) and t"),
            Setting.choice("stepping", List.of("explicit"), "a law always takes explicit steps"),
            DiscreteLaw.LIMITER,
            DiscreteLaw.COURANT),
        refused,
        EnumSet.of(Kind.MESH, Kind.STABILIZATION, Kind.TABLEAU, Kind.LAW, Kind.RIEMANN),
        new Descriptor.Words(
            text.kinds(),
            "mass",
            Optional.of("entropy"),
            List.of("force_x", "force_y", "entropy_production", "retries")
                .subList(variables.velocity().isPresent() && dimension == 2 ? 0 : 2, 4)),
        text);
  }

  @Override
  public boolean takes(Setup setup) {
    return setup.kinds().contains(Kind.LAW);
  }

  @Override
  public Scheme compose(Setup setup, Registry registry) {
    Heap.require("cells=" + setup.cellsInWords(), bytes(setup));
    StateText text = (StateText) setup.model().conventions();
    PlaneProblem problem =
        setup.problem() instanceof LineProblem line
            ? line.asStrip(setup.cells())
            : (PlaneProblem) setup.problem();
    requireSuitable(setup, problem, text);
    PlaneSpace space =
        new PlaneSpace(setup.isPlane() ? problem.cut() : lineMesh(setup, registry), setup.degree());
    StabilizationTerms stabilization = PlaneComposer.stabilization(setup, space, registry);
    if (!stabilization.mass().isEmpty()
        || !stabilization.derivative(0).isEmpty()
        || !stabilization.derivative(1).isEmpty()) {
      throw new InputException(
          setup.what("stabilization")
              + ": '"
              + setup.provider(Kind.STABILIZATION).name()
              + "' changes the mass or the derivatives, but a law takes only what each piece shows; take dod or merge");
    }
    RecordedLaw law = RecordedLaw.of(setup, registry);
    Recording solver = Recording.ofSolver(law, setup, registry);
    return new LawScheme(
        new DiscreteLaw(
            setup,
            problem,
            LayoutBuilder.of(space, problem, stabilization, law.size()),
            new Terms(law, solver, space.mesh().dimension()),
            Parts.pair(setup, registry).explicit(),
            setup
                .parameters()
                .find(Setting.text("exact", ""))
                .map(exact -> text.read(setup.what("exact"), exact, setup.isPlane(), false))
                .orElse(List.of()),
            fingerprint(setup, problem)));
  }

  private static void requireSuitable(Setup setup, PlaneProblem problem, StateText text) {
    if (problem.tabulated() && (!setup.isPlane() || problem.materials().size() > 1)) {
      throw new InputException(
          setup.what("materials")
              + ": model="
              + text.model()
              + " has no materials; in the plane, a table may list solids, each with its wall");
    }
    if (!text.reflects() && problem.walls().stream().anyMatch(Wall::reflects)) {
      throw new InputException(
          "shape-walls: model="
              + text.model()
              + " has no reflecting wall, which is the default; add shape-walls=open, or a state");
    }
  }

  private static LineMesh lineMesh(Setup setup, Registry registry) {
    LineProblem line = (LineProblem) setup.problem();
    Mesh mesh = Parts.mesh(setup, line.background(setup.cells()), registry);
    return new LineMesh(
        line.left(),
        line.right(),
        setup.cells(),
        line.isPeriodic(),
        IntStream.range(0, mesh.cells())
            .mapToObj(
                cell ->
                    new LineMesh.Interval(
                        mesh.parent(cell), mesh.start(cell), mesh.fraction(cell), 0, 1))
            .toList());
  }

  /** Of all that the steps depend on, but for the mesh. */
  private static int fingerprint(Setup setup, PlaneProblem problem) {
    Stream<Object> parts =
        setup.method().parts().values().stream()
            .flatMap(
                part ->
                    Stream.of(part.provider().name(), part.provider().version(), part.settings()));
    Stream<Object> walls =
        problem.walls().stream()
            .map(wall -> wall.reflects() + wall.formulas().map(Formula::text).toList().toString());
    Stream<Object> own =
        Stream.of(
            setup.degree(),
            setup.stepDivisor(),
            setup.hasAutomaticStep(),
            setup.parameters().get(DiscreteLaw.LIMITER),
            setup.parameters().get(DiscreteLaw.COURANT));
    return Stream.of(parts, walls, own).flatMap(each -> each).toList().toString().hashCode();
  }

  @Override
  public double bytes(Setup setup) {
    int p = setup.degree();
    double cells =
        setup.problem() instanceof PlaneProblem plane ? plane.grid().cells() : setup.cells();
    double numbers = setup.isPlane() ? 11 * PolynomialBasis.modes(p) + 4 * p + 9 : 11 * p + 14;
    return cells
        * (100
            + Double.BYTES * numbers * (setup.model().fields().size() + (setup.isPlane() ? 0 : 1)));
  }
}
