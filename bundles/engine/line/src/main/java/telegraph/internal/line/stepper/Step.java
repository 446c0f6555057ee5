package telegraph.internal.line.stepper;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.hardware.Workers;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.program.Program;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.stages.StageFormulas;

/** One explicit or IMEX step, in the forms that the steppers need. */
public final class Step {
  private final LineScheme scheme;
  private final double dt;
  private final Workers team;
  private final Monitor monitor;
  private final Program program;
  private @Nullable Leap assembled;

  public Step(LineScheme scheme, double dt, Workers team, Monitor monitor) {
    this.scheme = scheme;
    this.dt = dt;
    this.team = team;
    this.monitor = monitor;
    program = StageFormulas.change(scheme.equations(), scheme.stepping(), scheme.pair(), dt);
  }

  LineScheme scheme() {
    return scheme;
  }

  double dt() {
    return dt;
  }

  Workers team() {
    return team;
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
      assembled = Leap.of(program, scheme.medium().absorption().most() == 0, monitor::checkpoint);
    }
    return assembled;
  }

  /** The kernel that the user asks for, or else the fastest. */
  Kernel kernel(Supplier<Kernel> fastest) {
    String name = scheme.settings().get(CoreSettings.KERNEL);
    if (!name.equals("vector")) {
      return name.equals("plain") ? Kernel.plain() : fastest.get();
    }
    Optional<Kernel> vector = Kernel.vector();
    if (vector.isEmpty()) {
      throw new InputException(
          "kernel: vector needs the JVM option --add-modules jdk.incubator.vector and a processor with FMA");
    }
    return vector.get();
  }
}
