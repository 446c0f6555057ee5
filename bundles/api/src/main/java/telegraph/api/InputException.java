package telegraph.api;

/** Bad input, or a case past a limit. The user sees the message alone, with exit status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is one line: the setting or file, what is wrong, and what is allowed. */
  public InputException(String message) {
    super(message);
  }
}
