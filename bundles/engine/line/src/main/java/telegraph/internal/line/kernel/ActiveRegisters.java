package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/**
 * What is left of a program in a tile where some operators vanish, as those of a wall do in all
 * tiles but one.
 */
final class ActiveRegisters {
  private final Program program;
  private final Set<BandMatrix> vanishing;
  private final BitSet zero = new BitSet();
  private final BitSet needed = new BitSet();

  ActiveRegisters(Program program, Set<BandMatrix> vanishing) {
    this.program = program;
    this.vanishing = vanishing;
    List<Register> registers = program.registers();
    for (int k = 0; k < registers.size(); k++) {
      zero.set(k, registers.get(k) instanceof Register.Sum && summands(k).isEmpty());
    }
    for (Register output : program.outputs()) {
      needed.set(program.number(output));
    }
    for (int k = needed.length() - 1; k >= 0; k = needed.previousSetBit(k - 1)) {
      for (Summand summand : summands(k)) {
        needed.set(program.number(summand.operand()));
      }
    }
  }

  boolean needs(int register) {
    return needed.get(register);
  }

  /** Those that are not zero here. */
  List<Summand> summands(int register) {
    List<Summand> left = new ArrayList<>();
    for (Summand summand : program.registers().get(register).summands()) {
      if (!vanishing.contains(summand.operator()) && !zero.get(program.number(summand.operand()))) {
        left.add(summand);
      }
    }
    return left;
  }
}
