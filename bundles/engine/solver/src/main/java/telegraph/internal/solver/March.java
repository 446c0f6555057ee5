package telegraph.internal.solver;

import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.kernel.Kernel;
import telegraph.internal.kernel.Ladder;
import telegraph.internal.kernel.Leap;
import telegraph.internal.kernel.Propagator;
import telegraph.internal.kernel.Stepper;
import telegraph.internal.kernel.Team;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.scheme.StepAssembly;
import telegraph.internal.scheme.Stepping;
import telegraph.internal.settings.Core;
import telegraph.internal.state.Measures;

/** Takes a state through equal steps, in leaps where they pay, and watches its energy. */
public final class March implements AutoCloseable {
  private static final int SAMPLES = 100;
  private static final int MOST_PASSES_UNWATCHED = 1024;

  /** On a mesh this large, a look at the state costs as much as several passes. */
  private static final int MANY_UNKNOWNS = 30_000;

  /** Receives the state now and then; the array is reused. */
  public interface Sampler {
    void sample(long steps, double[] values);
  }

  /**
   * How far a march came.
   *
   * @param values the last sound state, after {@code steps} steps
   * @param blownUpBy a step at which the energy was past the limit, or 0
   * @param leap the steps in the longest pass
   */
  public record Outcome(double[] values, long steps, long blownUpBy, long leap) {}

  private final Scheme scheme;
  private final double dt;
  private final double energyLimit;
  private final Monitor monitor;
  private final Team team;
  private String kernelName = "band-lu";

  public March(Scheme scheme, double dt, double energyLimit, Monitor monitor) {
    this.scheme = scheme;
    this.dt = dt;
    this.energyLimit = energyLimit;
    this.monitor = monitor;

    team = new Team(scheme.settings().threads());
  }

  /** Stops early at a blow-up, or when the user asks. */
  public Outcome run(double[] start, long steps, Sampler sampler) {
    Leg leg = new Leg(start, steps, sampler);
    try {
      if (scheme.stepping() == Stepping.IMPLICIT) {
        leg.drive(new ImplicitStages(scheme, dt, monitor).from(start), 1, steps, 4);
      } else {
        leap(leg, steps);
      }
    } catch (StoppedException stopped) {
      return leg.outcome(); // the steps up to here stand
    }
    return leg.outcome();
  }

  /** The first step past the energy limit, by bisection from the last sound state. */
  public long firstUnsoundStep(Outcome blownUp) {
    double[] values = blownUp.values();
    long sound = blownUp.steps();
    long unsound = blownUp.blownUpBy();
    while (unsound - sound > 1 && !monitor.stopRequested()) {
      Outcome half = run(values, (unsound - sound) / 2, (steps, state) -> {});
      unsound = half.blownUpBy() > 0 ? sound + half.blownUpBy() : unsound;
      sound += half.steps();
      values = half.values();
    }
    return unsound;
  }

  public String kernelName() {
    return kernelName;
  }

  @Override
  public void close() {
    team.close();
  }

  /** The longest leap does the bulk; each shorter one makes up one binary digit of the count. */
  private void leap(Leg leg, long steps) {
    Leap step = StepAssembly.of(scheme, dt, team, monitor::checkpoint);
    List<Leap> ladder =
        scheme.settings().get(Core.LEAP).equals("auto")
            ? Ladder.of(step, steps, team, monitor::checkpoint)
            : List.of(step);
    int top = ladder.size() - 1;
    for (int rung = 0; rung <= top; rung++) {
      long passes = rung == top ? steps >> rung : (steps >> rung) % 2;
      if (passes > 0 && !leg.drive(ladder.get(rung), passes)) {
        return;
      }
    }
  }

  private Kernel kernel(Leap leap, long passes) {
    String name = scheme.settings().get(Core.KERNEL);
    if (!name.equals("vector")) {
      return name.equals("plain") ? Kernel.plain() : Kernel.fastest(leap.increment(), passes);
    }
    Optional<Kernel> vector = Kernel.vector();
    if (vector.isEmpty()) {
      throw new InputException(
          "kernel: vector needs the JVM option --add-modules jdk.incubator.vector and a processor with FMA");
    }
    return vector.get();
  }

  /** The progress of one call of {@link #run}. */
  private final class Leg {
    private final double[] start;
    private final long total;
    private final Sampler sampler;
    private double[] sound;
    private double[] spare = {};
    private long done;
    private long sampled;
    private long blownUpBy;
    private long stride = 1;

    Leg(double[] start, long total, Sampler sampler) {
      this.start = start;
      this.total = total;
      this.sampler = sampler;
      sound = start;
    }

    Outcome outcome() {
      return new Outcome(sound, done, blownUpBy, stride);
    }

    boolean drive(Leap leap, long passes) {
      Kernel kernel = kernel(leap, passes);
      kernelName = kernel.name();
      return drive(new Propagator(leap.increment(), sound, kernel, team), leap.steps(), passes, 64);
    }

    /** Returns whether the state is still sound. */
    boolean drive(Stepper stepper, long steps, long passes, int passesPerCostlyLook) {
      stride = steps;
      long between = Math.min(MOST_PASSES_UNWATCHED, passes / SAMPLES);
      between = Math.max(between, sound.length > MANY_UNKNOWNS ? passesPerCostlyLook : 1);
      for (long left = passes; left > 0; ) {
        long made = 0;
        for (; made < Math.min(between, left) && !monitor.stopRequested(); made++) {
          stepper.pass();
          monitor.progress((double) (done + (made + 1) * steps) / total);
        }
        left -= made;
        if (!look(stepper, done + made * steps)) {
          return false;
        }
        monitor.checkpoint();
      }
      return true;
    }

    private boolean look(Stepper stepper, long reached) {
      double[] values = spare.length == 0 || spare == start ? new double[start.length] : spare;
      stepper.store(values);
      if (!(Measures.energy(scheme, values) <= energyLimit)) {
        blownUpBy = reached;
        return false;
      }
      spare = sound;
      sound = values;
      done = reached;
      if (done < total && done - sampled >= total / SAMPLES) {
        sampler.sample(done, values);
        sampled = done;
      }
      return true;
    }
  }
}
