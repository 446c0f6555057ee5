package telegraph.internal.line.stepper;

import org.jspecify.annotations.Nullable;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.line.kernel.BandOperators;
import telegraph.internal.line.kernel.TiledProgram;
import telegraph.internal.program.Program;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.KernelSetting;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Trajectory;

/** Runs the stages of each step in turn, tile by tile. It serves every case. */
public final class Stages implements CostedStepper {
  /** A term costs about this many of an assembled step, whose outputs share their loads. */
  private static final double TERM = 1.5;

  private final Step step;
  private @Nullable TiledProgram tiled;

  public Stages(Step step) {
    this.step = step;
  }

  @Override
  public void advance(Trajectory trajectory, long steps) {
    SumKernel kernel =
        KernelSetting.choose(step.kernel(), SumKernel.CHOICE, () -> tiled().work() * steps);
    trajectory.drive(
        tiled().from(trajectory.state(), trajectory.times(), kernel, step.workers()),
        steps,
        new StepMethod("stages", 1, kernel.name()));
  }

  @Override
  public double cost(long steps) {
    Program program = step.program();
    // The chunk around a cut costs about three times as much, and a short mesh a whole chunk.
    int cuts = step.discrete().space().mesh().splits().size();
    return TERM
        * BandOperators.terms(program)
        * (program.cells() + 64 + 2 * Math.min(program.cells(), 64.0 * cuts))
        * steps;
  }

  private TiledProgram tiled() {
    if (tiled == null) {
      tiled = new TiledProgram(step.program().plusIdentity(), step.monitor()::checkpoint);
    }
    return tiled;
  }
}
