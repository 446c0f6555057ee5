package telegraph.internal.stepper;

/** Holds a state and advances it by a fixed number of steps at each pass. */
public interface Passes {
  void pass();

  /** Copies the state out, cell by cell. */
  void store(double[] state);

  /** Whether a pass solves a linear system, and so costs more than a look at the state. */
  default boolean solves() {
    return false;
  }
}
