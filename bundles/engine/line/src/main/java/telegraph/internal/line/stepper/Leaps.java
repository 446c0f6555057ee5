package telegraph.internal.line.stepper;

import java.util.List;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.line.leap.LeapPowers;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.KernelSetting;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Trajectory;

/**
 * Applies the assembled step, or a power of it. The longest leap does the bulk, and each shorter
 * one makes up one binary digit of the count.
 */
public final class Leaps implements CostedStepper {
  private final Step step;
  private final boolean doubling;
  private List<Leap> powers = List.of();
  private long powersSteps;

  public Leaps(Step step, boolean doubling) {
    this.step = step;
    this.doubling = doubling;
  }

  @Override
  public void advance(Trajectory trajectory, long steps) {
    // The stretches between snapshots mostly differ by one step, and share the powers.
    if (steps > 2 * powersSteps) {
      powers =
          doubling
              ? LeapPowers.of(step.assembled(), steps, step.workers(), step.monitor()::checkpoint)
              : List.of(step.assembled());
      powersSteps = steps;
    }
    int top = powers.size() - 1;
    for (int power = 0; power <= top && trajectory.isSound(); power++) {
      Leap leap = powers.get(power);
      long passes = power == top ? steps >> power : (steps >> power) % 2;
      if (passes > 0) {
        Kernel kernel =
            KernelSetting.choose(
                step.kernel(), Kernel.CHOICE, () -> Kernel.work(leap.increment(), passes));
        trajectory.drive(
            new Propagator(
                leap.increment(), leap.constant(), trajectory.state(), kernel, step.workers()),
            passes,
            new StepMethod(power == 0 ? "steps" : "leaps", leap.steps(), kernel.name()));
      }
    }
  }

  @Override
  public double cost(long steps) {
    return LeapPowers.cost(step.assembled(), steps);
  }
}
