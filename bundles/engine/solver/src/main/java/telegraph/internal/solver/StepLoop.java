package telegraph.internal.solver;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.RunException;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.stepper.Trajectory;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.TimeStep;

/** Takes a simulation to a later time, with its samples and snapshots, and watches its energy. */
final class StepLoop implements Trajectory.Watcher {
  private static final double BLOW_UP = 1e6;
  private static final double SUSPICIOUS_GROWTH = 1.01;

  /** A snapshot this close to the end of a step, in units of dt, is taken there. */
  private static final double ON_A_STEP = 1e-9;

  private final Simulation simulation;
  private final Scheme scheme;
  private final State start;
  private final Monitor monitor;
  private final double end;
  private final TimeStep step;
  private final Clock clock;
  private final History.Sample reference;
  private final List<History.Sample> samples = new ArrayList<>();
  private final List<Snapshot> snapshots = new ArrayList<>();

  /** The steps before the walk that is being watched. */
  private long offset;

  StepLoop(Simulation simulation, double end, Monitor monitor) {
    this.simulation = simulation;
    this.end = end;
    this.monitor = monitor;
    scheme = simulation.scheme();
    start = simulation.state();
    step = TimeStep.between(scheme, start.time(), end, simulation.longestStep());
    clock = start.clock().from(start.time(), step.dt());
    reference = simulation.history().atLastChange();
  }

  /** Stops early if the user asks; the steps up to there stand. */
  Simulation run() {
    long began = System.nanoTime();
    Trajectory walk = new Trajectory(start.values(), clock, step.count(), this, monitor);
    try (Workers team = new Workers(scheme.settings().threads())) {
      Stepper stepper = Stepper.of(scheme, step.dt(), team, monitor);
      for (double time : simulation.plannedSnapshots()) {
        if (time > start.time() && time <= end) {
          snapshot(time, stepper, walk, team);
        }
      }
      walkTo(step.count(), stepper, walk);
    } catch (StoppedException stopped) {
      snapshots.removeIf(snapshot -> snapshot.time() > timeAfter(walk.done()));
    }
    History.Effort before = simulation.history().effort();
    History.Effort effort =
        new History.Effort(
            before.steps() + walk.done(),
            before.seconds() + (System.nanoTime() - began) / 1e9,
            step.dt(),
            walk.way());
    State reached = start.with(walk.state(), timeAfter(walk.done())).with(clock.plus(walk.done()));
    samples.removeIf(sample -> sample.time() >= reached.time());
    samples.add(simulation.sample(reached));
    advise(walk.done());
    return simulation.at(reached, simulation.history().with(samples, snapshots, effort));
  }

  @Override
  public boolean isSound(long steps, double[] values) {
    return scheme.energy(values) <= BLOW_UP * mostEnergy(offset + steps);
  }

  @Override
  public boolean wantsSamples() {
    return simulation.detailed();
  }

  @Override
  public void sample(long steps, double[] values) {
    samples.add(simulation.sample(start.with(values, timeAfter(steps))));
  }

  private void walkTo(long steps, Stepper stepper, Trajectory walk) {
    if (steps > walk.done()) {
      stepper.advance(walk, steps - walk.done());
    }
    if (!walk.isSound()) {
      long unsound = firstUnsoundStep(stepper, walk);
      throw new RunException(
          "the run blew up at t = "
              + Numbers.brief(timeAfter(unsound))
              + ", step "
              + unsound
              + " of "
              + step.count()
              + " (the energy grew a millionfold): "
              + StepAdvice.aboutBlowUp(scheme, step.dt()));
    }
  }

  /** One between two steps comes from a short step to the side, so that it changes no result. */
  private void snapshot(double time, Stepper stepper, Trajectory walk, Workers team) {
    long steps =
        time == end
            ? step.count()
            : (long) Math.floor((time - start.time()) / step.dt() + ON_A_STEP);
    walkTo(steps, stepper, walk);
    double rest = time - timeAfter(steps);
    Trajectory aside =
        new Trajectory(
            walk.state(),
            new Clock(timeAfter(steps), rest, 0),
            1,
            this,
            monitor.withoutProgress(monitor::warn));
    if (rest > ON_A_STEP * step.dt()) {
      offset = steps;
      Stepper.of(scheme, rest, team, monitor.withoutProgress(monitor::warn)).advance(aside, 1);
      offset = 0;
    }
    if (aside.isSound()) {
      snapshots.add(start.with(aside.state(), time).snapshot());
    }
  }

  /** By bisection from the last sound state. */
  private long firstUnsoundStep(Stepper stepper, Trajectory blownUp) {
    double[] values = blownUp.state();
    long unsound = blownUp.blownUpBy();
    for (offset = blownUp.done(); unsound - offset > 1 && !monitor.stopRequested(); ) {
      long steps = (unsound - offset) / 2;
      Trajectory half =
          new Trajectory(
              values, clock.plus(offset), steps, this, Monitor.of(warning -> {}, () -> false));
      stepper.advance(half, steps);
      unsound = half.isSound() ? unsound : offset + half.blownUpBy();
      offset += half.done();
      values = half.state();
    }
    return unsound;
  }

  /** What the exact solution can have: that of the start, and what the data can put in. */
  private double mostEnergy(long steps) {
    double norm =
        Math.sqrt(2 * reference.energy())
            + scheme.input(timeAfter(steps) + step.dt() - reference.time());
    return norm * norm / 2;
  }

  private double timeAfter(long steps) {
    return steps == step.count() ? end : start.time() + steps * step.dt();
  }

  private void advise(long steps) {
    if (monitor.wantsAdvice() && !monitor.stopRequested()) {
      for (String warning : StepAdvice.aboutSteps(scheme, step.dt(), steps)) {
        monitor.warn(warning);
      }
    }
    double growth = samples.get(samples.size() - 1).energy() / mostEnergy(steps);
    // A bound by the largest data holds for the exact solution; a scheme may overshoot it a little.
    if (growth > (scheme.problem().isDriven() ? 4 : SUSPICIOUS_GROWTH)) {
      monitor.warn(
          "the energy has grown "
              + (scheme.problem().isDriven() ? "past what the data put in, " : "")
              + "by a factor of "
              + Numbers.brief(growth)
              + ", which the exact one never does; dt may be too long, or g far from -d(rho)/dx at a small epsilon");
    }
  }
}
