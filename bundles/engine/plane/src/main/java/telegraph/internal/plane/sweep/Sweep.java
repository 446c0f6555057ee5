package telegraph.internal.plane.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Side;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.lanes.Workspace;
import telegraph.internal.plane.excerpt.ExcerptProgram;
import telegraph.internal.program.Register;

/**
 * Runs a program for the new state on the swept cells. Where these read the core, they take the
 * values that the excerpt has found for the same step. Each cell's arithmetic is fixed, so neither
 * strips nor threads change a bit.
 */
public final class Sweep implements ExcerptProgram.Listener {
  /** The rows that a strip of this width has in use stay in the second cache. */
  private static final int STRIP = 2 * SumKernel.CELLS;

  /** A grid up to this wide is one strip, which closes on itself at a periodic side. */
  private static final int WIDEST = 3 * SumKernel.CELLS;

  private static final int TALLEST_BAND = 256;
  private static final int LOWEST_BAND = 16;

  /** Room beside a lane, for the cell beyond its end; it also keeps lanes out of one cache set. */
  private static final int GAP = 8;

  private final RegularProgram program;
  private final SweptCells cells;
  private final Grid grid;
  private final int modes;
  private final int lanesOfCell;
  private final int pitch;
  private final Wavefront wavefront;
  private final int[] registers;
  private final Register[] kinds;
  private final int[] results;
  private final List<Strip> strips = new ArrayList<>();
  private final int[] rimByPlace;

  /** For each register that is read from beside, its values on the rim. */
  private final double[][] rims;

  private final ThreadLocal<Workspace> workspaces;

  /** The part of a work array along which the slots slide; the lanes of coefficients follow. */
  private final int slidingRoom;

  /** Row by row; in a row field by field, mode by mode, and cell by cell. */
  private double[][] state;

  private double[][] next;

  public Sweep(RegularProgram program, SweptCells cells) {
    this.program = program;
    this.cells = cells;
    grid = cells.grid();
    modes = program.program().nodes();
    lanesOfCell = modes * program.program().fields();
    int before = program.reach(Side.LEFT);
    int both = before + program.reach(Side.RIGHT);
    int width = grid.nx() <= WIDEST ? grid.nx() : Math.max(STRIP, chunks(4 * both));
    for (int from = 0; from < grid.nx() && width < grid.nx(); from += width - both) {
      int to = Math.min(grid.nx(), from + width - both);
      strips.add(new Strip(cells, from - before, to - from + both, from, to));
    }
    if (strips.isEmpty()) {
      strips.add(new Strip(cells, 0, grid.nx(), 0, grid.nx()));
    }
    pitch = chunks(width) + GAP;
    wavefront = new Wavefront(program, pitch);
    registers = program.registers();
    kinds = program.program().registers().toArray(new Register[0]);
    results = new int[kinds.length];
    Arrays.fill(results, -1);
    for (int field = 0; field < program.program().fields(); field++) {
      results[program.program().number(program.program().outputs().get(field))] = field;
    }
    rimByPlace = cells.rimByPlace();
    rims = new double[results.length][];
    Arrays.setAll(rims, k -> new double[program.isReadFromBeside(k) ? cells.rimSize() * modes : 0]);
    int times =
        Math.min(TALLEST_BAND, grid.ny()) + program.reach(Side.BOTTOM) + wavefront.longestLag();
    slidingRoom = (wavefront.slots() + times) * wavefront.slot();
    int room = GAP + slidingRoom + (wavefront.longestLag() + 1) * coefficientRoom();
    workspaces = ThreadLocal.withInitial(() -> new Workspace(room));
    state = new double[grid.ny()][lanesOfCell * grid.nx()];
    next = new double[grid.ny()][lanesOfCell * grid.nx()];
  }

  /** The multiply-adds of one run. */
  public double work() {
    return (double) wavefront.sums().inputs().length * grid.ny() * chunks(grid.nx());
  }

  /** Takes its part of a state of the whole mesh. */
  public void load(double[] values) {
    for (int cell = 0; cell < grid.cells(); cell++) {
      double[] row = state[grid.row(cell)];
      for (int lane = 0, at = cells.piece(cell) * lanesOfCell, i = grid.column(cell);
          at >= 0 && lane < lanesOfCell;
          lane++) {
        row[lane * grid.nx() + i] = values[at + lane];
      }
    }
  }

  /** Puts the swept cells into a state of the whole mesh. */
  public void store(double[] values) {
    for (int cell = 0; cell < grid.cells(); cell++) {
      if (cells.piece(cell) >= 0) {
        copy(cell, 0, lanesOfCell, values, cells.piece(cell) * lanesOfCell);
      }
    }
  }

  /** Copies some of the numbers of a swept cell, which are those of its fields in turn. */
  public void copy(int cell, int from, int count, double[] target, int at) {
    double[] row = state[grid.row(cell)];
    for (int k = 0, i = from * grid.nx() + grid.column(cell); k < count; k++, i += grid.nx()) {
      target[at + k] = row[i];
    }
  }

  @Override
  public void computed(int register, int[] places, int count, double[] values, int at, int stride) {
    for (int k = 0; k < count && rims[register].length > 0; k++) {
      if (rimByPlace[places[k]] >= 0) {
        System.arraycopy(
            values, at + k * stride, rims[register], rimByPlace[places[k]] * modes, modes);
      }
    }
  }

