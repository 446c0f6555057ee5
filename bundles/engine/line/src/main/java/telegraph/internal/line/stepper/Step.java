package telegraph.internal.line.stepper;

import org.jspecify.annotations.Nullable;
import telegraph.internal.hardware.Workers;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.program.Program;
import telegraph.internal.stages.StageFormulas;

/** One explicit or IMEX step, in the forms that the steppers need. */
public final class Step {
  private final DiscreteLine discrete;
  private final double dt;
  private final Workers workers;
  private final Monitor monitor;
  private final Program program;
  private @Nullable Leap assembled;

  public Step(DiscreteLine discrete, double dt, Workers workers, Monitor monitor) {
    this.discrete = discrete;
    this.dt = dt;
    this.workers = workers;
    this.monitor = monitor;
    program = StageFormulas.change(discrete.equations(), discrete.stepping(), discrete.pair(), dt);
  }

  DiscreteLine discrete() {
    return discrete;
  }

  double dt() {
    return dt;
  }

  Workers workers() {
    return workers;
  }

  Monitor monitor() {
    return monitor;
  }

  /** For the change of the state. */
  public Program program() {
    return program;
  }

  /** As u ← u + E·u + c, for data that do not depend on t. */
  Leap assembled() {
    if (assembled == null) {
      assembled = Leap.of(program, discrete.medium().absorption().most() == 0, monitor::checkpoint);
    }
    return assembled;
  }

  /** The value of the setting. */
  String kernel() {
    return discrete.setup().method().kernel();
  }
}
