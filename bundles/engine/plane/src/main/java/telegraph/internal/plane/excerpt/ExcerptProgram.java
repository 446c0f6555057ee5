package telegraph.internal.plane.excerpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.lanes.Workspace;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.program.Datum;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;

/**
 * Runs a program for the new state on an excerpt, {@link Patch} by patch. The results are those of
 * the whole mesh in the core, if the margin is as wide as the program reaches. Each piece's
 * arithmetic is fixed, so neither patches nor threads change a bit. One thread owns it.
 */
public final class ExcerptProgram {

  /** Multiply-adds that outweigh handing a patch to a thread. */
  private static final double TASK_WORK = 5e5;

  /** Is shown each register of a patch as soon as it is computed, on the patch's thread. */
  public interface Listener {
    Listener NONE = (register, places, count, values, at, stride) -> {};

    /** The first so many places have their values from {@code at} on, a stride apart. */
    void computed(int register, int[] places, int count, double[] values, int at, int stride);
  }

  private final Excerpt excerpt;
  private final Workers workers;
  private final Links links;
  private final Register[] registers;
  private final int modes;
  private final int stride;
  private final List<Patch> patches;
  private final Slots slots;
  private final Queue<Workspace> workspaces = new ConcurrentLinkedQueue<>();

  /** For each register, the field that it is the result for, or −1. */
  private final int[] results;

  /** For each register that is a datum, its values on the whole excerpt. */
  private final double[][] data;

  private final List<DoubleConsumer> changingData = new ArrayList<>();
  private double[][] state;
  private double[][] next;
  private double matrixWork;
  private double diagonalWork;

  /**
   * @param wanted the pieces whose results are needed; the state of all others is lost in a run
   */
  public ExcerptProgram(
      Program program, PackedOperators operators, IntPredicate wanted, Workers workers) {
    this.workers = workers;
    excerpt = operators.excerpt();
    links = new Links(program, operators);
    registers = program.registers().toArray(new Register[0]);
    modes = program.nodes();
    stride = Columns.stride(modes);
    state = new double[program.fields()][excerpt.size() * stride];
    next = new double[program.fields()][excerpt.size() * stride];
    results = new int[registers.length];
    Arrays.fill(results, -1);
    for (int field = 0; field < program.fields(); field++) {
      results[program.number(program.outputs().get(field))] = field;
    }
    data = new double[registers.length][0];
    Map<Datum, DoubleFunction<double[]>> known = new IdentityHashMap<>();
    for (int register = 0; register < registers.length; register++) {
      if (registers[register] instanceof Register.Given given) {
        data[register] = given(given, known);
      }
      for (Links.Link link : links.terms(register)) {
        Columns matrix = links.matrix(link.operator());
        matrixWork += matrix == null ? 0 : (double) matrix.inputs().length * Columns.GROUP * modes;
        diagonalWork += matrix == null ? (double) links.count(links.kind(register)) * stride : 0;
      }
    }
    int tasks = (int) Math.min(workers.threads(), 1 + work() / TASK_WORK);
    patches = Patch.of(links, excerpt.groups(wanted, tasks));
    slots = new Slots(links, patches, stride);
  }

  /** The multiply-adds of one run on all of the excerpt, whatever the patches. */
  public double work() {
    return matrixWork + diagonalWork;
  }

  /** Those of them that need no matrix. */
  public double diagonalWork() {
    return diagonalWork;
  }

  /** One field of the state until the next run. A piece's numbers are padded to the stride. */
  public double[] state(int field) {
    return state[field];
  }

  public int stride() {
    return stride;
  }

  /** Takes its part of a state of the whole mesh. */
  public void load(double[] values) {
    for (int place = 0; place < excerpt.size(); place++) {
      for (int field = 0; field < state.length; field++) {
        System.arraycopy(
            values,
            (excerpt.piece(place) * state.length + field) * modes,
            state[field],
            place * stride,
            modes);
      }
    }
  }

  /** Puts the core into a state of the whole mesh. */
  public void store(double[] values) {
    for (int place = 0; place < excerpt.size(); place++) {
      for (int field = 0; field < state.length && excerpt.isCore(excerpt.piece(place)); field++) {
        System.arraycopy(
            state[field],
            place * stride,
            values,
            (excerpt.piece(place) * state.length + field) * modes,
            modes);
      }
    }
  }

