package telegraph.internal.line.stepper;

import telegraph.internal.hardware.Workers;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.KrylovLeaps;
import telegraph.internal.stepper.Stepper;

/** The one place that chooses among the ways to take explicit and IMEX steps on a line. */
public final class LineSteppers {
  private LineSteppers() {}

  public static Stepper fastest(LineScheme scheme, double dt, Workers workers, Monitor monitor) {
    Step step = new Step(scheme, dt, workers, monitor);
    if (step.program().dependsOnTime()) {
      return new Stages(step);
    }
    boolean leaps = scheme.setup().method().leaps();
    // An assembled row grows with the square of the fields, and pays only if many cells share it.
    boolean fewRows = scheme.medium().runs() <= Math.max(16, scheme.equations().cells() / 64);
    CostedStepper plain =
        scheme.model().fields() <= 2 && fewRows ? new Leaps(step, leaps) : new Stages(step);
    return leaps ? new KrylovLeaps(scheme, dt, new BandKrylov(step), plain) : plain;
  }
}