  public void run(double time, SumKernel kernel, Workers workers) {
    int fewest = (grid.ny() + TALLEST_BAND - 1) / TALLEST_BAND;
    int even = (fewest + workers.threads() - 1) / workers.threads() * workers.threads();
    int bands = Math.max(fewest, Math.min(even, grid.ny() / LOWEST_BAND));
    workers.forEachLong(
        bands * strips.size(),
        task -> {
          int band = task / strips.size();
          sweep(
              strips.get(task % strips.size()),
              grid.ny() * band / bands,
              grid.ny() * (band + 1) / bands,
              time,
              kernel);
        });
    double[][] done = next;
    next = state;
    state = done;
  }

  private void sweep(Strip strip, int from, int to, double time, SumKernel kernel) {
    Workspace workspace = workspaces.get();
    double[] work = workspace.array();
    int shift = workspace.shift(kernel, work() / strips.size()) + GAP;
    int ring = wavefront.longestLag() + 1;
    int start = from - program.reach(Side.BOTTOM);
    for (int t = start; t < to + ring - 1; t++) {
      fillCoefficients(
          strip.row(Math.floorMod(t, grid.ny())),
          work,
          shift + slidingRoom + Math.floorMod(t, ring) * coefficientRoom());
      int at = shift + (t - start) * wavefront.slot();
      for (int register : registers) {
        int j = t - wavefront.lag(register);
        if (j >= from - program.margin(register, Side.BOTTOM)
            && j < to + program.margin(register, Side.TOP)) {
          int coefficientsAt = shift + slidingRoom + Math.floorMod(j, ring) * coefficientRoom();
          compute(
              register, strip, Math.floorMod(j, grid.ny()), time, kernel, work, at, coefficientsAt);
        }
      }
    }
  }

  private void compute(
      int register,
      Strip strip,
      int j,
      double time,
      SumKernel kernel,
      double[] work,
      int at,
      int coefficientsAt) {
    Strip.Row row = strip.row(j);
    int target = at + wavefront.lane(register, 0);
    Register kind = kinds[register];
    if (kind instanceof Register.Sum) {
      for (int chunk : row.chunks()) {
        kernel.sum(
            wavefront.sums(),
            register * modes,
            (register + 1) * modes,
            work,
            at + chunk,
            coefficientsAt + chunk,
            SumKernel.CELLS);
      }
    } else if (kind instanceof Register.Unknown unknown && row.chunks().length > 0) {
      read(strip, state[j], unknown.field(), work, target);
    } else if (kind instanceof Register.Given given && row.chunks().length > 0) {
      double[] values =
          row.data()
              .computeIfAbsent(given.datum(), datum -> datum.in(row.pieces()))
              .apply(time + given.delay());
      for (int mode = 0; mode < modes; mode++) {
        System.arraycopy(values, mode * strip.lanes(), work, target + mode * pitch, strip.lanes());
      }
    }
    if (program.isReadFromBeside(register)) {
      complete(rims[register], row.rim(), work, target);
    }
    if (results[register] >= 0) {
      write(strip, row.owned(), next[j], results[register], work, target);
    }
  }

  private void read(Strip strip, double[] row, int field, double[] work, int target) {
    for (int lane = 0; lane < strip.lanes(); ) {
      int column = Math.floorMod(strip.first() + lane, grid.nx());
      int count = Math.min(strip.lanes() - lane, grid.nx() - column);
      for (int mode = 0; mode < modes; mode++) {
        System.arraycopy(
            row,
            (field * modes + mode) * grid.nx() + column,
            work,
            target + mode * pitch + lane,
            count);
      }
      lane += count;
    }
  }

  private void write(Strip strip, int[] owned, double[] row, int field, double[] work, int source) {
    for (int run = 0; run < owned.length; run += 2) {
      for (int mode = 0; mode < modes; mode++) {
        System.arraycopy(
            work,
            source + mode * pitch + owned[run],
            row,
            (field * modes + mode) * grid.nx() + strip.first() + owned[run],
            owned[run + 1] - owned[run]);
      }
    }
  }

  /** Puts in the cells of the rim, and those beyond the ends of a strip that closes on itself. */
  private void complete(double[] values, int[] rim, double[] work, int target) {
    for (int mode = 0, lane = target; mode < modes; mode++, lane += pitch) {
      for (int k = 0; k < rim.length; k += 2) {
        work[lane + rim[k]] = values[rim[k + 1] * modes + mode];
      }
      if (strips.size() == 1) {
        work[lane - 1] = work[lane + grid.nx() - 1];
        work[lane + grid.nx()] = work[lane];
      }
    }
  }

  private void fillCoefficients(Strip.Row row, double[] work, int at) {
    for (int k = 0; k < wavefront.coefficients().size(); k++) {
      for (int run = 0, from = 0; run < row.regions().length; from = row.regions()[run], run += 2) {
        double number = wavefront.coefficients().get(k).number(row.regions()[run + 1]);
        Arrays.fill(work, at + k * pitch + from, at + k * pitch + row.regions()[run], number);
      }
    }
  }

  private int coefficientRoom() {
    return wavefront.coefficients().size() * pitch;
  }

  private static int chunks(int lanes) {
    return (lanes + SumKernel.CELLS - 1) / SumKernel.CELLS * SumKernel.CELLS;
  }
}
