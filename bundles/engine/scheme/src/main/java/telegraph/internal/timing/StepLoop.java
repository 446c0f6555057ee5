package telegraph.internal.timing;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.RunException;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.stepper.Trajectory;
import telegraph.internal.text.Numbers;

/** Takes a state to a later time, with its samples and snapshots, and watches its energy. */
final class StepLoop implements Trajectory.Watcher {
  private static final double BLOW_UP = 1e6;
  private static final double SUSPICIOUS_GROWTH = 1.01;

  /** A snapshot this close to the end of a step, in units of dt, is taken there. */
  private static final double ON_A_STEP = 1e-9;

  private static final int SAMPLES = 100;

  /** Where readings follow the data or a wave, so many samples show a pulse. */
  private static final int DENSE_SAMPLES = 1000;

  private final Integrator.Course course;
  private final LinearScheme scheme;
  private final Monitor monitor;
  private final Schedule schedule;
  private final long total;
  private int samples;
  private final List<Snapshot> snapshots = new ArrayList<>();
  private final int wantedSamples;

  /** The state at the start of the stretch that is being stepped, and the steps before it. */
  private LinearState state;

  private Stretch stretch;
  private long done;

  /** The steps of the stretch before the trajectory that is being watched. */
  private long offset;

  StepLoop(LinearScheme scheme, State start, Integrator.Course course, Monitor monitor) {
    this.scheme = scheme;
    this.course = course;
    this.monitor = monitor;
    state = (LinearState) start;
    double end = course.end();
    schedule = Schedule.of(scheme, state.time(), end, course.longestStep());
    total = schedule.count();
    stretch = schedule.stretches().get(0);

    boolean lively =
        scheme.stepLimits().lifetimeOfWaves() > (end - state.time()) / SAMPLES
            || scheme.problem().data().stream().anyMatch(placed -> placed.formula().uses("t"));
    int readings = course.readings();
    wantedSamples = lively && readings > 0 && readings < SAMPLES ? DENSE_SAMPLES : SAMPLES;
  }

  /** Stops early if the user asks; the steps up to there stand. */
  Integrator.Passage run() {
    StepMethod method = StepMethod.NONE;
    double longest = 0;
    try (Workers workers = new Workers(scheme.setup().threads())) {
      Steppers steppers = new Steppers(scheme, workers);
      for (int k = 0;
          k < schedule.stretches().size() && state.time() == schedule.stretches().get(k).from();
          k++) {
        stretch = schedule.stretches().get(k);
        StepMethod own = take(steppers);
        method = own.leap() >= method.leap() && own != StepMethod.NONE ? own : method;
        longest = Math.max(longest, stretch.dt());
      }
    }
    snapshots.removeIf(snapshot -> snapshot.time() > state.time());
    advise(longest);
    return new Integrator.Passage(state, done, longest, method, snapshots, schedule.doubts());
  }

  @Override
  public boolean isSound(long steps, double[] values) {
    return scheme.energy(values) <= BLOW_UP * mostEnergy(stretch.timeAfter(offset + steps));
  }

  @Override
  public boolean wantsSamples() {
    return course.sampler().isPresent();
  }

  /** Short stretches, where the data change, get a few more than their share. */
  @Override
  public int samples() {
    double share = (double) stretch.count() / total;
    return (int)
        Math.max(
            wantedSamples * share,
            Math.min(wantedSamples / 20, 1 + 2 * wantedSamples / schedule.stretches().size()));
  }

  @Override
  public void sample(long steps, double[] values) {
    record(state.with(values, stretch.timeAfter(steps)));
  }

  private void record(State sample) {
    samples++;
    course.sampler().ifPresent(sampler -> sampler.accept(sample));
  }

