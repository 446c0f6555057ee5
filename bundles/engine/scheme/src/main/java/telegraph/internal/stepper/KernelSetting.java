package telegraph.internal.stepper;

import java.util.function.DoubleSupplier;
import telegraph.api.InputException;
import telegraph.internal.hardware.KernelChoice;

/** What the setting {@code kernel} means. */
public final class KernelSetting {
  private KernelSetting() {}

  /** The kernel of that name; for {@code auto}, the fastest for the multiply-adds to come. */
  public static <K> K choose(String name, KernelChoice<K> choice, DoubleSupplier multiplyAdds) {
    return switch (name) {
      case "plain" -> choice.plain();
      case "vector" -> choice.vector().orElseThrow(KernelSetting::noVectors);
      default -> choice.fastest(multiplyAdds.getAsDouble());
    };
  }

  private static InputException noVectors() {
    return new InputException(
        "kernel: vector needs the JVM option --add-modules jdk.incubator.vector and a processor with FMA");
  }
}
