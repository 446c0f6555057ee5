package telegraph.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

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

  /** The terms of a formula that {@link FormulaSyntax} has checked, in the order of exp4j. */
  static List<Term> parse(String checked, List<String> variables) {
    Set<String> names = new HashSet<>(variables);
    names.addAll(List.of("pi", "e"));
    List<Term> terms = new ArrayList<>();
    Deque<Integer> operands = new ArrayDeque<>();
    for (Token token :
        ShuntingYard.convertToRPN(checked, Grammar.FUNCTIONS, Grammar.COMPARISONS, names, false)) {
      if (token instanceof NumberToken number) {
        terms.add(new Constant(number.getValue()));
      } else if (token instanceof VariableToken name) {
        int index = variables.indexOf(name.getName());
        terms.add(
            index >= 0
                ? new Variable(index)
                : new Constant(name.getName().equals("pi") ? Math.PI : Math.E));
      } else {
        Operation operation = operation(token);
        int c = operands.pop();
        int b = operation.arity > 2 ? operands.pop() : c;
        int a = operation.arity > 1 ? operands.pop() : b;
        int used = terms.get(a).variables() | terms.get(b).variables() | terms.get(c).variables();
        terms.add(new Call(operation, a, b, c, used));
      }
      operands.push(terms.size() - 1);
    }
    return List.copyOf(terms);
  }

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

  private static Operation operation(Token token) {
    if (token instanceof FunctionToken call) {
      return Operation.of(call.getFunction().getName(), call.getFunction().getNumArguments());
    }
    Operator operator = ((OperatorToken) token).getOperator();
    return Operation.of(operator.getSymbol(), operator.getNumOperands());
  }

  /** The functions and comparisons, as exp4j wants them declared. */
  final class Grammar {
    private static final Map<String, Function> FUNCTIONS = new HashMap<>();
    private static final Map<String, Operator> COMPARISONS = new HashMap<>();

    static {
      for (Operation operation : Operation.values()) {
        if (operation.isFunction()) {
          FUNCTIONS.put(operation.symbol, function(operation));
        } else if ("<>".indexOf(operation.symbol.charAt(0)) >= 0) {
          COMPARISONS.put(operation.symbol, comparison(operation));
        }
      }
    }

    private Grammar() {}

    private static Function function(Operation operation) {
      return new Function(operation.symbol, operation.arity) {
        @Override
        public double apply(double... values) {
          return operation.apply(values[0], values[values.length / 2], values[values.length - 1]);
        }
      };
    }

    private static Operator comparison(Operation operation) {
      return new Operator(operation.symbol, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
        @Override
        public double apply(double... values) {
          return operation.apply(values[0], values[1], values[1]);
        }
      };
    }
  }
}
