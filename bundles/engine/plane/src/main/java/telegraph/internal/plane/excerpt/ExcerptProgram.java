package telegraph.internal.plane.excerpt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import telegraph.internal.hardware.Fma;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.operator.PlaneOperator;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.program.Datum;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/**
 * Runs a program for the new state on an excerpt. The results are those of the whole mesh in the
 * core, if the margin is as wide as the program reaches. One thread owns it.
 *
 * <p>Registers that do not read each other form a wave, which is computed tile by tile. So the rows
 * of a matrix stay in the cache while all directions of a transport problem pass through them.
 */
public final class ExcerptProgram {
  /** Multiply-adds in one task: enough to outweigh handing it to a thread. */
  private static final int TASK_WORK = 30_000;

  /** The fewest rows of a tile. */
  private static final int TILE_ROWS = 64;

  /** Is shown each register as soon as it is computed. The array is reused. */
  public interface Listener {
    void computed(int register, double[] values, int stride);
  }

  private record Term(double weight, PackedOperators.@Nullable Packed operator, double[] operand) {}

  private record Instruction(
      double[] target, List<Term> terms, @Nullable DoubleFunction<double[]> given) {}

  private record Wave(List<Integer> registers, int tiles) {}

  private final Program program;
  private final Excerpt excerpt;
  private final int modes;
  private final int stride;
  private final double[][] state;
  private final Instruction[] instructions;
  private final List<Wave> waves = new ArrayList<>();
  private double work;

  public ExcerptProgram(Program program, PackedOperators operators) {
    this.program = program;
    excerpt = operators.excerpt();
    modes = program.nodes();
    stride = Columns.stride(modes);
    state = new double[program.fields()][excerpt.size() * stride];
    Map<Integer, Deque<double[]>> free = new HashMap<>();
    Map<Datum, DoubleFunction<double[]>> data = new IdentityHashMap<>();
    List<Register> registers = program.registers();
    instructions = new Instruction[registers.size()];
    int[] depths = new int[registers.size()];
    int[] lastRead = new int[registers.size()];
    SortedMap<Integer, List<Integer>> byDepth = new TreeMap<>();
    for (int k = 0; k < depths.length; k++) {
      int[] operands =
          registers.get(k).summands().stream()
              .mapToInt(summand -> program.number(summand.operand()))
              .toArray();
      depths[k] = Arrays.stream(operands).map(operand -> depths[operand] + 1).max().orElse(0);
      for (int operand : operands) {
        lastRead[operand] = Math.max(lastRead[operand], depths[k]);
      }
      byDepth.computeIfAbsent(depths[k], first -> new ArrayList<>()).add(k);
    }
    program.outputs().forEach(output -> lastRead[program.number(output)] = Integer.MAX_VALUE);
    byDepth.forEach(
        (depth, members) -> {
          double before = work;
          for (int k : members) {
            Register register = registers.get(k);
            instructions[k] =
                register instanceof Register.Unknown unknown
                    ? new Instruction(state[unknown.field()], List.of(), null)
                    : register instanceof Register.Given given
                        ? given(given, data)
                        : sum(register, operators, free);
          }
          int rows =
              members.stream()
                  .mapToInt(k -> instructions[k].target().length / stride)
                  .max()
                  .orElse(0);
          waves.add(
              new Wave(
                  members, (int) Math.min(1 + rows / TILE_ROWS, 1 + (work - before) / TASK_WORK)));
          // Later registers take the arrays of those that are no longer read.
          for (int k = 0; k < depths.length; k++) {
            if (depths[k] < depth && lastRead[k] == depth && !instructions[k].terms().isEmpty()) {
              free.computeIfAbsent(instructions[k].target().length, first -> new ArrayDeque<>())
                  .push(instructions[k].target());
            }
          }
        });
  }

  /** The multiply-adds of one run. */
  public double work() {
    return work;
  }

  /**
   * One field of the state, which each run replaces. A piece's numbers are padded to the stride.
   */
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

  public void run(double time, ColumnKernel kernel, Workers workers, Listener listener) {
    for (Wave wave : waves) {
      workers.forEach(
          wave.tiles(),
          tile -> {
            for (int register : wave.registers()) {
              compute(instructions[register], tile, wave.tiles(), kernel);
            }
          });
      for (int register : wave.registers()) {
        Instruction instruction = instructions[register];
        if (instruction.given() != null) {
          spread(instruction.given().apply(time), instruction.target());
        }
        listener.computed(register, instruction.target(), stride);
      }
    }
    for (int field = 0; field < state.length; field++) {
      double[] result = instructions[program.number(program.outputs().get(field))].target();
      System.arraycopy(result, 0, state[field], 0, result.length);
    }
  }

  private void compute(Instruction instruction, int tile, int tiles, ColumnKernel kernel) {
    if (instruction.terms().isEmpty()) {
      return;
    }
    double[] sum = instruction.target();
    long rows = sum.length / stride;
    int from = (int) (rows * tile / tiles);
    int to = (int) (rows * (tile + 1) / tiles);
    Arrays.fill(sum, from * stride, to * stride, 0);
    for (Term term : instruction.terms()) {
      PackedOperators.Packed operator = term.operator();
      if (operator == null) {
        Vectors.addRange(sum, term.weight(), term.operand(), from * stride, to * stride);
        continue;
      }
      if (operator.factors() != null) {
        addProducts(
            sum, term.weight(), operator.factors(), term.operand(), from * stride, to * stride);
      }
      if (operator.matrix() != null) {
        kernel.add(term.weight(), operator.matrix(), term.operand(), sum, from, to);
      }
    }
  }

  private static void addProducts(
      double[] sum, double weight, double[] factors, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] = Fma.of(weight * factors[i], x[i], sum[i]);
    }
  }

  private Instruction sum(
      Register register, PackedOperators operators, Map<Integer, Deque<double[]>> free) {
    List<Term> terms = new ArrayList<>();
    int length = excerpt.size() * stride;
    double cost = 0;
    for (Summand summand : register.summands()) {
      double[] operand = instructions[program.number(summand.operand())].target();
      PackedOperators.Packed packed =
          summand.operator() instanceof PlaneOperator operator ? operators.of(operator) : null;
      Columns matrix = packed == null ? null : packed.matrix();
      length = matrix == null ? operand.length : (matrix.starts().length - 1) * stride;
      cost += matrix == null ? length : (double) matrix.inputs().length * Columns.GROUP * modes;
      terms.add(new Term(summand.weight(), packed, operand));
    }
    work += cost;
    double[] reused = terms.isEmpty() ? null : free.getOrDefault(length, new ArrayDeque<>()).poll();
    return new Instruction(reused == null ? new double[length] : reused, terms, null);
  }

  private Instruction given(Register.Given given, Map<Datum, DoubleFunction<double[]>> data) {
    Sites sites = ((PlaneDatum) given.datum()).sites();
    boolean onPieces = sites.kind() == Sites.Kind.PIECES;
    int[] wanted = new int[onPieces ? excerpt.size() : sites.count()];
    Arrays.setAll(wanted, place -> onPieces ? excerpt.piece(place) : place);
    DoubleFunction<double[]> values =
        data.computeIfAbsent(given.datum(), datum -> datum.in(wanted));
    double[] target = new double[wanted.length * stride];
    if (given.datum().dependsOnTime()) {
      return new Instruction(target, List.of(), time -> values.apply(time + given.delay()));
    }
    spread(values.apply(0), target);
    return new Instruction(target, List.of(), null);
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
