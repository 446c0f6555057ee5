package telegraph.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.monitor.Budget;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.stepper.SteadyState;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.stepper.Work;
import telegraph.internal.survey.Reading;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.TimeStep;

/**
 * A scheme, a state and their history. Every operation returns a new simulation, so one that fails
 * leaves the old as it was.
 *
 * @param longestStep what the settings {@code dt} or {@code steps} came to; 0 if it is not needed
 *     yet
 * @param detailed whether the history is sampled between the times that the user asks for
 * @param plannedSnapshots their times, ascending
 */
public record Simulation(
    Scheme scheme,
    double longestStep,
    State state,
    History history,
    boolean detailed,
    List<Double> plannedSnapshots,
    Verdict verdict) {
  private static final double MOST_SNAPSHOT_BYTES = 2e9;

  /** A new simulation at time zero. A case that cannot reach {@code horizon} is refused at once. */
  public static Simulation start(
      Case settings, Registry registry, Monitor monitor, double horizon, boolean detailed) {

    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    monitor.spend(Work.toCompose(scheme));
    double longest = settings.isSteady() ? 0 : TimeStep.longest(scheme, 0);
    if (horizon > 0) {
      TimeStep.between(scheme, 0, horizon, longest);
    }
    if (settings.startsFromZero() && !settings.problem().isDriven()) {
      monitor.warn(
          "nothing drives this problem, so it stays zero: give "
              + (settings.isSteady() ? "" : "rho0, ")
              + "a source or an inflow");
    }
    return of(scheme, longest, scheme.initialState(), History.EMPTY, detailed, began)
        .planned(settings.snapshots(0))
        .announced(monitor);
  }

  /** Goes on from a state with the scheme of {@code settings}. */
  public static Simulation resume(
      State state, History history, Case settings, Registry registry, Monitor monitor) {
    if (settings.find(CoreSettings.TOLERANCE).isPresent()) {
      throw new InputException(
          "tolerance: refines a whole run from its start, and cannot join one that is under way");
    }
    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    double longest = settings.isSteady() ? 0 : TimeStep.longest(scheme, state.time());
    State carried = scheme.carry(state);
    return of(scheme, longest, carried, history, true, began)
        .with(Verdict.startingFrom(Optional.of(carried)))
        .planned(settings.snapshots(state.time()))
        .announced(monitor);
  }

  /** From a state that the caller made, for studies. */
  public static Simulation of(Scheme scheme, double longestStep, State state) {
    return of(scheme, longestStep, state, History.EMPTY, false, System.nanoTime());
  }

  /** A whole run, to {@code end}, by the method that the settings name. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    return start(settings, registry, monitor, settings.end(), detailed).finish(monitor);
  }

  /** Changes some settings and carries the state over. */
  public Simulation swap(Request changes, Registry registry, Monitor monitor) {
    for (Setting<?> setting : CoreSettings.INITIAL_DATA) {
      if (changes.has(setting.name())) {
        throw new InputException(
            setting.name() + ": swap keeps the state; start takes new initial data");
      }
    }
    Case settings =
        Case.continued(carried(), scheme.settings().startsFromZero(), changes, registry);
    return resume(state, history, settings, registry, monitor)
        .keeping(plannedSnapshots, history, changes)
        .doubting(verdict.doubts());
  }

  /** With the snapshots that were planned and taken before, unless the changes plan anew. */
  public Simulation keeping(List<Double> planned, History before, Request changes) {
    return changes.has("end") || changes.has("snapshots")
        ? this
        : new Simulation(
            scheme, longestStep, state, history.withSnapshotsOf(before), true, planned, verdict);
  }

  /** This simulation if its providers are still the ones in force; else one composed afresh. */
  public Simulation refreshed(Registry registry, Monitor monitor) {
    for (Kind kind : scheme.settings().kinds()) {
      Provider used = scheme.settings().provider(kind);
      if (!registry
          .find(kind, used.name(), scheme.problem() instanceof PlaneProblem)
          .equals(Optional.of(used))) {
        return swap(Request.EMPTY, registry, monitor);
      }
    }
    return this;
  }

  /** The settings to go on with. A count of steps has become the step that it gave. */
  public Request carried() {
    Request carried = scheme.settings().carried();
    return carried.has("steps") && longestStep > 0
        ? carried.with("dt", Numbers.full(longestStep))
        : carried;
  }

  /** Whether the state was solved for as the steady one, and nothing has happened since. */
  public boolean isSteady() {
    return history.schemes().size() == 1
        && history.effort().method().stepper().equals(SteadyState.NAME);
  }

  /** To {@code end}, which may be the steady state. Being stopped on the way is a failure. */
  public Simulation finish(Monitor monitor) {
    if (!scheme.settings().isSteady()) {
      return finish(scheme.settings().end(), monitor);
    }
    long began = System.nanoTime();
    Budget counted = Budget.unlimited(monitor);
    SteadyState.Solved steady = SteadyState.of(scheme, counted);
    History fresh =
        History.EMPTY.with(
            List.of(),
            List.of(),
            new History.Effort(
                0,
                history.effort().seconds(),
                0,
                new StepMethod(SteadyState.NAME, 1, scheme.solves().name())));
    return of(scheme, 0, steady.state(), fresh, detailed, began)
        .with(Verdict.NONE.after(steady.doubts(), counted.spent()))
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
    double longest = longestStep > 0 ? longestStep : TimeStep.longest(scheme, now);
    Budget counted = Budget.unlimited(monitor);
    Simulation later =
        new StepLoop(
                new Simulation(
                    scheme, longest, state, history, detailed, plannedSnapshots, verdict),
                time,
                counted)
            .run();
    return later.with(later.verdict.after(List.of(), counted.spent())).checked(monitor);
  }

  /** With doubts about how it came here, which stay with it. */
  public Simulation doubting(List<Doubt> doubts) {
    return with(verdict.after(doubts, 0));
  }

  /** With the verdict of a refinement, and the seconds that all of it took. */
  public Simulation concluded(Verdict last, double seconds) {
    History.Effort effort = history.effort().plusSeconds(seconds - history.effort().seconds());
    return at(state, history.with(List.of(), List.of(), effort)).with(last);
  }

  public List<Reading> survey() {
    return scheme.survey(state, largestDensity());
  }

  public Simulation with(Verdict newVerdict) {
    return new Simulation(
        scheme, longestStep, state, history, detailed, plannedSnapshots, newVerdict);
  }

  Simulation at(State later, History longer) {
    return new Simulation(
        scheme,
        longestStep,
        later,
        longer,
        detailed,
        plannedSnapshots,
        verdict.after(List.of(), 0));
  }

  /** The root mean square of ρ, at the start or now, by its energy. */
  private double largestDensity() {
    double energy = Math.max(history.samples().get(0).energy(), history.latest().energy());
    return Math.sqrt(2 * energy / scheme.problem().size());
  }

  History.Sample sample(State at) {
    Optional<State.Errors> errors = detailed ? at.errors() : Optional.empty();
    return new History.Sample(
        at.time(),
        at.mass(),
        scheme.energy(at.values()),
        errors.isPresent() ? errors.get().l2Rho() : null,
        history.schemes().size() - 1,
        detailed ? scheme.readings(at).columns() : Map.of());
  }

  private static Simulation of(
      Scheme scheme, double longest, State state, History past, boolean detailed, long began) {
    Simulation unsampled =
        new Simulation(
            scheme,
            longest,
            state,
            past.under(scheme, state.time()),
            detailed,
            List.of(),
            Verdict.NONE);
    List<History.Sample> first = List.of(unsampled.sample(state));
    return unsampled.at(
        state,
        unsampled.history.with(
            first, List.of(), past.effort().plusSeconds((System.nanoTime() - began) / 1e9)));
  }

  /** With the first snapshot, if one is due now. Only a detailed simulation keeps any. */
  private Simulation planned(List<Double> times) {
    if (!detailed || times.isEmpty()) {
      return this;
    }
    List<Snapshot> taken = history.snapshots();
    double bytes = (double) Double.BYTES * (times.size() + taken.size()) * state.snapshotSize();
    String what =
        scheme.settings().what("snapshots")
            + ": "
            + (times.size() + taken.size())
            + " of "
            + scheme.unknowns() / scheme.equations().fields()
            + " nodes";
    if (bytes > MOST_SNAPSHOT_BYTES) {
      throw new InputException(
          what + " take " + Numbers.rounded(bytes / 1e9, 3) + " GB, past the limit of 2 GB");
    }
    Heap.require(what, bytes + scheme.bytes());
    boolean due =
        times.get(0) == state.time()
            && (taken.isEmpty() || taken.get(taken.size() - 1).time() < state.time());
    return new Simulation(
        scheme,
        longestStep,
        state,
        history.with(List.of(), due ? List.of(state.snapshot()) : List.of(), history.effort()),
        true,
        times,
        verdict);
  }

  private Simulation announced(Monitor monitor) {

    for (String warning : scheme.warnings()) {
      monitor.warn(warning);
    }
    Optional<String> noErrors = state.whyNoErrors(scheme);
    if (noErrors.isPresent() && history.schemes().size() == 1) {
      monitor.warn("no error is reported: " + noErrors.get());
    }
    return this;
  }

  private Simulation checked(Monitor monitor) {
    if (scheme.problem().exact().isPresent() && state.errors().isEmpty()) {
      monitor.warn("no error is reported: exact has no finite value at some node");
    }
    return this;
  }
}
