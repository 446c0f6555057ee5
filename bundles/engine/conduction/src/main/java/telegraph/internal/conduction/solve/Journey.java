package telegraph.internal.conduction.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import telegraph.api.RunException;
import telegraph.internal.conduction.forms.Drive;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.Integrator;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.DataInTime;

/**
 * The steps from one time to a later one. Automatic ones end on every jump of the data, and go in
 * pairs: the difference from one step of twice the length estimates their error. Their lengths
 * differ by powers of two, so that few matrices are factored.
 */
final class Journey {
  /**
   * The error that a pair of steps may make at {@code dt=auto}, relative to the range of the
   * temperatures.
   */
  private static final double ACCURACY = 1e-5;

  /**
   * Errors fade, so those just after a jump may be so many times larger, and the steps need not be
   * so many times shorter than the way ahead.
   */
  private static final double FADING = 128;

  private static final int MOST_HALVINGS = 40;
  private static final int SAMPLES = 1000;

  private final Stages stages;
  private final int order;
  private final double divisor;
  private final Integrator.Course course;
  private final DataInTime data;
  private final Monitor monitor;
  private final double from;
  private final BiFunction<double[], Double, HeatState> states;
  private final double[] sum;
  private final Drive driveSum;

  private double[] u;
  private double time;
  private long steps;
  private double longest;
  private double spread;
  private double sampled;

  /** The time of the last jump, and the times between which the data are smooth. */
  private double jumped;

  private double earliest = Double.NEGATIVE_INFINITY;
  private double latest = Double.POSITIVE_INFINITY;

  /** The length that the next pair of steps should have; 0 after a jump. */
  private double wanted;

  /**
   * @param states makes the state of a temperature, with the data of a time
   */
  Journey(
      Stages stages,
      int order,
      double divisor,
      HeatState start,
      Integrator.Course course,
      Monitor monitor,
      BiFunction<double[], Double, HeatState> states) {
    this.stages = stages;
    this.order = order;
    this.divisor = divisor;
    this.course = course;
    this.monitor = monitor;
    this.states = states;
    from = start.time();
    time = from;
    jumped = from;
    sampled = from;
    u = start.response().u();
    sum = new double[u.length];
    driveSum = stages.equations().idle();
    data = new DataInTime(stages.equations().body().problem(), from, course.end());
    spread = range(u);
  }

  /**
   * @param automatic whether it chooses the steps; if not, they are equal
   */
  Integrator.Passage travel(boolean automatic) {
    NavigableSet<Double> stops = new TreeSet<>(course.snapshots());
    NavigableMap<Double, Smoothness.Break> jumps = new TreeMap<>();
    for (DataInTime.Jump jump : automatic ? data.jumps() : List.<DataInTime.Jump>of()) {
      jumps.put(jump.place().at(), jump.place());
    }
    stops.addAll(jumps.keySet());
    stops.add(course.end());
    double near = 256 * Math.ulp(course.end());
    List<Snapshot> snapshots = new ArrayList<>();
    for (double stop : stops.subSet(from, false, course.end(), true)) {
      Optional.ofNullable(jumps.floorEntry(time + near))
          .map(Map.Entry::getValue)
          .filter(jump -> jump.after() > earliest)
          .ifPresent(
              jump -> {
                earliest = jump.after();
                jumped = time;
                wanted = 0;
              });
      if (stop > time + near || !automatic) {
        latest =
            Optional.ofNullable(jumps.higherEntry(time + near))
                .map(next -> next.getValue().before())
                .orElse(Double.POSITIVE_INFINITY);
        if (!(automatic ? controlled(stop) : equal(stop))) {
          break;
        }
      }
      time = stop;
      if (Collections.binarySearch(course.snapshots(), stop) >= 0) {
        snapshots.add(state(Optional.empty()).snapshot());
      }
    }
    double duration = time - from;
    Drive mean = stages.equations().idle();
    mean.add(steps == 0 ? 0 : 1 / duration, driveSum);
    Optional<HeatState.Way> way =
        steps == 0
            ? Optional.empty()
            : Optional.of(
                new HeatState.Way(duration, Vectors.scaled(1 / duration, sum), mean, spread));
    return new Integrator.Passage(
        state(way),
        steps,
        longest,
        new StepMethod("implicit", 1, "sparse-ldl"),
        snapshots,
        data.doubts());
  }

  /** False if the user stopped it. */
  private boolean equal(double stop) {
    double start = time;
    long count = (long) Math.max(1, Math.ceil((stop - start) / course.longestStep() * (1 - 1e-12)));
    double dt = rounded((stop - start) / count);
    for (long k = 1; k <= count; k++) {
      if (monitor.stopRequested()) {
        return false;
      }
      accept(stages.step(u, time, dt, t -> t, monitor), k == count ? stop : start + k * dt, dt);
    }
    return true;
  }

