package telegraph.internal.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import telegraph.api.Blend;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.hardware.Workers;
import telegraph.internal.line.accuracy.LineSurvey;
import telegraph.internal.line.accuracy.MissedData;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.WallForm;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.initial.InitialData;
import telegraph.internal.line.medium.Coefficients;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.line.medium.SourcesAndInflows;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Medium;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.model.Terms;
import telegraph.internal.line.model.WallTerms;
import telegraph.internal.line.stability.LineStepLimits;
import telegraph.internal.line.stability.StableStep;
import telegraph.internal.line.state.LineReadings;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Measures;
import telegraph.internal.line.stepper.BandSolves;
import telegraph.internal.line.stepper.LineSteppers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Solves;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.StepLimits;
import telegraph.internal.setup.Setup;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.survey.Reading;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.timing.LinearIntegrator;

/** A scheme on a line. */
public final class LineScheme implements LinearScheme {
  private final Setup setup;
  private final Discretization discretization;
  private final Layering layering;
  private final SourcesAndInflows supply;
  private final Equations equations;
  private final FluxChoice flux;
  private final ButcherPair pair;
  private volatile @Nullable StableStep stableStep;

  LineScheme(
      Setup setup, Model model, Discretization discretization, FluxChoice flux, ButcherPair pair) {
    this.setup = setup;
    this.discretization = discretization;
    this.flux = flux;
    this.pair = pair;
    layering = new Layering(space(), problem());
    supply = new SourcesAndInflows(layering, problem());
    equations = new Equations(model, terms(model.derivatives(flux)));
    model.check(equations.terms());
  }

  @Override
  public LineScheme limit() {
    return new LineScheme(setup, model().limit(), discretization, flux, pair);
  }

  public FluxChoice flux() {
    return flux;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public LineProblem problem() {
    return (LineProblem) setup.problem();
  }

  public Discretization discretization() {
    return discretization;
  }

  public Space space() {
    return discretization.space();
  }

  @Override
  public Equations equations() {
    return equations;
  }

  public Model model() {
    return equations.model();
  }

  public Medium medium() {
    return equations.terms().medium();
  }

  public SourcesAndInflows supply() {
    return supply;
  }

  @Override
  public ButcherPair pair() {
    return pair;
  }

  @Override
  public LineState initialState() {
    return InitialData.of(this);
  }

  @Override
  public LineState steadyState(double[] values) {
    return new LineState(
        space(),
        model(),
        values,
        0,
        ExactSolution.unknown("it is a steady state").under(this),
        Clock.NONE);
  }

  @Override
  public LineState carry(State state) {
    if (state instanceof LineState line) {
      return line.carriedTo(this);
    }
    throw new InputException("domain: cannot change in the middle of a simulation");
  }

  @Override
  public double energy(double[] values) {
    return Measures.energy(this, values);
  }

  @Override
  public double[] gram(double[] values) {
    return Measures.gram(this, values);
  }

  @Override
  public double input(double duration) {
    return supply.input(duration);
  }

  @Override
  public Readings readings(State state) {
    return LineReadings.of(this, (LineState) state);
  }

  @Override
  public List<Reading> survey(State state, double largestNorm) {
    double earlier = Math.sqrt(2 * largestNorm / problem().size());
    return new LineSurvey(this).of((LineState) state, earlier);
  }

  @Override
  public List<Doubt> missedData(boolean initial) {
    return MissedData.of(this, initial);
  }

  @Override
  public Map<String, Object> meshResults() {
    return Map.of("smallest_fraction", smallestFraction(space().mesh()));
  }

  /** α of the smallest cell. */
  public static double smallestFraction(Mesh mesh) {
    double smallest = 1;
    for (Mesh.Split split : mesh.splits()) {
      smallest = Math.min(smallest, Collections.min(split.fractions()));
    }
    return smallest;
  }

  @Override
  public StepLimits stepLimits() {
    return new LineStepLimits(this);
  }

  @Override
  public Stepper stepper(double dt, Workers workers, Monitor monitor) {
    return LineSteppers.fastest(this, dt, workers, monitor);
  }

  @Override
  public Solves solves() {
    return new BandSolves(this);
  }

  @Override
  public double bytes() {
    return Footprint.bytes(setup, 0);
  }

  @Override
  public Integrator integrator() {
    return new LinearIntegrator(this);
  }

  @Override
  public List<String> warnings() {
    Advice.requireDigits(this);
    return Advice.warnings(this);
  }

  /** For explicit and IMEX stepping; found when it is first needed. */
  public StableStep stableStep() {
    StableStep known = stableStep;
    if (known == null) {
      known = StableStep.of(this);
      stableStep = known;
    }
    return known;
  }

  public Layering layering() {
    return layering;
  }

  private Terms terms(List<Blend> blends) {
    List<WallTerms> walls = new ArrayList<>();
    for (WallForm form : discretization.walls()) {
      boolean left = form.normal() < 0;
      Wall wall = problem().walls().get(left ? 0 : 1);
      double scattering =
          Coefficients.at(
              layering,
              MaterialsTable.Layer::scattering,
              left ? 0 : -1,
              left ? 0 : space().degree());
      walls.add(
          new WallTerms(
              form.normal(),
              wall.reflects(),
              discretization.normInverse().times(form.matrix()),
              discretization.normInverse().times(form.spread()),
              scattering
                  * space().mesh().spacing()
                  * (setup.isGraded() ? space().mesh().fraction(left ? 0 : -1) : 1),
              supply.inflows(wall)));
    }
    Medium medium =
        problem().isPlain()
            ? Medium.uniform(space().mesh().cells(), space().basis().size(), 1, 0)
            : new Medium(
                coefficient(MaterialsTable.Layer::scattering),
                coefficient(MaterialsTable.Layer::absorption),
                supply.source());
    return new Terms(
        discretization.derivative(blends.get(0)),
        discretization.derivative(blends.get(1)),
        discretization.derivative(Blend.MINUS),
        discretization.derivative(Blend.PLUS),
        discretization.projection(),
        medium,
        walls);
  }

  private Medium.Coefficient coefficient(Function<MaterialsTable.Layer, Formula> choice) {
    return Coefficients.of(
        layering,
        choice,
        discretization.norm(),
        discretization.normInverse(),
        discretization.projection());
  }
}
