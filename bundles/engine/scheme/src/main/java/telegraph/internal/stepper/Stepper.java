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
    return scheme.stepping() == Stepping.IMPLICIT
        ? new ImplicitStages(scheme, dt, monitor)
        : scheme.stepper(dt, workers, monitor);
  }
}