  private boolean controlled(double stop) {
    double start = time;
    double length = stop - start;
    double finest = Math.max(Math.scalb(length, -MOST_HALVINGS), 1024 * Math.ulp(stop));
    double floor = (stop - jumped) / (FADING * divisor);
    wanted = wanted == 0 ? floor : wanted;
    for (double done = 0; done < 1; ) {
      if (monitor.stopRequested()) {
        return false;
      }
      double share = Math.min(1, Math.scalb(1.0, Math.getExponent(wanted / length * 1.001)));
      while (done % share != 0 || share * length > Math.max(finest, mostForAPair(share * length))) {
        share /= 2;
      }
      double dt = rounded(length) * share / 2;
      double[] middle = stages.step(u, time, dt, this::clamped, monitor);
      double[] fine = stages.step(middle, time + dt, dt, this::clamped, monitor);
      double[] miss = stages.step(u, time, 2 * dt, this::clamped, monitor);
      Vectors.addTo(miss, -1, fine);
      double excess =
          error(miss, fine)
              / (ACCURACY
                  / Math.pow(divisor, order + 1)
                  * Math.min(FADING, Math.pow((stop - jumped) / (time + 2 * dt - jumped), 2)));
      if (excess > 1 && dt > Math.max(finest, 0.999 * Math.min(floor, mostForAPair(2 * dt) / 16))) {
        wanted = dt;
        continue;
      }
      done += share;
      accept(middle, time + dt, dt);
      accept(fine, done == 1 ? stop : start + done * length, dt);
      boolean grows =
          Math.scalb(excess, order + 1) < 0.8
              || dt < (time - jumped) / (16 * divisor) && excess < 0.5;
      wanted = grows ? Math.max(wanted, 4 * dt) : 2 * dt;
    }
    return true;
  }

  /** Two steps must follow the data, and there are at least four. */
  private double mostForAPair(double pair) {
    double most =
        Math.min(
            (course.end() - from) / (2 * divisor),
            course.longestStep() > 0 ? 2 * course.longestStep() : Double.POSITIVE_INFINITY);
    for (DataInTime.Turn turn : data.turns()) {
      if (turn.to() > time && turn.from() < time + pair) {
        most =
            Math.min(most, 2 * turn.scale() / divisor / Math.pow(turn.share(), 1.0 / (order + 1)));
      }
    }
    return most * 1.001;
  }

  /** The root mean square error of a pair, over the range of the temperatures. */
  private double error(double[] miss, double[] reached) {
    double range = range(reached);
    double size = Math.sqrt(Vectors.dot(miss, miss) / stages.equations().space().mesh().area());
    double noise =
        1e-14
            * Math.sqrt(Vectors.dot(reached, reached) / stages.equations().space().mesh().area())
            * Math.scalb(1.0, order);
    return size <= noise
        ? 0
        : size / (Math.scalb(1.0, order) - 1) / Math.max(range, 1e-6 * spread + 1e6 * noise);
  }

  private double range(double[] field) {
    DoubleSummaryStatistics range = HeatState.range(stages.equations(), field);
    double[] wall = stages.drives().at(clamped(time)).wall();
    for (Seam seam : stages.equations().walls()) {
      if (seam.penalty()[0] > 0) {
        range.accept(wall[seam.first()]);
      }
    }
    return range.getMax() - range.getMin();
  }

  private void accept(double[] next, double then, double dt) {
    u = next;
    time = then;
    steps++;
    longest = Math.max(longest, dt);
    spread = Math.max(spread, range(u));
    if (!Double.isFinite(spread)) {
      throw new RunException(
          "the temperature is no longer finite at t = "
              + Numbers.brief(time)
              + "; the tableau is likely not A-stable");
    }
    Vectors.addTo(sum, dt, u);
    driveSum.add(dt, stages.drives().at(clamped(time)));
    monitor.progress((time - from) / (course.end() - from));
    if (course.sampler().isPresent()
        && time - sampled >= Math.min(time - from, (course.end() - from) / SAMPLES * 8) / 8) {
      sampled = time;
      course.sampler().get().accept(state(Optional.empty()));
    }
  }

  private HeatState state(Optional<HeatState.Way> way) {
    HeatState now = states.apply(u, clamped(time));
    return new HeatState(
        now.equations(),
        now.field(),
        now.offset(),
        time,
        now.response(),
        now.drive(),
        way,
        now.bounds());
  }

  private double clamped(double t) {
    return Math.max(earliest, Math.min(latest, t));
  }

  /** Lengths that differ by round-off share their factors. */
  private static double rounded(double length) {
    return Double.longBitsToDouble(Double.doubleToLongBits(length) + 0x200 & ~0x3ffL);
  }
}
