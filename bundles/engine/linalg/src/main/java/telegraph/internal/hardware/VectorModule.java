package telegraph.internal.hardware;

import jdk.incubator.vector.DoubleVector;

/**
 * Loads the Vector API into the running JVM when it is first needed. The option {@code
 * --add-modules} would print a warning at every start, and slow it. The launcher's manifest opens
 * the internal call; elsewhere the option is needed, or the plain kernel runs.
 */
public final class VectorModule {
  public static final boolean PRESENT = load();

  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Whether a vector has two to eight numbers, as the kernels need. Only if {@link #PRESENT}. */
  static boolean suitsTheProcessor() {
    int width = DoubleVector.SPECIES_PREFERRED.length();
    return width > 1 && width <= 8;
  }

  private static boolean load() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules", true, null)
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return true;
    } catch (ReflectiveOperationException closed) {
      return false;
    }
  }
}
