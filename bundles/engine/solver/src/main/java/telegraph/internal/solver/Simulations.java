package telegraph.internal.solver;

import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Setup;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;

/** Composes simulations from cases: new ones, and those that go on under another scheme. */
public final class Simulations {
  private static final double MOST_SNAPSHOT_BYTES = 2e9;

  private Simulations() {}

  /** A new simulation at time zero. A case that cannot reach {@code horizon} is refused at once. */
  public static Simulation start(
      Case settings, Registry registry, Monitor monitor, double horizon, boolean detailed) {
    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    return start(settings, scheme, monitor, horizon, detailed, began);
  }

  /** A whole run of a scheme that is already composed. */
  public static Simulation run(Case settings, Scheme scheme, Monitor monitor, boolean detailed) {
    return start(settings, scheme, monitor, settings.setup().end(), detailed, System.nanoTime())
        .finish(monitor);
  }

  private static Simulation start(
      Case settings, Scheme scheme, Monitor monitor, double horizon, boolean detailed, long began) {
    Setup setup = settings.setup();
    double longest = setup.isSteady() ? 0 : scheme.integrator().longestStep(0, horizon);
    if (setup.startsFromZero() && !setup.problem().isDriven()) {
      monitor.warn(
          "nothing drives this problem, so it stays zero: give "
              + (setup.isSteady() ? "" : "rho0, ")
              + "a source or an inflow");
    }
    State state = settings.reading(scheme::initialState);
    Simulation simulation =
        Simulation.of(
                settings,
                scheme,
                new Simulation.Plan(longest, detailed, List.of()),
                state,
                History.EMPTY)
            // A file may be a pipe, which a second run could not read again.
            .with(Verdict.startingFrom(setup.start().file().map(file -> state)))
            .timedSince(began);
    return announced(planned(simulation), monitor);
  }

  /** A whole run, to {@code end}, by the method that the settings name. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    return start(settings, registry, monitor, settings.setup().end(), detailed).finish(monitor);
  }

  /**
   * Goes on from a state with the scheme of {@code settings}.
   *
   * @param planned the times of the snapshots so far, unless the changes plan anew
   */
  public static Simulation resume(
      State state,
      History history,
      Case settings,
      Optional<List<Double>> planned,
      Registry registry,
      Monitor monitor) {
    if (settings.gives("tolerance")) {
      throw new InputException(
          "tolerance: refines a whole run from its start, and cannot join one that is under way");
    }
    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    double longest =
        settings.setup().isSteady()
            ? 0
            : scheme.integrator().longestStep(state.time(), state.time());
    State carried = scheme.carry(state);
    Simulation simulation =
        Simulation.of(
                settings,
                scheme,
                new Simulation.Plan(longest, true, planned.orElse(List.of())),
                carried,
                history)
            .with(Verdict.startingFrom(Optional.of(carried)))
            .timedSince(began);
    return announced(planned.isPresent() ? simulation : planned(simulation), monitor);
  }

  /** The snapshots that still hold after some changes. */
  public static Optional<List<Double>> kept(List<Double> planned, Request changes) {
    return changes.has("end") || changes.has("snapshots") ? Optional.empty() : Optional.of(planned);
  }

  /** Changes some settings and carries the state over. */
  public static Simulation swap(
      Simulation before, Request changes, Registry registry, Monitor monitor) {
    for (Setting<?> setting : CoreSettings.INITIAL_DATA) {
      if (changes.has(setting.name())) {
        throw new InputException(
            setting.name() + ": swap keeps the state; start takes new initial data");
      }
    }
    // A count of steps has become the step that it gave.
    Request carried = before.settings().carried();
    double longest = before.plan().longestStep();
    carried =
        carried.has("steps") && longest > 0 ? carried.with("dt", Numbers.full(longest)) : carried;
    Case settings = Case.continued(carried, before.setup().startsFromZero(), changes, registry);
    return resume(
            before.state(),
            before.history(),
            settings,
            kept(before.plan().snapshots(), changes),
            registry,
            monitor)
        .doubting(before.verdict().doubts());
  }

  /** The simulation if its providers are still the ones in force; else one composed afresh. */
  public static Simulation refreshed(Simulation simulation, Registry registry, Monitor monitor) {
    Setup setup = simulation.setup();
    for (Kind kind : setup.kinds()) {
      Provider used = setup.provider(kind);
      if (!registry.find(kind, used.name(), setup.isOnPieces()).equals(Optional.of(used))) {
        return swap(simulation, Request.EMPTY, registry, monitor);
      }
    }
    return simulation;
  }

  /** With the first snapshot, if one is due now. Only a detailed simulation keeps any. */
  private static Simulation planned(Simulation simulation) {
    State state = simulation.state();
    History history = simulation.history();
    List<Double> times = simulation.settings().snapshots(state.time());
    if (!simulation.plan().detailed() || times.isEmpty()) {
      return simulation;
    }
    List<Snapshot> taken = history.snapshots();
    Snapshot now = state.snapshot();
    double bytes = (double) Double.BYTES * (times.size() + taken.size()) * now.size();
    String what =
        simulation.setup().what("snapshots")
            + ": "
            + (times.size() + taken.size())
            + " of "
            + now.size()
            + " numbers";
    if (bytes > MOST_SNAPSHOT_BYTES) {
      throw new InputException(
          what + " take " + Numbers.rounded(bytes / 1e9, 3) + " GB, past the limit of 2 GB");
    }
    Heap.require(what, bytes + simulation.scheme().bytes());
    boolean due =
        times.get(0) == state.time()
            && (taken.isEmpty() || taken.get(taken.size() - 1).time() < state.time());
    return simulation.with(
        new Simulation.Plan(simulation.plan().longestStep(), true, times),
        history.with(List.of(), due ? List.of(now) : List.of(), history.effort()));
  }

  private static Simulation announced(Simulation simulation, Monitor monitor) {
    simulation.warnings().forEach(monitor::warn);
    if (simulation.history().schemes().size() == 1) {
      simulation
          .scheme()
          .whyNoErrors(simulation.state())
          .ifPresent(why -> monitor.warn("no error is reported: " + why));
    }
    return simulation;
  }
}
