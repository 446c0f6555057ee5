package telegraph.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;

/**
 * Checks a formula before exp4j sees it. That library would give a value to {@code 2 3 +}, to
 * {@code max(1) + min(1,2,3)} and to {@code 0<x<1}, none of them the one that was meant.
 */
final class FormulaSyntax {
  private static final int LONGEST = 10_000;
  private static final int DEEPEST = 200;
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(?:(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][+-]?\\d++)?)|(?<name>[a-z][a-z0-9_]*+)|(?<sign><=|>=|\\S))");
  private static final List<String> OF_ONE =
      List.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "expm1",
          "log", "ln", "log2", "log10", "log1p", "sqrt", "cbrt", "abs", "floor", "ceil", "sign",
          "step");
  private static final List<String> OF_TWO = List.of("min", "max", "pow");

  /** One pair of parentheses. */
  private static final class Level {
    private final String function;
    private int commasLeft;
    private boolean compared;

    Level(String function) {
      this.function = function;
      commasLeft = OF_TWO.contains(function) ? 1 : 0;
    }
  }

  private final String what;
  private final List<String> values;
  private final Deque<Level> outer = new ArrayDeque<>();
  private Level level = new Level("");
  private String function = "";
  private boolean wantsOperand = true;

  private FormulaSyntax(String what, boolean hasX) {
    this.what = what;
    values = hasX ? List.of("x", "pi", "e") : List.of("pi", "e");
  }

  /** The formula in exp4j's spelling. */
  static String checked(String what, String text, boolean hasX) {
    FormulaSyntax syntax = new FormulaSyntax(what, hasX);
    if (text.length() > LONGEST) {
      throw syntax.refusal("the formula is longer than the limit of 10000 characters");
    }
    String plain =
        TextFile.plain(text).toLowerCase(Locale.ROOT).replace("**", "^").replace("π", "pi");
    StringBuilder spelled = new StringBuilder();
    for (Matcher token = TOKEN.matcher(plain.strip()); token.find(); ) {
      String word = token.group().strip();
      syntax.take(word, token.group("number") != null, token.group("name") != null);
      spelled.append(token.group("number") == null ? word : word.replace('d', 'e')).append(' ');
    }
    if (syntax.wantsOperand || !syntax.outer.isEmpty()) {
      throw syntax.refusal(syntax.wantsOperand ? "the formula ends too early" : "a ')' is missing");
    }
    return spelled.toString().strip();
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
    } else if (isNumber || values.contains(word)) {
      wantsOperand = false;
    } else if (OF_ONE.contains(word) || OF_TWO.contains(word)) {
      function = word;
    } else {
      List<String> known = new ArrayList<>(values);
      known.addAll(OF_ONE);
      known.addAll(OF_TWO);
      throw refusal(Words.unknown("name", word, known));
    }
  }

  private void operator(String word) {
    wantsOperand = !word.equals(")");
    switch (word) {
      case "+", "-", "*", "/", "^", "%" -> {}
      case "<", ">", "<=", ">=" -> {
        if (level.compared) {
          throw refusal("comparisons do not chain: write (a<x)*(x<b)");
        }
        level.compared = true;
      }
      case "," -> {
        if (level.commasLeft-- == 0) {
          throw refusal(
              "one comma too many: decimals take a point, and min, max and pow two values");
        }
        level.compared = false;
      }
      case ")" -> {
        if (outer.isEmpty() || level.commasLeft > 0) {
          throw refusal(
              outer.isEmpty() ? "a '(' is missing" : level.function + " takes two values");
        }
        level = outer.pop();
      }
      default ->
          throw refusal(Words.quote(word) + " is no operator; there are + - * / ^ % < > <= >=");
    }
  }

  private InputException refusal(String cause) {
    return new InputException(what + ": " + cause);
  }
}
