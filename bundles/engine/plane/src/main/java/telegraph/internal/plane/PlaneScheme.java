package telegraph.internal.plane;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import telegraph.api.ButcherPair;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plane.accuracy.MissedData;
import telegraph.internal.plane.accuracy.PlaneSurvey;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.solve.SparseSolves;
import telegraph.internal.plane.stability.PlaneStepLimits;
import telegraph.internal.plane.state.FieldState;
import telegraph.internal.plane.state.InitialData;
import telegraph.internal.plane.state.PlaneReadings;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.plane.stepper.PlaneStages;
import telegraph.internal.plane.stepper.SparseKrylov;
import telegraph.internal.problem.WallAdvice;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stages.Stepping;
import telegraph.internal.stepper.KrylovLeaps;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.LinearIntegrator;

/** A scheme in the plane. */
public final class PlaneScheme extends DiscretePlane implements LinearScheme {
  private final PlaneStepLimits limits = new PlaneStepLimits(this);

  PlaneScheme(Setup setup, Equations equations, ButcherPair pair) {
    super(setup, equations, pair);
  }

  @Override
  public PlaneScheme limit() {
    return new PlaneScheme(setup(), Equations.of(model().limit(), equations().terms()), pair());
  }

  @Override
  public PlaneState initialState() {
    return InitialData.of(setup(), equations());
  }

  @Override
  public PlaneState steadyState(double[] values) {
    return new PlaneState(space(), model(), values, 0, problem().exact(), Clock.NONE);
  }

  @Override
  public PlaneState carry(State state) {
    if (state instanceof PlaneState plane) {
      return InitialData.carry(plane, problem(), equations());
    }
    return InitialData.fromDensity(
        FieldState.fitting(state, setup().model(), space().mesh()).snapshot(),
        problem(),
        equations());
  }

  @Override
  public double input(double duration) {
    return medium().input(duration) * Math.sqrt(space().mesh().area());
  }

  @Override
  public Readings readings(State state) {
    return PlaneReadings.of(problem(), (PlaneState) state, this::balance);
  }

  @Override
  public List<Reading> survey(State state, double largestNorm) {
    double earlier = Math.sqrt(2 * largestNorm / problem().size());
    return PlaneSurvey.of(this, (PlaneState) state, earlier);
  }

  @Override
  public List<Doubt> missedData(boolean initial) {
    return MissedData.of(this, initial);
  }

  @Override
  public Map<String, Object> meshResults() {
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("area", space().mesh().area());
    results.put("pieces", (long) space().mesh().pieces());
    results.put("smallest_fraction", space().mesh().smallestAlpha());
    return results;
  }

  @Override
  public PlaneStepLimits stepLimits() {
    return limits;
  }

  @Override
  public Stepper stepper(double dt, Workers workers, Monitor monitor) {
    Program change = StageFormulas.change(equations(), stepping(), pair(), dt);
    PlaneStages stages = new PlaneStages(change, excerpts(), setup().method().kernel(), workers);
    return change.dependsOnTime() || !setup().method().leaps()
        ? stages
        : new KrylovLeaps(this, dt, new SparseKrylov(this, dt, workers, monitor), stages);
  }

  @Override
  public SparseSolves solves() {
    return new SparseSolves(this);
  }

  @Override
  public double bytes() {
    return Footprint.bytes(setup(), space().mesh());
  }

  @Override
  public Integrator integrator() {
    return new LinearIntegrator(this);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    warnings.addAll(problem().warnings(space().mesh()));
    warnings.addAll(WallAdvice.of(problem(), space().mesh(), setup().origins()::containsKey));
    if (setup().hasAutomaticStep() && !setup().isSteady() && stepping() != Stepping.IMPLICIT) {
      limits
          .limiter()
          .ifPresent(
              place ->
                  warnings.add(
                      place
                          + " shortens the step to "
                          + Numbers.rounded(limits.stable() / limits.stableStep().uncut(), 2)
                          + " of the uncut grid's; stepping=implicit and end=steady do not mind it"));
    }
    warnings.addAll(StepAdvice.aboutTableau(this));
    return warnings;
  }
}
