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
    return of(warnings, share -> {}, this::stopRequested, wantsAdvice());
  }

  /** The same, but for who hears of the progress. */
  default Monitor withProgress(DoubleConsumer progress) {
    return of(this::warn, progress, this::stopRequested, wantsAdvice());
  }

  /** For cases that are known to be sound, and that report no progress of their own. */
  default Monitor withoutAdvice() {
    return of(this::warn, share -> {}, this::stopRequested, false);
  }

  static Monitor of(Consumer<String> warnings, BooleanSupplier stop) {
    return of(warnings, share -> {}, stop, true);
  }

  private static Monitor of(
      Consumer<String> warnings, DoubleConsumer progress, BooleanSupplier stop, boolean advice) {
    return new Monitor() {
      @Override
      public boolean wantsAdvice() {
        return advice;
      }

      @Override
      public void warn(String message) {
        warnings.accept(message);
      }

      @Override
      public void progress(double fraction) {
        progress.accept(fraction);
      }

      @Override
      public boolean stopRequested() {
        return stop.getAsBoolean();
      }
    };
  }
}
