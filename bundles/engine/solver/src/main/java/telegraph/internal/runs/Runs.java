package telegraph.internal.runs;

import telegraph.internal.accuracy.Judge;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Simulations;
import telegraph.internal.tolerance.Tolerance;

/** Simulations with all that the settings ask for: refined to a tolerance, or else judged. */
public final class Runs {
  private Runs() {}

  /** A whole run, to {@code end}. */
  public static Simulation toEnd(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    return settings.find(CoreSettings.TOLERANCE).isPresent()
        ? Tolerance.run(settings, registry, monitor, detailed)
        : Judge.judged(Simulations.run(settings, registry, monitor, detailed), registry, monitor);
  }

  /** At time zero. With a tolerance, it has the settings that meet that at the end. */
  public static Simulation start(Case settings, Registry registry, Monitor monitor) {
    Case chosen =
        settings.find(CoreSettings.TOLERANCE).isPresent()
            ? Tolerance.run(settings, registry, monitor, false).settings()
            : settings;
    return Simulations.start(chosen, registry, monitor, 0, true);
  }
}