  public void run(double time, Kernels kernels, Listener listener) {
    changingData.forEach(datum -> datum.accept(time));
    workers.forEachLong(
        patches.size(),
        k -> {
          Workspace workspace =
              Objects.requireNonNullElseGet(workspaces.poll(), () -> new Workspace(slots.room()));
          run(
              patches.get(k),
              kernels,
              listener,
              workspace.array(),
              workspace.shift(kernels.sums(), work() / patches.size()));
          workspaces.add(workspace);
        });
    double[][] done = next;
    next = state;
    state = done;
  }

  private void run(Patch patch, Kernels kernels, Listener listener, double[] work, int shift) {
    for (int operator = 0; operator < links.operators(); operator++) {
      double[] factors = links.factors(operator);
      if (factors != null) {
        int[] sites = patch.sites(links.operator(operator).rows().kind());
        gather(factors, sites, sites.length, work, shift + slots.ofFactors(operator));
      }
    }
    for (int[] batch : links.batches()) {
      for (int register : batch) {
        begin(patch, register, kernels.sums(), work, shift);
      }
      addProducts(patch, batch, kernels.columns(), work, shift);
      for (int register : batch) {
        int[] places = patch.sites(Sites.Kind.PIECES);
        int at = shift + slots.ofRegister(register);
        if (links.kind(register) == Sites.Kind.PIECES) {
          listener.computed(register, places, patch.owned(), work, at, stride);
        }
        if (results[register] >= 0) {
          scatter(work, at, places, patch.owned(), next[results[register]]);
        }
      }
    }
  }

  /** Fills a register with all but the terms that have a matrix. */
  private void begin(Patch patch, int register, SumKernel kernel, double[] work, int shift) {
    int rows = patch.rows()[register];
    if (registers[register] instanceof Register.Sum) {
      kernel.sum(slots.sums(), register, register + 1, work, shift, shift, rows * stride);
    } else {
      double[] given =
          registers[register] instanceof Register.Unknown unknown
              ? state[unknown.field()]
              : data[register];
      gather(
          given, patch.sites(links.kind(register)), rows, work, shift + slots.ofRegister(register));
    }
  }

  /**
   * A register of a batch may get rows that it does not need. Nothing that is needed reads them.
   */
  private void addProducts(
      Patch patch, int[] batch, ColumnKernel kernel, double[] work, int shift) {
    double[] weights = new double[batch.length];
    int[] x = new int[batch.length];
    int[] y = new int[batch.length];
    List<Links.Link> products = links.products(batch[0]);
    for (int term = 0; term < products.size(); term++) {
      int rows = 0;
      for (int k = 0; k < batch.length; k++) {
        Links.Link link = links.products(batch[k]).get(term);
        weights[k] = link.weight();
        x[k] = shift + slots.ofRegister(link.from());
        y[k] = shift + slots.ofRegister(link.to());
        rows = Math.max(rows, patch.rows()[link.to()]);
      }
      Columns matrix = Objects.requireNonNull(patch.matrices().get(products.get(term).operator()));
      if (batch.length == 1) {
        kernel.add(weights[0], matrix, work, x[0], y[0], rows);
      } else {
        kernel.addBatch(weights, matrix, work, x, y, rows);
      }
    }
  }

  private void gather(double[] field, int[] sites, int count, double[] work, int at) {
    for (int k = 0; k < count; k++) {
      System.arraycopy(field, sites[k] * stride, work, at + k * stride, stride);
    }
  }

  private void scatter(double[] work, int at, int[] sites, int count, double[] field) {
    for (int k = 0; k < count; k++) {
      System.arraycopy(work, at + k * stride, field, sites[k] * stride, stride);
    }
  }

  private double[] given(Register.Given given, Map<Datum, DoubleFunction<double[]>> known) {
    Sites sites = ((PlaneDatum) given.datum()).sites();
    boolean onPieces = sites.kind() == Sites.Kind.PIECES;
    int[] wanted = new int[onPieces ? excerpt.size() : sites.count()];
    Arrays.setAll(wanted, place -> onPieces ? excerpt.piece(place) : place);
    DoubleFunction<double[]> values =
        known.computeIfAbsent(given.datum(), datum -> datum.in(wanted));
    double[] target = new double[wanted.length * stride];
    if (given.datum().dependsOnTime()) {
      changingData.add(time -> spread(values.apply(time + given.delay()), target));
    } else {
      spread(values.apply(0), target);
    }
    return target;
  }

  private void spread(double[] byMode, double[] padded) {
    int count = padded.length / stride;
    for (int mode = 0; mode < modes; mode++) {
      for (int site = 0; site < count; site++) {
        padded[site * stride + mode] = byMode[mode * count + site];
      }
    }
  }
}
