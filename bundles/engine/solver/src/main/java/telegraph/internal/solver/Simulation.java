package telegraph.internal.solver;

import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.line.Advice;
import telegraph.internal.line.Footprint;
import telegraph.internal.line.LineComposer;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.initial.InitialData;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Measures;
import telegraph.internal.line.state.Snapshot;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Clock;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.stepper.SteadyState;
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
    LineScheme scheme,
    double longestStep,
    LineState state,
    History history,
    boolean detailed,
    List<Double> plannedSnapshots) {
  private static final double MOST_SNAPSHOT_BYTES = 2e9;

  /** A new simulation at time zero. A case that cannot reach {@code horizon} is refused at once. */
  public static Simulation start(
      Case settings, Registry registry, Monitor monitor, double horizon, boolean detailed) {
    long began = System.nanoTime();
    LineScheme scheme = LineComposer.compose(settings, registry);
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
    return of(scheme, longest, InitialData.of(scheme), History.EMPTY, detailed, began)
        .planned(settings.snapshots(0))
        .announced(monitor);
  }

  /** Goes on from a state with the scheme of {@code settings}. */
  public static Simulation resume(
      LineState state, History history, Case settings, Registry registry, Monitor monitor) {
    long began = System.nanoTime();
    LineScheme scheme = LineComposer.compose(settings, registry);
    double longest = settings.isSteady() ? 0 : TimeStep.longest(scheme, state.time());
    return of(scheme, longest, state.carriedTo(scheme), history, true, began)
        .planned(settings.snapshots(state.time()))
        .announced(monitor);
  }

  /** From a state that the caller made, for studies. */
  public static Simulation of(LineScheme scheme, double longestStep, LineState state) {
    return of(scheme, longestStep, state, History.EMPTY, false, System.nanoTime());
  }

  /** A whole run, to {@code end}. */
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
        .keeping(plannedSnapshots, history, changes);
  }

  /** With the snapshots that were planned and taken before, unless the changes plan anew. */
  public Simulation keeping(List<Double> planned, History before, Request changes) {
    return changes.has("end") || changes.has("snapshots")
        ? this
        : new Simulation(
            scheme, longestStep, state, history.withSnapshotsOf(before), true, planned);
  }

  /** This simulation if its providers are still the ones in force; else one composed afresh. */
  public Simulation refreshed(Registry registry, Monitor monitor) {
    for (Kind kind : scheme.settings().kinds()) {
      Provider used = scheme.settings().provider(kind);
      if (!registry.find(kind, used.name()).equals(Optional.of(used))) {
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
        && history.effort().way().stepper().equals(SteadyState.WAY.stepper());
  }

  /** To {@code end}, which may be the steady state. Being stopped on the way is a failure. */
  public Simulation finish(Monitor monitor) {
    if (!scheme.settings().isSteady()) {
      return finish(scheme.settings().end(), monitor);
    }
    long began = System.nanoTime();
    LineState steady =
        new LineState(
            scheme.space(),
            scheme.model(),
            SteadyState.of(scheme, monitor),
            0,
            ExactSolution.unknown("it is a steady state").under(scheme),
            Clock.NONE);
    SteadyState.requireBalance(scheme, steady);
    History fresh =
        History.EMPTY.with(
            List.of(),
            List.of(),
            new History.Effort(0, history.effort().seconds(), 0, SteadyState.WAY));
    return of(scheme, 0, steady, fresh, detailed, began).checked(monitor);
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
      return this;
    }
    double longest = longestStep > 0 ? longestStep : TimeStep.longest(scheme, now);
    return new StepLoop(
            new Simulation(scheme, longest, state, history, detailed, plannedSnapshots),
            time,
            monitor)
        .run()
        .checked(monitor);
  }

  Simulation at(LineState later, History longer) {
    return new Simulation(scheme, longestStep, later, longer, detailed, plannedSnapshots);
  }

  History.Sample sample(LineState at) {
    Optional<Measures.Errors> errors = detailed ? Measures.errors(at) : Optional.empty();
    return new History.Sample(
        at.time(),
        Measures.mass(at),
        Measures.energy(scheme, at.values()),
        errors.isPresent() ? errors.get().l2Rho() : null,
        history.schemes().size() - 1);
  }

  private static Simulation of(
      LineScheme scheme,
      double longest,
      LineState state,
      History past,
      boolean detailed,
      long began) {
    Simulation unsampled =
        new Simulation(
            scheme, longest, state, past.under(scheme, state.time()), detailed, List.of());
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
    double bytes =
        (double) Double.BYTES
            * (times.size() + taken.size())
            * state.shownFields()
            * state.space().size();
    String what =
        scheme.settings().what("snapshots")
            + ": "
            + (times.size() + taken.size())
            + " of "
            + state.space().size()
            + " nodes";
    if (bytes > MOST_SNAPSHOT_BYTES) {
      throw new InputException(
          what + " take " + Numbers.rounded(bytes / 1e9, 3) + " GB, past the limit of 2 GB");
    }
    Heap.require(what, bytes + Footprint.bytes(scheme.settings(), 0));
    boolean due =
        times.get(0) == state.time()
            && (taken.isEmpty() || taken.get(taken.size() - 1).time() < state.time());
    return new Simulation(
        scheme,
        longestStep,
        state,
        history.with(List.of(), due ? List.of(Snapshot.of(state)) : List.of(), history.effort()),
        true,
        times);
  }

  private Simulation announced(Monitor monitor) {
    Advice.requireDigits(scheme);
    for (String warning : Advice.warnings(scheme)) {
      monitor.warn(warning);
    }
    if (!state.exact().isKnown()
        && history.schemes().size() == 1
        && ExactSolution.hasModes(scheme)) {
      monitor.warn("no error is reported: " + state.exact().whyUnknown());
    }
    return this;
  }

  private Simulation checked(Monitor monitor) {
    if (scheme.problem().exact().isPresent() && Measures.errors(state).isEmpty()) {
      monitor.warn("no error is reported: exact has no finite value at some node");
    }
    return this;
  }
}
