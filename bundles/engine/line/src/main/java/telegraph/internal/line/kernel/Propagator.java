package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.hardware.Fma;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.stepper.Passes;

/**
 * Applies u ← u + E·u + c with no allocation: a kernel for the row that most cells of a stretch
 * have, and dot products for the rest. Each cell's arithmetic is fixed, so the result does not
 * depend on the threads.
 */
public final class Propagator implements Passes {
  /** Multiply-adds in one task: enough to outweigh handing it to a thread, and in cache. */
  private static final int TASK_WORK = 150_000;

  /** A sweep for fewer cells would cost more than their dot products. */
  private static final int FEWEST_SWEPT = 4;

  private final Kernel kernel;
  private final Workers workers;
  private final Map<BlockRow, Stencil> stencils = new IdentityHashMap<>();
  private final int cells;
  private final int lanes;
  private final int halo;
  private final int laneLength;
  private final Task[] tasks;
  private final IntConsumer runTask;
  private double[] current;
  private double[] next;

  /** Whole tiles of cells, most of which have the stencil's row. */
  private record Sweep(Stencil stencil, int from, int to) {}

  /**
   * A range of cells.
   *
   * @param gathered room for the neighbourhood of a run of exceptional cells, cell by cell
   * @param constant c in these cells, lane by lane; empty if it is zero
   */
  private record Task(
      int start,
      Sweep[] sweeps,
      int[] exceptions,
      BlockRow[] rows,
      double[] gathered,
      double[] constant) {}

  public Propagator(BandMatrix increment, double[] state, Kernel kernel, Workers workers) {
    this(increment, null, state, kernel, workers);
  }

  public Propagator(
      BandMatrix increment,
      double @Nullable [] constant,
      double[] state,
      Kernel kernel,
      Workers workers) {
    this.kernel = kernel;
    this.workers = workers;
    cells = increment.cells();
    lanes = increment.height();
    halo = increment.reach();
    // An odd number of cache lines keeps the lanes from competing for the same cache sets.
    laneLength = 8 * ((cells + 2 * halo + kernel.tile() + 7) / 8 | 1);
    long cellWork = (long) Math.max(1, increment.common().blocks()) * lanes * lanes;
    int length = Kernel.STRETCH * (int) Math.max(1, TASK_WORK / cellWork / Kernel.STRETCH);
    tasks = new Task[(cells + length - 1) / length];
    for (int t = 0; t < tasks.length; t++) {
      tasks[t] = task(increment, constant, t * length, Math.min(cells, (t + 1) * length));
    }
    runTask = index -> run(tasks[index]);
    current = new double[lanes * laneLength];
    next = new double[lanes * laneLength];
    for (int cell = 0; cell < cells; cell++) {
      for (int lane = 0; lane < lanes; lane++) {
        current[lane * laneLength + halo + cell] = state[cell * lanes + lane];
      }
    }
  }

  @Override
  public void pass() {
    for (int start = halo; start < current.length; start += laneLength) {
      for (int k = 0; k < halo; k++) {
        current[start - 1 - k] = current[start + cells - 1 - k];
        current[start + cells + k] = current[start + k];
      }
    }
    workers.forEach(tasks.length, runTask);
    double[] previous = current;
    current = next;
    next = previous;
  }

  @Override
  public void store(double[] state) {
    gather(0, cells, state);
  }

