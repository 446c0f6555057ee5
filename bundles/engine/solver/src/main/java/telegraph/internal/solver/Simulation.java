package telegraph.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Advice;
import telegraph.internal.scheme.Composer;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.TimeStep;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Core;
import telegraph.internal.settings.Request;
import telegraph.internal.state.InitialData;
import telegraph.internal.state.Measures;
import telegraph.internal.state.State;
import telegraph.internal.text.Numbers;

/**
 * A scheme, a state and their history. Every operation returns a new simulation, so one that fails
 * leaves the old as it was.
 *
 * @param longestStep what the settings {@code dt} or {@code steps} came to
 * @param detailed whether the history is sampled between the times that the user asks for
 */
public record Simulation(
    Scheme scheme, double longestStep, State state, History history, boolean detailed) {
  private static final double BLOW_UP = 1e6;
  private static final double SUSPICIOUS_GROWTH = 1.01;

  /** A new simulation at time zero. A case that cannot reach {@code horizon} is refused at once. */
  public static Simulation start(
      Case settings, Registry registry, Monitor monitor, double horizon, boolean detailed) {
    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    double longest = TimeStep.longest(scheme, 0);
    if (horizon > 0) {
      TimeStep.between(scheme, 0, horizon, longest);
    }
    State state = InitialData.of(scheme);
    return of(scheme, longest, state, History.EMPTY, detailed, began).announced(monitor);
  }

  /** Goes on from a state with the scheme of {@code settings}. */
  public static Simulation resume(
      State state, History history, Case settings, Registry registry, Monitor monitor) {
    long began = System.nanoTime();
    Scheme scheme = Composer.compose(settings, registry);
    double longest = TimeStep.longest(scheme, state.time());
    return of(scheme, longest, state.carriedTo(scheme), history, true, began).announced(monitor);
  }

  /** From a state that the caller made, for studies. */
  public static Simulation of(Scheme scheme, double longestStep, State state) {
    return of(scheme, longestStep, state, History.EMPTY, false, System.nanoTime());
  }

  /** A whole run, to {@code end}. */
  public static Simulation run(
      Case settings, Registry registry, Monitor monitor, boolean detailed) {
    double end = settings.get(Core.END);
    return start(settings, registry, monitor, end, detailed).finish(end, monitor);
  }

  /** Changes some settings and carries the state over. */
  public Simulation swap(Request changes, Registry registry, Monitor monitor) {
    for (Setting<?> setting : Core.INITIAL_DATA) {
      if (changes.has(setting.name())) {
        throw new InputException(
            setting.name() + ": swap keeps the state; start takes new initial data");
      }
    }
    return resume(
        state, history, Case.resolve(carried().overriddenBy(changes), registry), registry, monitor);
  }

  /** This simulation if its providers are still the ones in force; else one composed afresh. */
  public Simulation refreshed(Registry registry, Monitor monitor) {
    for (Kind kind : Kind.values()) {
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
    return carried.has("steps") ? carried.with("dt", Numbers.full(longestStep)) : carried;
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
    long began = System.nanoTime();
    TimeStep step = TimeStep.between(scheme, now, time, longestStep);
    double reference = history.energyAtLastChange();
    List<History.Sample> samples = new ArrayList<>();
    try (March march = new March(scheme, step.dt(), BLOW_UP * reference, monitor)) {
      March.Outcome outcome =
          march.run(
              state.values(),
              step.count(),
              (steps, values) -> {
                if (detailed) {
                  samples.add(sample(state.with(values, now + steps * step.dt())));
                }
              });
      if (outcome.blownUpBy() > 0) {
        long unsound = march.firstUnsoundStep(outcome);
        throw new RunException(
            "the run blew up at t = "
                + Numbers.brief(now + unsound * step.dt())
                + ", step "
                + unsound
                + " of "
                + step.count()
                + " (the energy grew a millionfold): "
                + Advice.aboutBlowUp(scheme, step.dt()));
      }
      History.Effort before = history.effort();
      History.Effort effort =
          new History.Effort(
              before.steps() + outcome.steps(),
              before.seconds() + secondsSince(began),
              step.dt(),
              outcome.leap(),
              march.kernelName());
      State reached =
          state.with(
              outcome.values(),
              outcome.steps() == step.count() ? time : now + outcome.steps() * step.dt());
      samples.removeIf(sample -> sample.time() >= reached.time());
      samples.add(sample(reached));
      Advice.aboutStep(scheme, step.dt()).ifPresent(monitor::warn);
      double growth = samples.get(samples.size() - 1).energy() / reference;
      if (growth > SUSPICIOUS_GROWTH) {
        monitor.warn(
            "the energy has grown by a factor of "
                + Numbers.brief(growth)
                + ", which the exact one never does; dt may be too long, or g far from -d(rho)/dx at a small epsilon");
      }
      return new Simulation(scheme, longestStep, reached, history.with(samples, effort), detailed);
    }
  }

  private static Simulation of(
      Scheme scheme, double longest, State state, History past, boolean detailed, long began) {
    History history = past.under(scheme, state.time());
    History.Sample first = new Simulation(scheme, longest, state, history, detailed).sample(state);
    History.Effort effort = past.effort().plusSeconds(secondsSince(began));
    return new Simulation(scheme, longest, state, history.with(List.of(first), effort), detailed);
  }

  private Simulation announced(Monitor monitor) {
    for (String warning : Advice.warnings(scheme)) {
      monitor.warn(warning);
    }
    if (!state.exact().isKnown() && history.schemes().size() == 1) {
      monitor.warn("no error is reported: " + state.exact().whyUnknown());
    }
    return this;
  }

  private History.Sample sample(State at) {
    Optional<Measures.Errors> errors = detailed ? Measures.errors(at) : Optional.empty();
    return new History.Sample(
        at.time(),
        Measures.mass(at),
        Measures.energy(scheme, at.values()),
        errors.isPresent() ? errors.get().l2Rho() : null,
        history.schemes().size() - 1);
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
