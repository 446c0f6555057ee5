package telegraph.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Register.Summand;

/**
 * The registers that some results need, each after those that it reads. It is affine in the state.
 */
public final class Program {
  /** What the registers are taken for: vectors, matrices, or anything else that is linear. */
  public interface Meaning<T> {
    T unknown(int field);

    T given(Register.Given given);

    /** Σ weight·operator·operand, with the operands in the order of the summands. */
    T sum(List<Summand> summands, List<T> operands);
  }

  private final int cells;
  private final int nodes;
  private final List<Field> unknowns;
  private final List<Field> results;
  private final List<Register> outputs = new ArrayList<>();
  private final List<Register> registers = new ArrayList<>();
  private final Map<Register, Integer> numbers = new IdentityHashMap<>();
  private final List<Operator> operators;
  private final int[] lastUse;

  public Program(int cells, int nodes, List<Field> unknowns, List<Field> results) {
    this.cells = cells;
    this.nodes = nodes;
    this.unknowns = unknowns;
    this.results = results;
    for (Field result : results) {
      Register output = new Register.Sum(result.summands());
      outputs.add(output);
      schedule(output);
    }
    lastUse = new int[registers.size()];
    Arrays.fill(lastUse, Integer.MAX_VALUE);
    Set<Operator> used = new LinkedHashSet<>();
    for (int k = 0; k < lastUse.length; k++) {
      for (Summand summand : registers.get(k).summands()) {
        lastUse[number(summand.operand())] = k;
        if (summand.operator() != null) {
          used.add(summand.operator());
        }
      }
    }
    operators = List.copyOf(used);
  }

  /** From a program for the change of a state, that for the new state. */
  public Program plusIdentity() {
    List<Field> sums = new ArrayList<>();
    for (int k = 0; k < results.size(); k++) {
      sums.add(results.get(k).plus(unknowns.get(k)));
    }
    return new Program(cells, nodes, unknowns, sums);
  }

  public int cells() {
    return cells;
  }

  public int nodes() {
    return nodes;
  }

  /** The number of fields in the state. */
  public int fields() {
    return unknowns.size();
  }

  public List<Register> registers() {
    return Collections.unmodifiableList(registers);
  }

  public List<Register> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  public List<Operator> operators() {
    return operators;
  }

  /** Its place among the {@link #registers}. */
  public int number(Register register) {
    return Objects.requireNonNull(numbers.get(register));
  }

  /** The number of the last register that reads one; past all numbers for an output. */
  public int lastUse(Register register) {
    return lastUse[number(register)];
  }

  /** Whether any datum enters. */
  public boolean hasData() {
    for (Register register : registers) {
      if (register instanceof Register.Given) {
        return true;
      }
    }
    return false;
  }

  public boolean dependsOnTime() {
    for (Register register : registers) {
      if (register instanceof Register.Given given && given.datum().dependsOnTime()) {
        return true;
      }
    }
    return false;
  }

  /** The distance to the farthest cell that a result can depend on. */
  public int reach() {
    Map<Operator, Integer> reaches = new IdentityHashMap<>();
    for (Operator operator : operators) {
      reaches.put(operator, operator.reach());
    }
    return longestChain(reaches);
  }

  /** The largest sum of these lengths over operators that act one after another. */
  public int longestChain(Map<? extends Operator, Integer> lengths) {
    int[] chains = new int[registers.size()];
    int longest = 0;
    for (int k = 0; k < chains.length; k++) {
      for (Summand summand : registers.get(k).summands()) {
        chains[k] =
            Math.max(
                chains[k],
                chains[number(summand.operand())]
                    + Objects.requireNonNullElse(lengths.get(summand.operator()), 0));
      }
      longest = Math.max(longest, chains[k]);
    }
    return longest;
  }

  /** The results. Each register is let go after its last use. */
  public <T> List<T> run(Meaning<T> meaning) {
    Map<Register, T> values = new IdentityHashMap<>();
    for (Register register : registers) {
      List<T> operands = new ArrayList<>();
      for (Summand summand : register.summands()) {
        operands.add(Objects.requireNonNull(values.get(summand.operand())));
      }
      values.put(
          register,
          register instanceof Register.Unknown unknown
              ? meaning.unknown(unknown.field())
              : register instanceof Register.Given given
                  ? meaning.given(given)
                  : meaning.sum(register.summands(), operands));
      for (Summand summand : register.summands()) {
        if (lastUse(summand.operand()) == number(register)) {
          values.remove(summand.operand());
        }
      }
    }
    List<T> outcome = new ArrayList<>();
    for (Register output : outputs) {
      outcome.add(Objects.requireNonNull(values.get(output)));
    }
    return outcome;
  }

  /** Depth first, so that a register is mostly read while it is still in the cache. */
  private void schedule(Register register) {
    if (!numbers.containsKey(register)) {
      for (Summand summand : register.summands()) {
        schedule(summand.operand());
      }
      numbers.put(register, registers.size());
      registers.add(register);
    }
  }
}
