package telegraph.launcher;

/** Ends the process even if a bundle, or a shutdown hook of one, never returns. */
final class Exit extends Thread {
  private static final long GRACE_MILLIS = 8000;

  /** Until a command has ended, only a signal can be ending the process. */
  private static volatile int status = 130;

  private Exit() {
    setDaemon(true);
  }

  static void guardShutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(new Exit()::start));
  }

  static void soon(int exitStatus) {
    status = exitStatus;
    new Exit().start();
  }

  @Override
  public void run() {
    try {
      sleep(GRACE_MILLIS);
    } catch (InterruptedException sooner) {
      interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
