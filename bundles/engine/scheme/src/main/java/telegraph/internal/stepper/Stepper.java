package telegraph.internal.stepper;

import telegraph.internal.hardware.Workers;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.stepper.KrylovLeaps;
import telegraph.internal.line.stepper.Leaps;
import telegraph.internal.line.stepper.Stages;
import telegraph.internal.line.stepper.Step;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.stages.Stepping;

/** One way to take equal steps. All that can serve a case give the same result, up to round-off. */
public interface Stepper {
  /** Takes so many further steps, or fewer if the state blows up. */
  void advance(Trajectory walk, long steps);

  /** The one place that chooses. */
  static Stepper of(LineScheme scheme, double dt, Workers team, Monitor monitor) {
    if (scheme.stepping() == Stepping.IMPLICIT) {
      return new ImplicitStages(scheme, dt, monitor);
    }
    Step step = new Step(scheme, dt, team, monitor);
    if (step.program().dependsOnTime()) {
      return new Stages(step);
    }
    boolean leaps = scheme.settings().get(CoreSettings.LEAP).equals("auto");
    // An assembled row grows with the square of the fields, and pays only if many cells share it.
    boolean fewRows = scheme.medium().runs() <= Math.max(16, scheme.equations().cells() / 64);
    CostedStepper plain =
        scheme.model().fields() <= 2 && fewRows ? new Leaps(step, leaps) : new Stages(step);
    return leaps ? new KrylovLeaps(step, plain) : plain;
  }
}
