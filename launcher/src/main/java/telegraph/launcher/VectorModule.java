package telegraph.launcher;

/**
 * Loads the Vector API into the running JVM. The option {@code --add-modules} would print a warning
 * at every start, and slow it by turning off the JVM's archived module graph. The jar's manifest
 * opens the internal call; should a JDK lack it, the plain kernel runs.
 */
final class VectorModule implements Runnable {
  private VectorModule() {}

  static Thread loadInBackground() {
    Thread thread = new Thread(new VectorModule(), "telegraph-vector-module");
    thread.start();
    return thread;
  }

  @Override
  public void run() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      if (Boolean.getBoolean("telegraph.debug")) {
        unavailable.printStackTrace();
      }
    }
  }
}
