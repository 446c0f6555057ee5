package telegraph.internal.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;

/**
 * Applies u ← u + E·u with no allocation: a kernel for the common rows, dot products for the rest.
 * Each cell's arithmetic is fixed, so the result does not depend on the threads.
 */
public final class Propagator implements Stepper {
  /** Multiply-adds in one task: enough to outweigh handing it to a thread, and in cache. */
  private static final int TASK_WORK = 150_000;

  private final Kernel kernel;
  private final Team team;
  private final Stencil stencil;
  private final int cells;
  private final int lanes;
  private final int halo;
  private final int laneLength;
  private final Task[] tasks;
  private final IntConsumer runTask;
  private double[] current;
  private double[] next;

  /**
   * A range of cells.
   *
   * @param sweeps pairs of first and last-plus-one cells, in whole tiles, that have common rows
   * @param gathered room for the neighbourhood of a run of exceptional cells, cell by cell
   */
  private record Task(int[] sweeps, int[] exceptions, BlockRow[] rows, double[] gathered) {}

  public Propagator(BandMatrix increment, double[] state, Kernel kernel, Team team) {
    this.kernel = kernel;
    this.team = team;
    cells = increment.cells();
    lanes = increment.height();
    halo = increment.reach();
    // An odd number of cache lines keeps the lanes from competing for the same cache sets.
    laneLength = 8 * ((cells + 2 * halo + kernel.tile() + 7) / 8 | 1);
    stencil = new Stencil(increment.common(), laneLength);
    tasks = plan(increment);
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
    team.forEach(tasks.length, runTask);
    double[] previous = current;
    current = next;
    next = previous;
  }

  @Override
  public void store(double[] state) {
    gather(0, cells, state);
  }

  private Task[] plan(BandMatrix increment) {
    int width = kernel.tile();
    long cellWork = (long) Math.max(1, increment.common().blocks()) * lanes * lanes;
    int length = width * (int) Math.max(1, TASK_WORK / cellWork / width);
    int[] exceptions = increment.exceptions();
    Task[] planned = new Task[(cells + length - 1) / length];
    for (int t = 0, k = 0; t < planned.length; t++) {
      int first = k;
      int end = Math.min(cells, (t + 1) * length);
      int[] sweeps = new int[length / width + 2];
      int count = 0;
      for (int tile = t * length; tile < end; tile += width) {
        int common = Math.min(width, end - tile);
        for (; k < exceptions.length && exceptions[k] < tile + width; k++) {
          common--;
        }
        if (common > 0) {
          if (count == 0 || sweeps[count - 1] != tile) {
            sweeps[count] = tile;
            count += 2;
          }
          sweeps[count - 1] = tile + width;
        }
      }
      int[] own = Arrays.copyOfRange(exceptions, first, k);
      BlockRow[] rows = new BlockRow[own.length];
      for (int i = 0; i < own.length; i++) {
        rows[i] = increment.row(own[i]);
      }
      int room = own.length == 0 ? 0 : (own.length + 2 * halo) * lanes;
      planned[t] = new Task(Arrays.copyOf(sweeps, count), own, rows, new double[room]);
    }
    return planned;
  }

  private void run(Task task) {
    int[] sweeps = task.sweeps();
    for (int k = 0; k < sweeps.length; k += 2) {
      kernel.sweep(stencil, current, next, halo + sweeps[k], halo + sweeps[k + 1]);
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
        a0 += a[j] * u0;
        b0 += b[j] * u0;
        c0 += c[j] * u0;
        a1 += a[j + 1] * u1;
        b1 += b[j + 1] * u1;
        c1 += c[j + 1] * u1;
      }
      add(first * laneLength + place, a0 + a1);
      add(second * laneLength + place, b0 + b1);
      add(third * laneLength + place, c0 + c1);
    }
  }

  private void add(int index, double increment) {
    next[index] = current[index] + increment;
  }
}
