package telegraph.internal.text;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Carries a reader's warnings to whoever started the reading. The listener belongs to the thread,
 * since a reader may be called inside a part, whose interface has no place for one.
 */
public final class Remarks {
  private static final ThreadLocal<Consumer<String>> LISTENER = new ThreadLocal<>();

  private Remarks() {}

  /** Does some reading, and tells the listener what the readers warn of. */
  public static <R> R heardBy(Consumer<String> listener, Supplier<R> reading) {
    Consumer<String> outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return reading.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  public static void warn(String message) {
    Consumer<String> listener = LISTENER.get();
    if (listener != null) {
      listener.accept(message);
    }
  }
}
