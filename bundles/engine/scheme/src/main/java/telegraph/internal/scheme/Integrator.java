package telegraph.internal.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.stepper.StepMethod;

/** Takes the states of a scheme through time. It owns its steps, and may reject one. */
public interface Integrator {
  /**
   * Where to go, and what to record on the way.
   *
   * @param longestStep 0 if the integrator is to find it
   * @param snapshots their times, ascending
   * @param sampler takes states for the history, if that is kept in detail
   * @param since when the scheme took over
   * @param norm what the scheme's norm was then
   * @param readings how many a sample has
   */
  record Course(
      double end,
      double longestStep,
      List<Double> snapshots,
      Optional<Consumer<State>> sampler,
      double since,
      double norm,
      int readings) {}

  /**
   * A way that was made. It stops short of its end if the user asked for that, or at an obstacle.
   *
   * @param dt the longest step
   * @param doubts about the way, which no later step mends
   * @param obstacle where, when and why it cannot go on
   */
  record Passage(
      State state,
      long steps,
      double dt,
      StepMethod method,
      List<Snapshot> snapshots,
      List<Doubt> doubts,
      Optional<String> obstacle) {
    /** One that met no obstacle. */
    public Passage(
        State state,
        long steps,
        double dt,
        StepMethod method,
        List<Snapshot> snapshots,
        List<Doubt> doubts) {
      this(state, steps, dt, method, snapshots, doubts, Optional.empty());
    }
  }

  /**
   * What the settings {@code dt} or {@code steps} come to from this time on. It refuses steps that
   * cannot reach the horizon.
   */
  double longestStep(double time, double horizon);

  Passage advance(State start, Course course, Monitor monitor);

  /** The steady state, whose method has the name {@link StepMethod#STEADY}. */
  Passage steady(Monitor monitor);
}
