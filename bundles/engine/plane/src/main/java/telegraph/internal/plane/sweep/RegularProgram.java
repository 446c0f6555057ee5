package telegraph.internal.plane.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.Side;
import telegraph.internal.linalg.Operator;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.operator.Stencil;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/** What is left of a program on the regular cells: sums of registers, in a cell and beside it. */
public final class RegularProgram {
  /**
   * weight·coefficient·block·operand, with the operand di columns and dj rows away.
   *
   * @param block null for the identity
   */
  public record Read(
      double weight,
      @Nullable Coefficient coefficient,
      double @Nullable [] block,
      int operand,
      int di,
      int dj) {}

  private final Program program;
  private final List<List<Read>> reads = new ArrayList<>();
  private final BitSet needed = new BitSet();
  private final BitSet readFromBeside = new BitSet();

  /** For each side and register, how many cells past those of the results it is needed. */
  private final int[][] margins;

  public RegularProgram(Program program) {
    this.program = program;
    int count = program.registers().size();
    BitSet zero = new BitSet();
    for (Register register : program.registers()) {
      List<Read> own = new ArrayList<>();
      for (Summand summand : register.summands()) {
        addReads(summand, zero, own);
      }
      zero.set(
          reads.size(),
          own.isEmpty() && register instanceof Register.Sum
              || register instanceof Register.Given given
                  && ((PlaneDatum) given.datum()).sites().kind() != Sites.Kind.PIECES);
      reads.add(own);
    }
    margins = new int[Side.values().length][count];
    program.outputs().forEach(output -> needed.set(program.number(output)));
    for (int register = count - 1; register >= 0; register = needed.previousSetBit(register - 1)) {
      for (Read read : reads.get(register)) {
        needed.set(read.operand());
        readFromBeside.set(
            read.operand(), readFromBeside.get(read.operand()) || read.di() != 0 || read.dj() != 0);
        for (Side side : Side.values()) {
          int[] margin = margins[side.ordinal()];
          int further = Math.max(0, read.di() * side.di() + read.dj() * side.dj());
          margin[read.operand()] = Math.max(margin[read.operand()], margin[register] + further);
        }
      }
    }
  }

  public Program program() {
    return program;
  }

  /** The registers that the results need, in their order. */
  public int[] registers() {
    return needed.stream().toArray();
  }

  public List<Read> reads(int register) {
    return reads.get(register);
  }

  boolean isReadFromBeside(int register) {
    return readFromBeside.get(register);
  }

  int margin(int register, Side side) {
    return margins[side.ordinal()][register];
  }

  /** How many cells away to one side a result reads the state, at most. */
  int reach(Side side) {
    return Arrays.stream(margins[side.ordinal()]).max().orElse(0);
  }

  /** The same to any side. */
  public int reach() {
    return Arrays.stream(Side.values()).mapToInt(this::reach).max().orElse(0);
  }

  /** Whatever comes from the polynomials near cuts, or from the walls, is zero here. */
  private void addReads(Summand summand, BitSet zero, List<Read> own) {
    int operand = program.number(summand.operand());
    Operator operator = summand.operator();
    if (operator instanceof Stencil stencil) {
      own.add(new Read(summand.weight(), null, stencil.centre(), operand, 0, 0));
      for (Side side : Side.values()) {
        stencil
            .arm(side)
            .ifPresent(
                arm ->
                    own.add(new Read(summand.weight(), null, arm, operand, side.di(), side.dj())));
      }
    } else if (!zero.get(operand) && (operator == null || operator instanceof Coefficient)) {
      own.add(new Read(summand.weight(), (Coefficient) operator, null, operand, 0, 0));
    }
  }
}
