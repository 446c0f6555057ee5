package telegraph.internal.monitor;

/** The user has asked the work to stop. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoppedException(String message) {
    super(message);
  }
}
