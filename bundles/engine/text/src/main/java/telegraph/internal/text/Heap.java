package telegraph.internal.text;

import java.util.Locale;
import telegraph.api.InputException;

/** Refuses a task that the heap cannot hold, before anything large is allocated. */
public final class Heap {

  private Heap() {}

  /** How a user gets more memory, for a task that needs at least so many bytes. */
  public static String advice(double bytes) {
    double gigabytes = Math.max(1.3 * bytes, 2.0 * Runtime.getRuntime().maxMemory()) / (1 << 30);
    return "raise it with TELEGRAPH_OPTS=-Xmx" + (long) Math.ceil(gigabytes) + "g or the like";
  }

  /** The bytes that tasks may count on; the rest is for the framework and the collector. */
  public static double budget() {
    return 0.8 * Runtime.getRuntime().maxMemory() - 8e6;
  }

  public static void require(String what, double bytes) {
    if (bytes > budget()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: needs about %.0f MB, but the heap has room for %.0f MB; %s",
              what,
              bytes / (1 << 20),
              budget() / (1 << 20),
              advice(bytes)));
    }
  }
}
