package telegraph.internal.stepper;

import telegraph.internal.kernel.Team;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.Stepping;
import telegraph.internal.settings.Core;

/** One way to take equal steps. All that can serve a case give the same result, up to round-off. */
public interface Stepper {
  /** Takes so many further steps, or fewer if the state blows up. */
  void advance(Walk walk, long steps);

  /** The one place that chooses. */
  static Stepper of(Scheme scheme, double dt, Team team, Monitor monitor) {
    if (scheme.stepping() == Stepping.IMPLICIT) {
      return new ImplicitStages(scheme, dt, monitor);
    }
    Step step = new Step(scheme, dt, team, monitor);
    if (step.program().dependsOnTime()) {
      return new Stages(step);
    }
    boolean leaps = scheme.settings().get(Core.LEAP).equals("auto");
    // An assembled row grows with the square of the fields, and pays only if many cells share it.
    boolean fewRows = scheme.medium().runs() <= Math.max(16, scheme.equations().cells() / 64);
    Fallback plain =
        scheme.model().fields() <= 2 && fewRows ? new Leaps(step, leaps) : new Stages(step);
    return leaps ? new KrylovLeaps(step, plain) : plain;
  }
}
