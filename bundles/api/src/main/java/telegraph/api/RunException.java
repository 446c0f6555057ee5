package telegraph.api;

/** A valid case that gave no result. The user sees the message alone, with exit status 1. */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunException(String message) {
    super(message);
  }
}
