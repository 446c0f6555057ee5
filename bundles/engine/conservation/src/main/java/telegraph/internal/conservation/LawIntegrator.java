package telegraph.internal.conservation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.form.Crew;
import telegraph.internal.form.Flow;
import telegraph.internal.formula.Formula;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.DataInTime;

/** Leads a march to the snapshots and to the end, and samples the history on the way. */
record LawIntegrator(DiscreteLaw law) implements Integrator {
  /** A change of a wall counts from this share of its size. */
  private static final double NOTABLE = 0.02;

  private static final int SAMPLES = 200;
  private static final int STEPS_BETWEEN_SAMPLES = 4;

  /** The operations that one core makes in a second. */
  private static final double PACE = 5e9;

  /** Beyond this {@code courant} for every three stages, no explicit table is stable. */
  private static final double SAFE_COURANT = 1.5;

  @Override
  public double longestStep(double time, double horizon) {
    Setup setup = law.setup();
    Steps steps = setup.method().steps();
    return switch (steps.rule()) {
      case AUTOMATIC -> 0;
      case LENGTH -> steps.value();
      case COUNT -> Math.max(0, setup.end() - time) / steps.value();
      case PAPER ->
          throw new InputException(
              setup.what("dt")
                  + ": paper belongs to the telegraph equation; take auto, or a number");
    };
  }

  @Override
  public Passage steady(Monitor monitor) {
    throw new InputException(
        law.setup().what("end")
            + ": a law has no steady solve; give a time by which the flow has settled");
  }

  @Override
  public Passage advance(State start, Course course, Monitor monitor) {
    try (Crew crew = law.crew()) {
      return new Journey((LawState) start, course, crew, monitor).travel();
    }
  }

  /**
   * A wall with a pulse that may fall between the steps, in a second run too. A wave that runs
   * along a wall is none.
   */
  private Optional<String> briefWall(double from, double to, double dt) {
    List<Formula> changing =
        law.problem().walls().stream()
            .flatMap(Wall::formulas)
            .filter(formula -> formula.uses("t"))
            .toList();
    if (to <= from
        || changing.isEmpty()
        || changing.stream().anyMatch(formula -> formula.uses("x") || formula.uses("y"))) {
      return Optional.empty();
    }
    DataInTime data = new DataInTime(law.problem(), from, to);
    List<DataInTime.Jump> jumps =
        data.jumps().stream().filter(jump -> jump.share() > NOTABLE).toList();
    IntToDoubleFunction gap = k -> jumps.get(k).place().at() - jumps.get(k - 1).place().at();
    return Stream.concat(
            data.turns().stream()
                .filter(turn -> turn.share() > NOTABLE && turn.scale() < dt / 4)
                .map(DataInTime.Turn::what),
            IntStream.range(1, jumps.size())
                .filter(k -> gap.applyAsDouble(k) > 1e-12 * to && gap.applyAsDouble(k) < 2 * dt)
                .mapToObj(k -> jumps.get(k).what()))
        .findFirst();
  }

  private final class Journey {
    private final LawState start;
    private final Course course;
    private final Crew crew;
    private final Monitor monitor;
    private final Flow flow;
    private final March march;
    private final List<Snapshot> snapshots = new ArrayList<>();
    private double sampled;
    private int sinceSample;

    Journey(LawState start, Course course, Crew crew, Monitor monitor) {
      this.start = start;
      this.course = course;
      this.crew = crew;
      this.monitor = monitor;
      flow = law.flow(crew);
      march = new March(law, flow, start.trunk(), course.longestStep(), course.end());
      sampled = start.time();
    }

    Passage travel() {
      crew.expect(march.stages() * (course.end() - march.time()) / march.nextStep());
      try {
        for (double time : course.snapshots()) {
          if (time > start.time() && time < course.end()) {
            LawState state = reach(time);
            if (state.time() < time) {
              return passage(state, Optional.empty());
            }
            snapshots.add(state.snapshot());
            if (march.time() != state.trunk().time()) {
              march.goBackTo(state.trunk());
            }
          }
        }
        LawState last = reach(course.end());
        if (last.time() == course.end() && course.snapshots().contains(course.end())) {
          snapshots.add(last.snapshot());
        }
        return passage(last, Optional.empty());
      } catch (March.Obstacle obstacle) {
        return passage(present(), Optional.ofNullable(obstacle.getMessage()));
      }
    }

    /** The state at a time, or an earlier one if the user stops the run. */
    private LawState reach(double time) throws March.Obstacle {
      for (double dt = march.nextStep();
          march.time() + dt <= time + slack(time, dt);
          dt = march.nextStep()) {
        if (monitor.stopRequested()) {
          return present();
        }
        march.requireHeadway(dt);
        step(dt);
        sample();
      }
      Progress trunk = march.progress(march.time());
      for (double dt = march.nextStep();
          time - march.time() > slack(time, dt);
          dt = march.nextStep()) {
        march.requireHeadway(dt);
        step(Math.min(dt, time - march.time()));
      }
      return new LawState(
          law,
          march.time() == trunk.time()
              ? new Progress(
                  time, trunk.unknowns(), trunk.steps(), trunk.retries(), trunk.production())
              : march.progress(time),
          trunk,
          flow.force());
    }

    /** Steps that add up to a time but for round-off have reached it. */
    private static double slack(double time, double dt) {
      return Math.min(1e-11 * time, 1e-3 * dt);
    }

    private void step(double dt) throws March.Obstacle {
      monitor.spend(march.stages() * crew.stageWork() / PACE);
      march.step(dt);
      monitor.progress((march.time() - start.time()) / (course.end() - start.time()));
    }

    private void sample() {
      if (++sinceSample >= STEPS_BETWEEN_SAMPLES
          && march.time() - sampled >= (course.end() - start.time()) / SAMPLES) {
        course.sampler().ifPresent(sampler -> sampler.accept(present()));
        sampled = march.time();
        sinceSample = 0;
      }
    }

    private LawState present() {
      if (march.time() <= start.time()) {
        return start;
      }
      Progress now = march.progress(march.time());
      return new LawState(law, now, now, flow.force());
    }

    private Passage passage(LawState last, Optional<String> obstacle) {
      List<Doubt> doubts = new ArrayList<>();
      if (march.greatestCourant() > SAFE_COURANT * Math.max(1, march.stages() / 3.)) {
        doubts.add(
            new Doubt(
                "the step was too long to be stable, at courant = "
                    + Numbers.rounded(march.greatestCourant(), 2),
                "leave out dt, steps and courant"));
      }
      briefWall(start.time(), last.time(), march.longest())
          .ifPresent(
              what ->
                  doubts.add(
                      new Doubt(
                          what + " changes too briefly for the steps",
                          "raise cells, or lower courant")));
      return new Passage(
          last,
          last.own().steps() - start.own().steps(),
          march.longest(),
          new StepMethod("steps", 1, crew.kernel()),
          snapshots,
          doubts,
          obstacle);
    }
  }
}
