package telegraph.internal.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.law.Real;

/** The distinct operations of some formulas. Signs are carried along, and mostly cost nothing. */
final class Graph {
  /** An operation on earlier nodes. A leaf has no instruction, and its place as a. */
  record Node(@Nullable Instruction instruction, int a, int b, int c) {
    int[] operands() {
      return instruction == null ? new int[0] : IntStream.of(a, b, c).filter(k -> k >= 0).toArray();
    }
  }

  /** A node, or its negative. */
  private record Signed(int node, boolean negative) {
    Signed flipped(boolean flip) {
      return new Signed(node, negative != flip);
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Real, Signed> known = new IdentityHashMap<>();
  private final DoubleToIntFunction placeOfConstant;

  Graph(DoubleToIntFunction placeOfConstant) {
    this.placeOfConstant = placeOfConstant;
  }

  /** Declares that a formula's value is found at a place, so that it is not computed. */
  void bind(Real formula, int place) {
    if (formula.operator() != Real.Operator.CONSTANT) {
      known.putIfAbsent(formula, new Signed(number(new Node(null, place, -1, -1)), false));
    }
  }

  /** The node of a formula. */
  int of(Real formula) {
    Signed signed = signed(formula);
    Node node = nodes.get(signed.node);
    if (!signed.negative) {
      return signed.node;
    }
    return node.instruction == Instruction.SUBTRACT
        ? number(new Node(Instruction.SUBTRACT, node.b, node.a, -1))
        : commuting(Instruction.MULTIPLY, constant(-1), signed.node);
  }

  /** All nodes, with each product or reciprocal that is used once merged into its user. */
  List<Node> fused(int[] results) {
    int[] uses = new int[nodes.size()];
    Arrays.stream(results).forEach(result -> uses[result]++);
    for (int k = nodes.size() - 1; k >= 0; k--) {
      for (int operand : uses[k] > 0 ? nodes.get(k).operands() : new int[0]) {
        uses[operand]++;
      }
    }
    List<Node> fused = new ArrayList<>();
    for (Node node : nodes) {
      Node merged =
          node.instruction == null || node.b < 0 || uses[node.b] > 1
              ? null
              : merged(node, node.a, fused.get(node.b), true);
      merged =
          merged != null || node.instruction == null || node.b < 0 || uses[node.a] > 1
              ? merged
              : merged(node, node.b, fused.get(node.a), false);
      fused.add(merged == null ? node : merged);
    }
    return fused;
  }

  private @Nullable Node merged(Node user, int other, Node inner, boolean innerIsSecond) {
    if (inner.instruction == Instruction.MULTIPLY && user.instruction == Instruction.ADD) {
      return new Node(Instruction.MULTIPLY_ADD, inner.a, inner.b, other);
    }
    if (inner.instruction == Instruction.MULTIPLY && user.instruction == Instruction.SUBTRACT) {
      return new Node(
          innerIsSecond ? Instruction.SUBTRACT_PRODUCT : Instruction.MULTIPLY_SUBTRACT,
          inner.a,
          inner.b,
          other);
    }
    boolean reciprocal =
        inner.instruction == Instruction.DIVIDE
            && nodes.get(inner.a).equals(new Node(null, placeOfConstant.applyAsInt(1), -1, -1));
    return reciprocal && user.instruction == Instruction.MULTIPLY
        ? new Node(Instruction.DIVIDE, other, inner.b, -1)
        : null;
  }

  private Signed signed(Real formula) {
    Signed signed = known.get(formula);
    if (signed == null) {
      signed = translated(formula, formula.operands());
      known.put(formula, signed);
    }
    return signed;
  }

  private Signed translated(Real formula, List<Real> operands) {
    return switch (formula.operator()) {
      case CONSTANT -> new Signed(constant(Math.abs(formula.value())), formula.value() < 0);
      case SETTING, UNKNOWN ->
          throw new IllegalArgumentException("a formula has an unknown of its own");
      case NEGATED -> signed(operands.get(0)).flipped(true);
      case PLUS -> sum(signed(operands.get(0)), signed(operands.get(1)));
      case MINUS -> sum(signed(operands.get(0)), signed(operands.get(1)).flipped(true));
      case TIMES -> product(signed(operands.get(0)), signed(operands.get(1)));
      case OVER -> product(signed(operands.get(0)), reciprocal(operands.get(1)));
      case MAX ->
          new Signed(commuting(Instruction.MAX, of(operands.get(0)), of(operands.get(1))), false);
      case MIN ->
          new Signed(commuting(Instruction.MIN, of(operands.get(0)), of(operands.get(1))), false);
      case ABS -> applied(Instruction.ABS, signed(operands.get(0)).node, -1, -1);
      case SQRT, LOG, EXP, SIN, COS, ATAN ->
          applied(Instruction.valueOf(formula.operator().name()), of(operands.get(0)), -1, -1);
      case IF_POSITIVE ->
          applied(
              Instruction.CHOOSE, of(operands.get(0)), of(operands.get(1)), of(operands.get(2)));
    };
  }

  private Signed sum(Signed a, Signed b) {
    if (a.negative == b.negative) {
      return new Signed(commuting(Instruction.ADD, a.node, b.node), a.negative);
    }
    return a.node < b.node
        ? applied(Instruction.SUBTRACT, a.node, b.node, -1).flipped(a.negative)
        : applied(Instruction.SUBTRACT, b.node, a.node, -1).flipped(b.negative);
  }

  private Signed product(Signed a, Signed b) {
    int one = constant(1);
    int node =
        a.node == one
            ? b.node
            : b.node == one ? a.node : commuting(Instruction.MULTIPLY, a.node, b.node);
    return new Signed(node, a.negative != b.negative);
  }

  /** Quotients with one divisor share it, as a division costs as much as five products. */
  private Signed reciprocal(Real divisor) {
    if (divisor.operator() == Real.Operator.CONSTANT) {
      return signed(Real.of(1 / divisor.value()));
    }
    Signed signed = signed(divisor);
    return applied(Instruction.DIVIDE, constant(1), signed.node, -1).flipped(signed.negative);
  }

  private Signed applied(Instruction instruction, int a, int b, int c) {
    return new Signed(number(new Node(instruction, a, b, c)), false);
  }

  private int commuting(Instruction instruction, int a, int b) {
    return number(new Node(instruction, Math.min(a, b), Math.max(a, b), -1));
  }

  private int constant(double value) {
    return number(new Node(null, placeOfConstant.applyAsInt(value), -1, -1));
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        first -> {
          nodes.add(node);
          return nodes.size() - 1;
        });
  }
}
