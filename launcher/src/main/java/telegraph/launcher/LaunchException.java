package telegraph.launcher;

import org.jspecify.annotations.Nullable;

/** The framework could not be started. The message is one line for the user. */
public final class LaunchException extends Exception {
  private static final long serialVersionUID = 1;

  LaunchException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
