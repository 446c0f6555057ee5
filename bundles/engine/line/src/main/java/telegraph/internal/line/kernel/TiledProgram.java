package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import telegraph.internal.band.CellSets;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.lanes.Workspace;
import telegraph.internal.program.Datum;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.stepper.Passes;

/**
 * Runs a program for the new state, tile by tile. Its cost grows with the number of terms, and so
 * in proportion to the fields, where that of an assembled step grows with their square.
 */
public final class TiledProgram {
  /** Multiply-adds in one task: enough to outweigh handing it to a thread. */
  private static final double TASK_WORK = 150_000;

  private final Program program;
  private final Register[] registers;
  private final Tiling tiling;
  private final RegisterLayout layout;

  /** For each register, the field of the new state that it is, or −1. */
  private final int[] results;

  public TiledProgram(Program program, Runnable checkpoint) {
    this.program = program;
    registers = program.registers().toArray(new Register[0]);
    tiling = new Tiling(program, checkpoint);
    layout = tiling.layout();
    results = new int[registers.length];
    Arrays.fill(results, -1);
    for (int field = 0; field < program.fields(); field++) {
      results[program.number(program.outputs().get(field))] = field;
    }
  }

  /** The multiply-adds of one step. */
  public double work() {
    return tiling.work();
  }

  /** Steps from a state; {@code times} gives the time at which each starts. */
  public Passes from(double[] start, DoubleSupplier times, SumKernel kernel, Workers workers) {
    return new Steps(start, times, kernel, workers);
  }

  private final class Steps implements Passes, IntConsumer {
    private final DoubleSupplier times;
    private final SumKernel kernel;
    private final Workers workers;
    private final TiledState state;
    private final List<Tiling.Tile> tiles = tiling.tiles();
    private final int[][] stretches = new int[tiles.size()][];
    private final List<Map<Datum, DoubleFunction<double[]>>> data = new ArrayList<>();
    private final int tilesInATask = (int) Math.ceil(TASK_WORK * tiles.size() / work());
    private final double taskWork = work() * tilesInATask / tiles.size();
    private final int chunkRoom = tiling.mostCoefficients();
    private final ThreadLocal<Workspace> workspaces =
        ThreadLocal.withInitial(
            () -> new Workspace(layout.size() + chunkRoom * (tiling.width() / Chunk.CELLS)));
    private double time;

    Steps(double[] start, DoubleSupplier times, SumKernel kernel, Workers workers) {
      this.times = times;
      this.kernel = kernel;
      this.workers = workers;
      state = new TiledState(tiles, program.cells(), start);
      for (int index = 0; index < stretches.length; index++) {
        Tiling.Tile tile = tiles.get(index);
        int first = tile.start() - tile.before();
        stretches[index] = state.stretches(first, tile.width());
        Map<Datum, DoubleFunction<double[]>> own = new HashMap<>();
        for (int k = 0; k < registers.length; k++) {
          if (registers[k] instanceof Register.Given given && tile.active().needs(k)) {
            own.computeIfAbsent(
                given.datum(), datum -> datum.in(CellSets.range(first, first + tile.width())));
          }
        }
        data.add(own);
      }
    }

    @Override
    public void pass() {
      time = times.getAsDouble();
      workers.forEach((tiles.size() + tilesInATask - 1) / tilesInATask, this);
      state.turnOver();
    }

    @Override
    public void store(double[] values) {
      state.store(values);
    }

    @Override
    public void accept(int task) {
      Workspace workspace = workspaces.get();
      int shift = workspace.shift(kernel, taskWork);
      for (int index = task * tilesInATask;
          index < Math.min(tiles.size(), (task + 1) * tilesInATask);
          index++) {
        run(index, workspace.array(), shift);
      }
    }

    private void run(int index, double[] work, int shift) {
      Tiling.Tile tile = tiles.get(index);
      int nodes = program.nodes();
      int coefficientsAt = shift + layout.size();
      for (int chunk = 0; chunk < tile.sums().length; chunk++) {
        double[] lanes = tile.coefficients()[chunk];
        System.arraycopy(lanes, 0, work, coefficientsAt + chunk * chunkRoom, lanes.length);
      }
      for (int k = 0; k < registers.length; k++) {
        if (!tile.active().needs(k)) {
          continue;
        }
        if (registers[k] instanceof Register.Unknown unknown) {
          for (int node = 0; node < nodes; node++) {
            state.read(
                stretches[index],
                unknown.field() * nodes + node,
                work,
                shift + layout.lane(k, node));
          }
        } else if (registers[k] instanceof Register.Given given) {
          double[] values =
              Objects.requireNonNull(data.get(index).get(given.datum()))
                  .apply(time + given.delay());
          for (int node = 0; node < nodes; node++) {
            System.arraycopy(
                values, node * tile.width(), work, shift + layout.lane(k, node), tile.width());
          }
        } else {
          for (int chunk = 0; chunk < tile.sums().length; chunk++) {
            kernel.sum(
                tile.sums()[chunk],
                k * nodes,
                (k + 1) * nodes,
                work,
                shift + chunk * Chunk.CELLS,
                coefficientsAt + chunk * chunkRoom,
                Chunk.CELLS);
          }
          for (int node = 0; results[k] >= 0 && node < nodes; node++) {
            state.write(
                index,
                results[k] * nodes + node,
                work,
                shift + layout.lane(k, node) + tile.before());
          }
        }
      }
    }
  }
}
