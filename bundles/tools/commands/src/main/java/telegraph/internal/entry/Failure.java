package telegraph.internal.entry;

import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Words;

/** A failure as the user sees it: one line, and an exit status. */
public record Failure(int status, String message) {
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 130;

  public static Failure of(Throwable thrown) {
    if (thrown instanceof InputException) {
      return new Failure(BAD_INPUT, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof RunException || thrown instanceof ArithmeticException) {
      return new Failure(FAILED, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof StoppedException) {
      return new Failure(STOPPED, String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(BAD_INPUT, "the heap cannot hold this case; " + Heap.advice(0));
    }
    return new Failure(FAILED, thrown + " (--debug shows where)");
  }

  /** Prints the line, and with {@code --debug} the stack trace too; returns the exit status. */
  public int report(String place, Throwable thrown) {
    System.err.println("error: " + Words.oneLine(place + message));
    if (Boolean.getBoolean("telegraph.debug")) {
      thrown.printStackTrace();
    }
    return status;
  }
}
