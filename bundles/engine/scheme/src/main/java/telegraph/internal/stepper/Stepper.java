package telegraph.internal.stepper;

import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.stages.Stepping;

/** One way to take equal steps. All that can serve a case give the same result, up to round-off. */
public interface Stepper {
  /** Takes so many further steps, or fewer if the state blows up. */
  void advance(Trajectory trajectory, long steps);

  /** For the stepping that the settings ask for. */
  static Stepper of(Scheme scheme, double dt, Workers workers, Monitor monitor) {
    if (scheme.stepping() == Stepping.IMPLICIT) {
      return new ImplicitStages(scheme, dt, monitor);
    }
    Stepper fastest = scheme.stepper(dt, workers, monitor);
    return fastest instanceof CostedStepper costed ? costed::advanceAtCost : fastest;
  }
}
