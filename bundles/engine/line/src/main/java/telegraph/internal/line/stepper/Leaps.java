package telegraph.internal.line.stepper;

import java.util.List;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.line.leap.LeapPowers;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Trajectory;

/**
 * Applies the assembled step, or a power of it. The longest leap does the bulk, and each shorter
 * one makes up one binary digit of the count.
 */
public final class Leaps implements CostedStepper {
  private final Step step;
  private final boolean doubling;
  private List<Leap> ladder = List.of();
  private long ladderSteps;

  public Leaps(Step step, boolean doubling) {
    this.step = step;
    this.doubling = doubling;
  }

  @Override
  public void advance(Trajectory walk, long steps) {
    // The stretches between snapshots mostly differ by one step, and share a ladder.
    if (steps > 2 * ladderSteps) {
      ladder =
          doubling
              ? LeapPowers.of(step.assembled(), steps, step.team(), step.monitor()::checkpoint)
              : List.of(step.assembled());
      ladderSteps = steps;
    }
    int top = ladder.size() - 1;
    for (int rung = 0; rung <= top && walk.isSound(); rung++) {
      Leap leap = ladder.get(rung);
      long passes = rung == top ? steps >> rung : (steps >> rung) % 2;
      if (passes > 0) {
        Kernel kernel = step.kernel(() -> Kernel.fastest(leap.increment(), passes));
        walk.drive(
            new Propagator(leap.increment(), leap.constant(), walk.state(), kernel, step.team()),
            passes,
            new StepMethod(rung == 0 ? "steps" : "leaps", leap.steps(), kernel.name()));
      }
    }
  }

  @Override
  public double cost(long steps) {
    return LeapPowers.cost(step.assembled(), steps);
  }
}
