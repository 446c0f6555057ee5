package telegraph.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Setup;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Numbers;

/**
 * A scheme, a state and their history. Every operation returns a new simulation, so one that fails
 * leaves the old as it was. {@link Simulations} makes them.
 */
public record Simulation(
    Case settings, Scheme scheme, Plan plan, State state, History history, Verdict verdict) {
  /**
   * What is settled about the way ahead.
   *
   * @param longestStep what {@code dt} or {@code steps} came to; 0 if it is not needed yet
   * @param detailed whether the history is sampled between the times that the user asks for
   * @param snapshots their times, ascending
   */
  public record Plan(double longestStep, boolean detailed, List<Double> snapshots) {}

  /** As the cause of a failure, it holds what a run had when it could not go on. */
  private static final class Reached extends Exception {
    private static final long serialVersionUID = 1;
    private final transient Simulation simulation;

    Reached(Simulation simulation) {
      this.simulation = simulation;
    }
  }

  /** What a run had reached when it failed so, if it kept that. */
  public static Optional<Simulation> before(RunException failure) {
    return failure.getCause() instanceof Reached reached
        ? Optional.of(reached.simulation)
        : Optional.empty();
  }

  /** From a state that the caller made, with no detail. */
  public static Simulation of(Case settings, Scheme scheme, double longestStep, State state) {
    return of(settings, scheme, new Plan(longestStep, false, List.of()), state, History.EMPTY);
  }

  /** The scheme takes over from the past at this state. */
  static Simulation of(Case settings, Scheme scheme, Plan plan, State state, History past) {
    History under = past.under(settings, state.time());
    Simulation unsampled = new Simulation(settings, scheme, plan, state, under, Verdict.NONE);
    return unsampled.with(
        plan, under.with(List.of(unsampled.sample(state)), List.of(), past.effort()));
  }

  public Setup setup() {
    return scheme.setup();
  }

  /** Whether the state was solved for as the steady one, and nothing has happened since. */
  public boolean isSteady() {
    return history.schemes().size() == 1
        && history.effort().method().stepper().equals(StepMethod.STEADY);
  }

  /** To {@code end}, which may be the steady state. Being stopped on the way is a failure. */
  public Simulation finish(Monitor monitor) {
    if (!setup().isSteady()) {
      return finish(setup().end(), monitor);
    }
    long began = System.nanoTime();
    Budget counted = Budget.unlimited(monitor);
    Integrator.Passage steady = scheme.integrator().steady(counted);
    History fresh =
        History.EMPTY.with(
            List.of(),
            List.of(),
            new History.Effort(0, history.effort().seconds(), 0, steady.method()));
    return of(settings, scheme, new Plan(0, plan.detailed, List.of()), steady.state(), fresh)
        .with(Verdict.NONE.after(steady.doubts(), counted.spent()))
        .timedSince(began)
        .checked(monitor);
  }

  /** Like {@link #advance}, but being stopped on the way is a failure. */
  public Simulation finish(double time, Monitor monitor) {
    Simulation later = advance(time, monitor);
    if (later.state.time() < time) {
      throw new StoppedException("stopped at t = " + Numbers.brief(later.state.time()));
    }
    return later;
  }

  /** Advances to a time, or as far as it came when the user stopped it. */
  public Simulation advance(double time, Monitor monitor) {
    double now = state.time();
    if (time < now) {
      throw new InputException(
          "cannot go back to t = "
              + Numbers.full(time)
              + ": the simulation is at t = "
              + Numbers.full(now));
    }
    if (time == now) {
      return checked(monitor);
    }
    long began = System.nanoTime();
    Integrator integrator = scheme.integrator();
    double longest = plan.longestStep > 0 ? plan.longestStep : integrator.longestStep(now, now);
    List<History.Sample> samples = new ArrayList<>();
    Consumer<State> sampler = at -> samples.add(sample(at));
    History.Sample first = history.atLastChange();
    Budget counted = Budget.unlimited(monitor);
    Integrator.Passage way =
        integrator.advance(
            state,
            new Integrator.Course(
                time,
                longest,
                plan.snapshots,
                Optional.of(sampler).filter(each -> plan.detailed),
                first.time(),
                first.energy(),
                first.readings().size()),
            counted);
    samples.removeIf(sample -> sample.time() >= way.state().time());
    samples.add(sample(way.state()));
    History.Effort before = history.effort();
    History.Effort effort =
        new History.Effort(before.steps() + way.steps(), before.seconds(), way.dt(), way.method());
    Simulation later =
        new Simulation(
                settings,
                scheme,
                new Plan(longest, plan.detailed, plan.snapshots),
                way.state(),
                history.with(samples, way.snapshots(), effort),
                verdict.after(way.doubts(), counted.spent()))
            .timedSince(began)
            .checked(monitor);
    if (way.obstacle().isPresent()) {
      RunException failure = new RunException(way.obstacle().get());
      failure.initCause(
          new Reached(
              later.with(
                  later.verdict.judged(
                      List.of(new Doubt(way.obstacle().get(), "this is its last state")),
                      Optional.empty(),
                      0))));
      throw failure;
    }
    return later;
  }

  /** With doubts about how it came here, which stay with it. */
  public Simulation doubting(List<Doubt> doubts) {
    return with(verdict.after(doubts, 0));
  }

  public Simulation with(Verdict other) {
    return new Simulation(settings, scheme, plan, state, history, other);
  }

  /** With so many more seconds of solving. */
  public Simulation plusSeconds(double seconds) {
    return with(plan, history.with(List.of(), List.of(), history.effort().plusSeconds(seconds)));
  }

  /** Every reading, with the size that it is judged by. */
  public List<Reading> survey() {
    return scheme.survey(state, largestNorm());
  }

  /** At the start or now. */
  public double largestNorm() {
    return Math.max(history.samples().get(0).energy(), history.latest().energy());
  }

  /** What a user should know of the case and its scheme. */
  public List<String> warnings() {
    return Stream.concat(settings.warnings().stream(), scheme.warnings().stream()).toList();
  }

  Simulation with(Plan otherPlan, History otherHistory) {
    return new Simulation(settings, scheme, otherPlan, state, otherHistory, verdict);
  }

  Simulation timedSince(long nanos) {
    return plusSeconds((System.nanoTime() - nanos) / 1e9);
  }

  private History.Sample sample(State at) {
    List<State.Errors> errors = plan.detailed ? at.errors() : List.of();
    return new History.Sample(
        at.time(),
        at.mass(),
        scheme.norm(at),
        errors.isEmpty() ? null : errors.get(0).l2(),
        history.schemes().size() - 1,
        plan.detailed ? scheme.columns(at) : Map.of());
  }

  private Simulation checked(Monitor monitor) {
    if (scheme.problem().exact().isPresent() && state.errors().isEmpty()) {
      monitor.warn("no error is reported: exact has no finite value at some node");
    }
    return this;
  }
}
