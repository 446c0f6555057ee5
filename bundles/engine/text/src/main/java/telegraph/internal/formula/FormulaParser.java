package telegraph.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/**
 * Reads a formula into terms, by the precedence of its operators, or says what is wrong with it.
 */
final class FormulaParser {
  private static final int LONGEST = 10_000;
  private static final int DEEPEST = 200;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?:(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][+-]?\\d++)?)"
              + "|(?:(?:np|numpy|math|sympy|sp)\\.|std::)?(?<name>[a-z][a-z0-9_]*+)"
              + "|\\.?(?<sign>[*/^])|(?<other><=|>=|\\S))");

  /** What NumPy, MATLAB, Julia, C and spreadsheets call the same functions. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("ln", "log"),
          Map.entry("arcsin", "asin"),
          Map.entry("arccos", "acos"),
          Map.entry("arctan", "atan"),
          Map.entry("fabs", "abs"),
          Map.entry("absolute", "abs"),
          Map.entry("sgn", "sign"),
          Map.entry("minimum", "min"),
          Map.entry("maximum", "max"),
          Map.entry("power", "pow"),
          Map.entry("if", "where"),
          Map.entry("ifelse", "where"));

  private static final Map<String, Integer> ARITIES = new LinkedHashMap<>();

  static {
    for (Operation operation : Operation.values()) {
      if (operation.isFunction()) {
        ARITIES.put(operation.symbol, operation.arity);
      }
    }
  }

  /** One pair of parentheses. */
  private static final class Level {
    private final String function;
    private final Deque<Operation> waiting = new ArrayDeque<>();
    private int commasLeft;
    private boolean compared;

    Level(String function) {
      this.function = function;
      commasLeft = ARITIES.getOrDefault(function, 1) - 1;
    }
  }

  private final String what;
  private final List<String> variables;
  private final Terms terms = new Terms();
  private final Deque<Integer> operands = new ArrayDeque<>();
  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level("");
  private String function = "";
  private boolean wantsOperand = true;

  private FormulaParser(String what, List<String> variables) {
    this.what = what;
    this.variables = variables;
  }

  static List<Term> parse(String what, String text, List<String> variables) {
    FormulaParser parser = new FormulaParser(what, variables);
    if (text.length() > LONGEST) {
      throw parser.refusal("the formula is longer than the limit of 10000 characters");
    }
    for (Matcher token = TOKEN.matcher(plain(text)); token.find(); ) {
      String number = token.group("number");
      String name = token.group("name");
      String sign = token.group(token.group("sign") == null ? "other" : "sign");
      String word =
          number != null ? number : name != null ? SYNONYMS.getOrDefault(name, name) : sign;
      parser.take(word, number != null, name != null);
    }
    if (parser.wantsOperand || !parser.outer.isEmpty()) {
      throw parser.refusal(parser.wantsOperand ? "the formula ends too early" : "a ')' is missing");
    }
    parser.applyWaiting(0);
    return parser.terms.upTo(parser.operands.pop());
  }

  private static String plain(String text) {
    return TextFile.plain(text)
        .toLowerCase(Locale.ROOT)
        .replace("**", "^")
        .replace("π", "pi")
        .replace("≤", "<=")
        .replace("≥", ">=")
        .replace('×', '*')
        .replace('·', '*')
        .strip();
  }

  private void take(String word, boolean isNumber, boolean isName) {
    if (!function.isEmpty() && !word.equals("(")) {
      throw refusal(function + " needs parentheses, as in " + function + "(x)");
    }
    if (isNumber || isName || word.equals("(")) {
      if (!wantsOperand) {
        throw refusal("an operator such as * is missing before " + Words.quote(word));
      }
      operand(word, isNumber);
    } else if (wantsOperand) {
      if (!word.equals("-") && !word.equals("+")) {
        throw refusal("a value is missing before " + Words.quote(word));
      }
      if (word.equals("-")) {
        level.waiting.push(Operation.NEGATE);
      }
    } else {
      operator(word);
    }
  }

  private void operand(String word, boolean isNumber) {
    if (word.equals("(")) {
      outer.push(level);
      level = new Level(function);
      function = "";
      if (outer.size() > DEEPEST) {
        throw refusal("the formula is nested deeper than the limit of " + DEEPEST + " levels");
      }
    } else if (isNumber) {
      value(new Term.Constant(Double.parseDouble(word.replace('d', 'e'))));
    } else if (variables.contains(word)) {
      value(new Term.Variable(variables.indexOf(word)));
    } else if (word.equals("pi") || word.equals("e")) {
      value(new Term.Constant(word.equals("pi") ? Math.PI : Math.E));
    } else if (ARITIES.containsKey(word)) {
      function = word;
    } else {
      throw refusal(unknown(word));
    }
  }

  private String unknown(String name) {
    String allowed =
        variables.isEmpty()
            ? "this is a constant, with no variable"
            : "this is a formula in "
                + String.join(" and ", variables).replaceAll(" and (?=.* and )", ", ");
    if (name.length() == 1 || name.equals("time") || name.equals("mu")) {
      return "unknown name " + Words.quote(name) + "; " + allowed;
    }
    List<String> known = new ArrayList<>(ARITIES.keySet());
    known.add("pi");
    return known.stream().anyMatch(candidate -> Words.isSlipFor(name, candidate))
        ? Words.unknown("name", name, known)
        : "unknown name "
            + Words.quote(name)
            + "; "
            + allowed
            + ", and may use pi, e, "
            + String.join(", ", ARITIES.keySet());
  }

  private void operator(String word) {
    wantsOperand = !word.equals(")");
    switch (word) {
      case "+", "-", "*", "/", "^", "%" -> binary(word);
      case "<", ">", "<=", ">=" -> {
        if (level.compared) {
          throw refusal("comparisons do not chain: write (a<x)*(x<b)");
        }
        level.compared = true;
        binary(word);
      }
      case "," -> {
        if (level.commasLeft-- == 0) {
          throw refusal(
              "one comma too many: decimals take a point"
                  + (level.function.isEmpty() ? "" : ", and " + takes(level.function)));
        }
        level.compared = false;
        applyWaiting(0);
      }
      case ")" -> {
        applyWaiting(0);
        if (level.function.equals("heaviside") && level.commasLeft > 0) {
          value(new Term.Constant(0.5)); // the value at zero, as in MATLAB and SymPy
        } else if (outer.isEmpty() || level.commasLeft > 0) {
          throw refusal(outer.isEmpty() ? "a '(' is missing" : takes(level.function));
        }
        if (!level.function.isEmpty()) {
          apply(Operation.of(level.function, ARITIES.getOrDefault(level.function, 1)));
        }
        level = outer.pop();
      }
      case "&", "|", "?" ->
          throw refusal(
              Words.quote(word)
                  + " is no operator; write (a<x)*(x<b), max(x<a,b<x) or where(x<a,1,0)");
      default ->
          throw refusal(Words.quote(word) + " is no operator; there are + - * / ^ % < > <= >=");
    }
  }

  private void value(Term term) {
    operands.push(terms.add(term));
    wantsOperand = false;
  }

  private void binary(String symbol) {
    Operation operation = Operation.of(symbol, 2);
    if (operation != Operation.POWER) { // which binds most tightly, and from the right
      applyWaiting(precedence(operation));
    }
    level.waiting.push(operation);
  }

  private void applyWaiting(int leastPrecedence) {
    while (!level.waiting.isEmpty() && precedence(level.waiting.element()) >= leastPrecedence) {
      apply(level.waiting.pop());
    }
  }

  private void apply(Operation operation) {
    int c = operands.pop();
    int b = operation.arity > 2 ? operands.pop() : c;
    int a = operation.arity > 1 ? operands.pop() : b;
    operands.push(terms.call(operation, a, b, c));
  }

  private static int precedence(Operation operation) {
    return switch (operation) {
      case POWER -> 4;
      case NEGATE -> 3;
      case MULTIPLY, DIVIDE, REMAINDER -> 2;
      case ADD, SUBTRACT -> 1;
      default -> 0;
    };
  }

  private static String takes(String function) {
    List<String> counts = List.of("one value", "two values", "three values");
    return function + " takes " + counts.get(ARITIES.getOrDefault(function, 1) - 1);
  }

  private InputException refusal(String cause) {
    return new InputException(what + ": " + cause);
  }
}
