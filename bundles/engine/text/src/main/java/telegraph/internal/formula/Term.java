package telegraph.internal.formula;

import java.util.List;

/** A subexpression. A formula is a list of them, each after its operands, and itself the last. */
sealed interface Term {
  /** Bit k is set if the value depends on variable k. */
  int variables();

  /** A number. */
  record Constant(double value) implements Term {
    @Override
    public int variables() {
      return 0;
    }
  }

  /** One of the formula's variables. */
  record Variable(int index) implements Term {
    @Override
    public int variables() {
      return 1 << index;
    }
  }

  /** An operation on the terms at a, b and c; one of fewer operands repeats its last. */
  record Call(Operation operation, int a, int b, int c, int variables) implements Term {}

  /** The value of every term at one point. */
  static double[] values(List<Term> terms, double... point) {
    double[] values = new double[terms.size()];
    for (int k = 0; k < values.length; k++) {
      Term term = terms.get(k);
      if (term instanceof Call call) {
        values[k] = call.operation.apply(values[call.a], values[call.b], values[call.c]);
      } else {
        values[k] = term instanceof Variable name ? point[name.index] : ((Constant) term).value;
      }
    }
    return values;
  }
}
