package telegraph.internal.line;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.hardware.Workers;
import telegraph.internal.line.accuracy.LineSurvey;
import telegraph.internal.line.accuracy.MissedData;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.initial.InitialData;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.stability.LineStepLimits;
import telegraph.internal.line.state.LineReadings;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Measures;
import telegraph.internal.line.stepper.BandKrylov;
import telegraph.internal.line.stepper.BandSolves;
import telegraph.internal.line.stepper.Leaps;
import telegraph.internal.line.stepper.Stages;
import telegraph.internal.line.stepper.Step;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.Solves;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.scheme.StepLimits;
import telegraph.internal.setup.Setup;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.KrylovLeaps;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.survey.Reading;
import telegraph.internal.timing.LinearIntegrator;

/** A scheme on a line. */
public final class LineScheme extends DiscreteLine implements LinearScheme {
  private final StepLimits limits = new LineStepLimits(this);

  LineScheme(
      Setup setup, Model model, Discretization discretization, FluxChoice flux, ButcherPair pair) {
    super(setup, model, discretization, flux, pair);
  }

  @Override
  public LineScheme limit() {
    return new LineScheme(setup(), model().limit(), discretization(), flux(), pair());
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
    return supply().input(duration);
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
    return limits;
  }

  @Override
  public Stepper stepper(double dt, Workers workers, Monitor monitor) {
    Step step = new Step(this, dt, workers, monitor);
    if (step.program().dependsOnTime()) {
      return new Stages(step);
    }
    boolean leaps = setup().method().leaps();
    // An assembled row grows with the square of the fields, and pays only if many cells share it.
    boolean fewRows = medium().runs() <= Math.max(16, equations().cells() / 64);
    CostedStepper plain =
        model().fields() <= 2 && fewRows ? new Leaps(step, leaps) : new Stages(step);
    return leaps ? new KrylovLeaps(this, dt, new BandKrylov(step), plain) : plain;
  }

  @Override
  public Solves solves() {
    return new BandSolves(this);
  }

  @Override
  public double bytes() {
    return Footprint.bytes(setup(), 0);
  }

  @Override
  public Integrator integrator() {
    return new LinearIntegrator(this);
  }

  @Override
  public List<String> warnings() {
    Advice.requireDigits(this);
    List<String> warnings = Advice.warnings(this);
    warnings.addAll(StepAdvice.aboutTableau(this));
    return warnings;
  }

  @Override
  public Optional<String> whyNoErrors(State state) {
    ExactSolution exact = ((LineState) state).exact();
    return !exact.isKnown() && ExactSolution.hasModes(this)
        ? Optional.of(exact.whyUnknown())
        : Optional.empty();
  }
}