  /** The steps of one stretch, or those up to a stop. */
  private StepMethod take(Steppers steppers) {

    long before = done;
    Monitor own =
        monitor.withProgress(share -> monitor.progress((before + share * stretch.count()) / total));
    Clock clock = state.clock().from(stretch.from(), stretch.dt());
    Trajectory trajectory = trajectory(state.values(), clock, stretch.count(), own);
    try {
      Stepper stepper = steppers.of(stretch.dt(), own);
      List<Double> due =
          course.snapshots().stream()
              .filter(time -> time > stretch.from() && time <= stretch.to())
              .toList();
      for (double time : due) {
        snapshot(time, stepper, trajectory, steppers);
      }
      advanceTo(stretch.count(), stepper, trajectory);
    } catch (StoppedException stopped) {
      // The state below is the last sound one, and its time ends the loop.
    }
    state =
        state
            .with(trajectory.state(), stretch.timeAfter(trajectory.done()))
            .with(clock.plus(trajectory.done()));
    done += trajectory.done();
    if (wantsSamples() && done < total && samples < 4 * wantedSamples) {
      record(state);
    }
    return trajectory.method();
  }

  private Trajectory trajectory(double[] values, Clock clock, long steps, Monitor watching) {
    Stretch own = stretch;
    return new Trajectory(values, step -> own.forData(clock.after(step)), steps, this, watching);
  }

  private void advanceTo(long steps, Stepper stepper, Trajectory trajectory) {
    if (steps > trajectory.done()) {
      stepper.advance(trajectory, steps - trajectory.done());
    }
    if (!trajectory.isSound()) {
      long unsound = firstUnsoundStep(stepper, trajectory);
      throw new RunException(
          "the run blew up at t = "
              + Numbers.brief(stretch.timeAfter(unsound))
              + ", step "
              + (done + unsound)
              + " of "
              + total
              + " (the energy grew a millionfold): "
              + StepAdvice.aboutBlowUp(scheme, stretch.dt()));
    }
  }

  /** One between two steps comes from a short step to the side, so that it changes no result. */
  private void snapshot(double time, Stepper stepper, Trajectory trajectory, Steppers steppers) {
    long steps =
        time == stretch.to()
            ? stretch.count()
            : (long) Math.floor((time - stretch.from()) / stretch.dt() + ON_A_STEP);
    advanceTo(steps, stepper, trajectory);
    double start = stretch.timeAfter(steps);
    double rest = time - start;
    Monitor quiet = monitor.withoutProgress(monitor::warn);
    Trajectory aside = trajectory(trajectory.state(), new Clock(start, rest, 0), 1, quiet);
    if (rest > ON_A_STEP * stretch.dt()) {
      offset = steps;
      steppers.once(rest, quiet).advance(aside, 1);
      offset = 0;
    }
    if (aside.isSound()) {
      snapshots.add(state.with(aside.state(), time).snapshot());
    }
  }

  /** By bisection from the last sound state. */
  private long firstUnsoundStep(Stepper stepper, Trajectory blownUp) {
    Clock clock = state.clock().from(stretch.from(), stretch.dt());
    double[] values = blownUp.state();
    long unsound = blownUp.blownUpBy();
    for (offset = blownUp.done(); unsound - offset > 1 && !monitor.stopRequested(); ) {
      long steps = (unsound - offset) / 2;
      Trajectory half =
          trajectory(values, clock.plus(offset), steps, Monitor.of(warning -> {}, () -> false));
      stepper.advance(half, steps);
      unsound = half.isSound() ? unsound : offset + half.blownUpBy();
      offset += half.done();
      values = half.state();
    }
    return unsound;
  }

  /** What the exact solution can have: that of the start, and what the data can put in. */
  private double mostEnergy(double time) {
    double norm = Math.sqrt(2 * course.norm()) + scheme.input(time + stretch.dt() - course.since());
    return norm * norm / 2;
  }

  private void advise(double dt) {
    if (monitor.wantsAdvice() && !monitor.stopRequested()) {
      StepAdvice.aboutSteps(scheme, dt, done).forEach(monitor::warn);
    }
    double growth = scheme.norm(state) / mostEnergy(state.time());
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
