package telegraph.internal.stepper;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import telegraph.internal.monitor.Monitor;

/**
 * A state on its way through equal steps. It looks at the energy now and then, and keeps the last
 * sound state.
 */
public final class Trajectory {

  private static final int MOST_PASSES_UNWATCHED = 1024;

  /** On a mesh this large, a look at the state costs as much as several passes of a kernel. */
  private static final int MANY_UNKNOWNS = 30_000;

  /** Judges the state after some steps, and records it now and then. The array is reused. */
  public interface Watcher {
    boolean isSound(long steps, double[] values);

    /** Whether samples between the ends are worth any work. */
    boolean wantsSamples();

    /** About how many there should be. */
    int samples();

    void sample(long steps, double[] values);
  }

  private final double[] start;
  private final LongToDoubleFunction clock;
  private final long total;
  private final Watcher watcher;
  private final Monitor monitor;
  private double[] sound;
  private double[] spare = {};
  private long done;
  private long sampled;
  private long blownUpBy;
  private StepMethod method = StepMethod.NONE;

  /**
   * @param clock the time at which each step takes the data, from step 0 on
   */
  public Trajectory(
      double[] start, LongToDoubleFunction clock, long total, Watcher watcher, Monitor monitor) {
    this.start = start;
    this.clock = clock;
    this.total = total;
    this.watcher = watcher;
    this.monitor = monitor;
    sound = start;
  }

  /** The last sound state, which further steps may overwrite. */
  public double[] state() {
    return sound;
  }

  /** The steps up to that state. */
  public long done() {
    return done;
  }

  /** The steps that are still to be taken. */
  public long left() {
    return total - done;
  }

  public boolean isSound() {
    return blownUpBy == 0;
  }

  /** A step at which the state was not sound. */
  public long blownUpBy() {
    return blownUpBy;
  }

  /** The method with the longest leap so far. */
  public StepMethod method() {
    return method;
  }

  /** The time at which each further step starts. */
  public DoubleSupplier times() {
    return new DoubleSupplier() {
      private long step = done;

      @Override
      public double getAsDouble() {
        return clock.applyAsDouble(step++);
      }
    };
  }

  /**
   * Reports that so many further steps are as good as done, and stops the work if the user asks.
   */
  public void progress(double steps) {
    monitor.progress((done + steps) / total);
    monitor.checkpoint();
  }

  /** Announces so many multiply-adds of a kernel. */
  public void spend(double multiplyAdds) {
    monitor.spend(Work.ofKernel(multiplyAdds));
  }

  /** Announces other work; see {@link Monitor#spend}. */
  Monitor monitor() {
    return monitor;
  }

  /** Makes passes, each of {@code how.leap()} steps. */
  public void drive(Passes passes, long count, StepMethod how) {
    method = how.leap() >= method.leap() ? how : method;
    long between = Math.min(MOST_PASSES_UNWATCHED, total / how.leap() / watcher.samples());
    between =
        Math.max(
            between,
            sound.length <= MANY_UNKNOWNS
                ? 1
                : passes.solves()
                    ? 4
                    : watcher.wantsSamples()
                        ? Math.max(2, Math.min(64, total / how.leap() / 100))
                        : 256);
    for (long left = count; left > 0 && isSound(); ) {
      long made = 0;
      for (; made < Math.min(between, left) && !monitor.stopRequested(); made++) {
        passes.pass();
        monitor.progress((double) (done + (made + 1) * how.leap()) / total);
      }
      left -= made;
      double[] values = spare.length == 0 || spare == start ? new double[start.length] : spare;
      passes.store(values);
      reach(done + made * how.leap(), values);
      monitor.checkpoint();
    }
  }

  /**
   * Takes the state after {@code how.leap()} steps, and samples of the way there where they exist.
   */
  public void jump(double[] end, LongFunction<Optional<double[]>> after, StepMethod how) {
    method = how.leap() >= method.leap() ? how : method;
    long stride = Math.max(1, total / watcher.samples());
    for (long steps = stride; steps < how.leap() && watcher.wantsSamples(); steps += stride) {
      monitor.checkpoint();
      Optional<double[]> values = after.apply(steps);
      if (values.isPresent()) {
        watcher.sample(done + steps, values.get());
      }
    }
    reach(done + how.leap(), end);
  }

  private void reach(long steps, double[] values) {
    if (!watcher.isSound(steps, values)) {
      blownUpBy = steps;
      return;
    }
    spare = sound;
    sound = values;
    done = steps;
    if (done < total && done - sampled >= total / watcher.samples() && watcher.wantsSamples()) {
      watcher.sample(done, values);
      sampled = done;
    }
  }
}
