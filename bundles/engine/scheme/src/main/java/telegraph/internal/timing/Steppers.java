package telegraph.internal.timing;

import java.util.LinkedHashMap;
import java.util.Map;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.stages.Stepping;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.ImplicitStages;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.text.Heap;

/** The steppers of one run. Lengths of step come again, so it keeps as many as the heap allows. */
final class Steppers {
  private static final int MOST = 64;

  /** Two lengths this close differ by the rounding of the times that they divide. */
  private static final double SAME = 1e-11;

  private final LinearScheme scheme;
  private final Workers workers;
  private final Map<Double, Stepper> kept = new LinkedHashMap<>();

  Steppers(LinearScheme scheme, Workers workers) {
    this.scheme = scheme;
    this.workers = workers;
  }

  Stepper of(double dt, Monitor monitor) {
    for (Map.Entry<Double, Stepper> known : kept.entrySet()) {
      if (Math.abs(known.getKey() - dt) <= SAME * dt) {
        return known.getValue();
      }
    }
    if (!kept.isEmpty()
        && (kept.size() >= MOST || (kept.size() + 1) * scheme.bytes() > Heap.budget() / 2)) {
      kept.remove(kept.keySet().iterator().next());
    }
    Stepper stepper = once(dt, monitor);
    kept.put(dt, stepper);
    return stepper;
  }

  /** For a length that will not come again. */
  Stepper once(double dt, Monitor monitor) {
    if (scheme.stepping() == Stepping.IMPLICIT) {
      return new ImplicitStages(scheme, dt, monitor);
    }
    Stepper fastest = scheme.stepper(dt, workers, monitor);
    return fastest instanceof CostedStepper costed ? costed::advanceAtCost : fastest;
  }
}
