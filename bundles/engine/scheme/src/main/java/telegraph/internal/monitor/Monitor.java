package telegraph.internal.monitor;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The user's side of a long computation. Any thread may call it. */
public interface Monitor {
  void warn(String message);

  /** Called very often, with the share of the work that is done. */
  void progress(double fraction);

  boolean stopRequested();

  /** A line on how the work goes, such as a round of a refinement. */
  default void note(String message) {}

  /**
   * Announces work that is about to be done, in seconds on one ordinary core. They are counted from
   * the sizes and never timed, so that every machine decides alike.
   */
  default void spend(double work) {}

  /** Whether checks are wanted that take time and can only end in a warning. */
  default boolean wantsAdvice() {
    return true;
  }

  default void checkpoint() {
    if (stopRequested()) {
      throw new StoppedException("stopped");
    }
  }

  /** For a piece of a larger work, which reports its own progress. */
  default Monitor withoutProgress(Consumer<String> warnings) {
    return new Relay(this) {
      @Override
      public void warn(String message) {
        warnings.accept(message);
      }

      @Override
      public void progress(double fraction) {}

      @Override
      public void note(String message) {}
    };
  }

  /** The same, but for who hears of the progress. */
  default Monitor withProgress(DoubleConsumer progress) {
    return new Relay(this) {
      @Override
      public void progress(double fraction) {
        progress.accept(fraction);
      }
    };
  }

  /** For cases that are known to be sound, and that report no progress of their own. */
  default Monitor withoutAdvice() {
    return new Relay(withoutProgress(this::warn)) {
      @Override
      public boolean wantsAdvice() {
        return false;
      }
    };
  }

  static Monitor of(Consumer<String> warnings, BooleanSupplier stop) {
    return new Monitor() {
      @Override
      public void warn(String message) {
        warnings.accept(message);
      }

      @Override
      public void progress(double fraction) {}

      @Override
      public boolean stopRequested() {
        return stop.getAsBoolean();
      }
    };
  }

  /** Passes everything on to another monitor. */
  class Relay implements Monitor {
    private final Monitor next;

    Relay(Monitor next) {
      this.next = next;
    }

    @Override
    public void warn(String message) {
      next.warn(message);
    }

    @Override
    public void progress(double fraction) {
      next.progress(fraction);
    }

    @Override
    public boolean stopRequested() {
      return next.stopRequested();
    }

    @Override
    public void note(String message) {
      next.note(message);
    }

    @Override
    public void spend(double work) {
      next.spend(work);
    }

    @Override
    public boolean wantsAdvice() {
      return next.wantsAdvice();
    }
  }
}
