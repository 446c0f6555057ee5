package telegraph.internal.line.kernel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.program.Program;
import telegraph.internal.program.Register;
import telegraph.internal.program.Register.Summand;

/**
 * Where each register of a program lies in the work array of a tile. A register has one lane for
 * each node, which runs across the cells, and hands its place on after its last use.
 */
final class RegisterLayout {
  private final int laneLength;
  private final int[] starts;
  private final int size;

  RegisterLayout(Program program, int width) {
    int padding = 1;
    for (BandMatrix operator : BandOperators.of(program)) {
      padding = Math.max(padding, operator.reach());
    }
    // An odd number of cache lines keeps the lanes from competing for the same cache sets.
    laneLength = 8 * ((width + padding + 7) / 8 | 1);
    starts = new int[program.registers().size()];
    Deque<Integer> free = new ArrayDeque<>();
    int end = 8 * ((padding + 7) / 8);
    for (int k = 0; k < starts.length; k++) {
      Register register = program.registers().get(k);
      if (free.isEmpty()) {
        free.push(end);
        end += program.nodes() * laneLength;
      }
      starts[k] = free.pop();
      Set<Register> read = new LinkedHashSet<>();
      for (Summand summand : register.summands()) {
        if (program.lastUse(summand.operand()) == k && read.add(summand.operand())) {
          free.push(starts[program.number(summand.operand())]);
        }
      }
      if (program.lastUse(register) > starts.length) {
        free.push(starts[k]); // an output is copied out at once
      }
    }
    size = end;
  }

  int lane(int register, int node) {
    return starts[register] + node * laneLength;
  }

  int size() {
    return size;
  }
}
