package telegraph.internal.plane.stepper;

import java.util.function.DoubleSupplier;
import telegraph.internal.hardware.Workers;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.program.Program;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.Passes;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Trajectory;

/** Runs the stages of each step in turn. It serves every case. */
public final class PlaneStages implements CostedStepper {
  private final ProgramRunner runner;
  private final String kernel;

  /**
   * @param change the program for the change of the state in a step
   * @param kernel the value of the setting
   */
  public PlaneStages(Program change, Excerpts excerpts, String kernel, Workers workers) {
    this.kernel = kernel;
    runner = new ProgramRunner(change.plusIdentity(), excerpts, workers);
  }

  @Override
  public void advance(Trajectory trajectory, long steps) {
    String name = runner.choose(kernel, (double) Math.max(steps, trajectory.left()));
    DoubleSupplier times = trajectory.times();
    runner.load(trajectory.state());
    trajectory.drive(
        new Passes() {
          @Override
          public void pass() {
            runner.run(times.getAsDouble());
          }

          @Override
          public void store(double[] state) {
            runner.store(state);
          }
        },
        steps,
        new StepMethod("stages", 1, name));
  }

  @Override
  public double cost(long steps) {
    return runner.cost() * steps;
  }
}
