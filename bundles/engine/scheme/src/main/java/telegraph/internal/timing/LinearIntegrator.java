package telegraph.internal.timing;

import java.util.List;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.State;
import telegraph.internal.stepper.SteadyState;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Work;

/** Plans all the steps of a linear scheme before it takes them, so that it can leap over many. */
public record LinearIntegrator(LinearScheme scheme) implements Integrator {
  @Override
  public double longestStep(double time, double horizon) {
    double longest = TimeStep.longest(scheme, time);
    if (horizon > time) {
      TimeStep.between(scheme, time, horizon, longest);
    }
    return longest;
  }

  @Override
  public Passage advance(State start, Course course, Monitor monitor) {
    monitor.spend(Work.toCompose(scheme));
    return new StepLoop(scheme, start, course, monitor).run();
  }

  @Override
  public Passage steady(Monitor monitor) {
    monitor.spend(Work.toCompose(scheme));
    SteadyState.Solved solved = SteadyState.of(scheme, monitor);
    StepMethod method = new StepMethod(StepMethod.STEADY, 1, scheme.solves().name());
    return new Passage(solved.state(), 0, 0, method, List.of(), solved.doubts());
  }
}
