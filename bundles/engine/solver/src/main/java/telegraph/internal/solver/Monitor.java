package telegraph.internal.solver;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The user's side of a long computation. Any thread may call it. */
public interface Monitor {
  void warn(String message);

  /** Called very often, with the share of the work that is done. */
  void progress(double fraction);

  boolean stopRequested();

  default void checkpoint() {
    if (stopRequested()) {
      throw new StoppedException("stopped");
    }
  }

  /** For a piece of a larger work, which reports its own progress. */
  default Monitor withoutProgress(Consumer<String> warnings) {
    return of(warnings, this::stopRequested);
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
}
