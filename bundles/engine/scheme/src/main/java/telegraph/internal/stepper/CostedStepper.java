package telegraph.internal.stepper;

/** A stepper that knows its cost, so that a Krylov space can be weighed against it. */
public interface CostedStepper extends Stepper {
  /**
   * About the multiply-adds of so many steps. No clock enters, so a case always takes the same way.
   */
  double cost(long steps);

  /** Announces the cost, and then advances. */
  default void advanceAtCost(Trajectory trajectory, long steps) {
    trajectory.spend(cost(steps));
    advance(trajectory, steps);
  }
}