  private Task task(BandMatrix increment, double @Nullable [] constant, int start, int end) {
    List<Sweep> sweeps = new ArrayList<>();
    int[] exceptions = new int[end - start];
    int count = 0;
    for (int from = start; from < end; from += Kernel.STRETCH) {
      int to = Math.min(end, from + Kernel.STRETCH);
      BlockRow usual = usualRow(increment, from, to);
      int first = to;
      int last = -1;
      for (int cell = from; cell < to; cell++) {
        if (increment.row(cell) == usual) {
          first = Math.min(first, cell);
          last = cell;
        } else {
          exceptions[count++] = cell;
        }
      }
      if (usual != null) {
        if (!stencils.containsKey(usual)) {
          stencils.put(usual, new Stencil(usual, laneLength));
        }
        sweeps.add(
            new Sweep(
                Objects.requireNonNull(stencils.get(usual)),
                first - first % kernel.tile(),
                last - last % kernel.tile() + kernel.tile()));
      }
    }
    BlockRow[] rows = new BlockRow[count];
    for (int k = 0; k < count; k++) {
      rows[k] = increment.row(exceptions[k]);
    }
    double[] own =
        constant == null ? new double[0] : Arrays.copyOfRange(constant, start * lanes, end * lanes);
    double[] byLane = new double[Vectors.maxAbs(own) == 0 ? 0 : own.length];
    for (int k = 0; k < byLane.length; k++) {
      byLane[k % lanes * (end - start) + k / lanes] = own[k];
    }
    return new Task(
        start,
        sweeps.toArray(new Sweep[0]),
        Arrays.copyOf(exceptions, count),
        rows,
        new double[count == 0 ? 0 : (count + 2 * halo) * lanes],
        byLane);
  }

  private static @Nullable BlockRow usualRow(BandMatrix increment, int from, int to) {
    Map<BlockRow, Integer> counts = new IdentityHashMap<>();
    BlockRow usual = null;
    int most = FEWEST_SWEPT - 1;
    for (int cell = from; cell < to; cell += increment.sameFor(cell)) {
      BlockRow row = increment.row(cell);
      int count = counts.getOrDefault(row, 0) + Math.min(to - cell, increment.sameFor(cell));
      counts.put(row, count);
      usual = count > most ? row : usual;
      most = Math.max(most, count);
    }
    return usual;
  }

  private void run(Task task) {
    for (Sweep sweep : task.sweeps()) {
      kernel.sweep(sweep.stencil(), current, next, halo + sweep.from(), halo + sweep.to());
    }
    int[] exceptions = task.exceptions();
    for (int from = 0, to = 1; from < exceptions.length; from = to++) {
      while (to < exceptions.length && exceptions[to] == exceptions[to - 1] + 1) {
        to++;
      }
      gather(exceptions[from] - halo, to - from + 2 * halo, task.gathered());
      for (int k = from; k < to; k++) {
        BlockRow row = task.rows()[k];
        int start = (k - from + halo + row.first()) * lanes;
        exceptionalRow(row.lines(), task.gathered(), start, halo + exceptions[k]);
      }
    }
    for (int lane = 0, length = task.constant().length / lanes; lane < lanes; lane++) {
      kernel.add(
          task.constant(), lane * length, next, lane * laneLength + halo + task.start(), length);
    }
  }

  private void gather(int firstCell, int count, double[] byCell) {
    for (int cell = 0; cell < count; cell++) {
      for (int lane = 0; lane < lanes; lane++) {
        byCell[cell * lanes + lane] = current[lane * laneLength + halo + firstCell + cell];
      }
    }
  }

  /** Three lines at once, in two sums each, to hide the latency of the additions. */
  private void exceptionalRow(double[][] lines, double[] u, int start, int place) {
    for (int first = 0; first < lanes; first += 3) {
      int second = Math.min(first + 1, lanes - 1);
      int third = Math.min(first + 2, lanes - 1);
      double[] a = lines[first];
      double[] b = lines[second];
      double[] c = lines[third];
      int odd = a.length % 2;
      double a0 = 0, b0 = 0, c0 = 0, a1 = 0, b1 = 0, c1 = 0;
      if (odd == 1) {
        a1 = a[0] * u[start];
        b1 = b[0] * u[start];
        c1 = c[0] * u[start];
      }
      for (int j = odd; j < a.length - 1; j += 2) {
        double u0 = u[start + j];
        double u1 = u[start + j + 1];
        a0 = Fma.of(a[j], u0, a0);
        b0 = Fma.of(b[j], u0, b0);
        c0 = Fma.of(c[j], u0, c0);
        a1 = Fma.of(a[j + 1], u1, a1);
        b1 = Fma.of(b[j + 1], u1, b1);
        c1 = Fma.of(c[j + 1], u1, c1);
      }
      next[first * laneLength + place] = current[first * laneLength + place] + (a0 + a1);
      next[second * laneLength + place] = current[second * laneLength + place] + (b0 + b1);
      next[third * laneLength + place] = current[third * laneLength + place] + (c0 + c1);
    }
  }
}
