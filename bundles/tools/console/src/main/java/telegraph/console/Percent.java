package telegraph.console;

import java.util.regex.Pattern;

/**
 * Gogo takes every % in double quotes for the start of its {@code %( )}, which turns the formula
 * {@code "7%(3)"} into 73. This escapes each % that is a remainder or plain text.
 */
final class Percent {
  /** Ends with what a formula's operator can follow. */
  private static final String OPERAND = "(?s).*(\\b[\\d.]+(e\\d+)?|[)}]|\\$\\w+|\\b(x|t|v|e|pi))";

  /** Statements up to a quote, in which a value next to a word is text being joined. */
  private static final Pattern TEXT =
      Pattern.compile("(?s)\\s*(echo|save|cd|throw)\\s.*|.*\\b(out|from|[\\w-]+-file)=");

  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*\\w+\\s*=\\s*");

  private Percent() {}

  static String escaped(String program) {
    StringBuilder out = new StringBuilder();
    int statement = 0;
    for (int i = 0; i < program.length(); ) {
      char c = program.charAt(i);
      int end = i + 1;
      if (c == '"') {
        i = quoted(program, i, program.substring(statement, i), out);
        continue;
      } else if (c == '\\') {
        end = Math.min(i + 2, program.length());
      } else if (c == '\'') {
        end = past(program, '\'', i + 1);
      } else if (startsComment(program, i)) {
        end = past(program, '\n', i);
        statement = end;
      } else if (program.startsWith("${", i)) {
        end = past(program, '}', i);
      } else if ("\n;|({".indexOf(c) >= 0) {
        statement = end;
      }
      out.append(program, i, end);
      i = end;
    }
    return out.toString();
  }

  /** Copies the quote that opens here, and returns the place after it. */
  private static int quoted(String program, int open, String statement, StringBuilder out) {
    out.append('"');
    for (int i = open + 1; i < program.length(); ) {
      char c = program.charAt(i);
      int end = c == '\\' ? Math.min(i + 2, program.length()) : i + 1;
      if (program.startsWith("${", i)) { // where % cuts off a suffix
        end = past(program, '}', i);
      } else if (c == '%'
          && (!program.startsWith("(", end)
              || isRemainder(statement, program.substring(open, i)))) {
        out.append('\\');
      }
      out.append(program, i, end);
      i = end;
      if (c == '"') {
        return i;
      }
    }
    return program.length();
  }

  private static boolean isRemainder(String statement, String before) {
    return !TEXT.matcher(statement).matches()
        && before.matches(OPERAND + (ASSIGNMENT.matcher(statement).matches() ? "" : "\\s*"));
  }

  private static boolean startsComment(String program, int i) {
    return (program.charAt(i) == '#' || program.startsWith("//", i))
        && (i == 0 || Character.isWhitespace(program.charAt(i - 1)));
  }

  private static int past(String program, char closing, int from) {
    int at = program.indexOf(closing, from);
    return at < 0 ? program.length() : at + 1;
  }
}
