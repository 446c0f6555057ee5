package telegraph.internal.stepper;

/** One way to take equal steps. All that can serve a case give the same result, up to round-off. */
public interface Stepper {
  /** Takes so many further steps, or fewer if the state blows up. */
  void advance(Trajectory trajectory, long steps);
}
