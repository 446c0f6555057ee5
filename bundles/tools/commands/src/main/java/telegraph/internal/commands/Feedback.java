package telegraph.internal.commands;

import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.text.Words;

/** Shows one command's warnings and progress on standard error, and hears Ctrl-C. */
final class Feedback implements Monitor, AutoCloseable {
  /** Set by the start script, since Java cannot tell whether standard error is a terminal. */
  private static final boolean TERMINAL = Boolean.getBoolean("telegraph.terminal");

  private static final long FIRST_BAR_NANOS = 1_000_000_000;
  private static final long NEXT_BAR_NANOS = 200_000_000;
  private static final int WIDTH = 30;

  private final PrintStream err = System.err;
  private final Thread owner = Thread.currentThread();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final long began = System.nanoTime();
  private volatile long nextBar = began + FIRST_BAR_NANOS;
  private volatile boolean stop;
  private boolean barShown;
  private boolean flowing;

  /** Held back until the work is under way, so that a refusal stays the only line. */
  @Override
  public synchronized void warn(String message) {
    if (warnings.add(message) && flowing) {
      print(message);
    }
  }

  @Override
  public synchronized void note(String message) {
    releaseWarnings();
    err.println(Words.oneLine(message));
  }

  @Override
  public void progress(double fraction) {
    if (System.nanoTime() - nextBar > 0) {
      draw(fraction);
    }
  }

  @Override
  public boolean stopRequested() {
    return stop || owner.isInterrupted();
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  boolean requestStop() {
    boolean first = !stop;
    stop = true;
    return first;
  }

  synchronized void releaseWarnings() {
    eraseBar();
    if (!flowing) {
      flowing = true;
      for (String warning : warnings) {
        print(warning);
      }
    }
  }

  @Override
  public synchronized void close() {
    // Gogo's channels close for good when an interrupted thread writes to them.
    stop |= Thread.interrupted();
    eraseBar();
  }

  private synchronized void draw(double fraction) {
    nextBar = System.nanoTime() + NEXT_BAR_NANOS;
    if (stopRequested()) {
      return;
    }
    if (!flowing) {
      releaseWarnings();
    }
    if (TERMINAL) {
      int filled = (int) (WIDTH * fraction);
      long left = (long) ((System.nanoTime() - began) / 1e9 * (1 - fraction) / fraction);
      err.print(
          "\r["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + (int) (100 * fraction)
              + "%"
              + (fraction > 1e-4 ? ", about " + (left + 1) + " s left" : "")
              + "\033[K");
      err.flush();
      barShown = true;
    }
  }

  private void print(String warning) {
    eraseBar();
    err.println("warning: " + Words.oneLine(warning));
  }

  private void eraseBar() {
    if (barShown) {
      err.print("\r\033[K");
      err.flush();
      barShown = false;
    }
  }
}
