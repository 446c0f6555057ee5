package telegraph.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import telegraph.internal.table.ColumnName.Content;
import telegraph.internal.text.TextFile;

/**
 * Splits one row of a table. A CSV library cannot: it knows no comment after the cells, no runs of
 * spaces, and no separator within a formula's parentheses.
 */
public final class Cells {
  /** As a separator, stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** A spreadsheet's error values start like comments, but must not be skipped. */
  private static final String HASH = "#(?!N/A|DIV/|VALUE|NUM|REF|NAME|NULL|NV\\b|WERT|ZAHL)";

  private static final Pattern COMMENT = Pattern.compile(HASH);
  private static final Pattern COMMENT_LINE = Pattern.compile("\\s*+\"?(?:" + HASH + "|%|!|//)");

  private final String line;
  private final char separator;
  private final List<Content> contents;
  private final List<String> cells = new ArrayList<>();
  private int at;
  private boolean quoteOpen;

  /** The contents are what each column holds; the last also stands for any further ones. */
  public Cells(String line, char separator, List<Content> contents) {
    this.line = line;
    this.separator = separator;
    this.contents = contents;
    for (skipSpaces(); at < line.length(); skipSpaces()) {
      cells.add((line.charAt(at) == '"' ? quoted() : bare()).strip());
      at++;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
  }

  static boolean isComment(String line) {
    return COMMENT_LINE.matcher(line).lookingAt();
  }

  /** The cells before any comment and trailing blank cells, without quotes and outer spaces. */
  public List<String> values() {
    return cells;
  }

  /** Whether the last cell's quote goes on past the end of the line. */
  public boolean hasOpenQuote() {
    return quoteOpen;
  }

  private String quoted() {
    StringBuilder cell = new StringBuilder();
    for (at++; at < line.length(); at++) {
      if (line.startsWith("\"\"", at)) {
        at++;
      } else if (line.charAt(at) == '"' && closesCell()) {
        int hash = content() == Content.TEXT ? -1 : cell.indexOf(" #");
        return hash < 0 ? cell.toString() : cell.substring(0, hash);
      }
      cell.append(line.charAt(at));
    }
    quoteOpen = true;
    return cell.toString();
  }

  /** Moves from a quote to the end of its cell, if nothing else stands between. */
  private boolean closesCell() {
    int end = at + 1;
    while (end < line.length() && !separates(end) && line.charAt(end) == ' ') {
      end++;
    }
    boolean closes = end == line.length() || separates(end) || line.charAt(end) == '#';
    at = !closes ? at : line.startsWith("#", end) ? line.length() : end;
    return closes;
  }

  private String bare() {
    int start = at;
    boolean formula = content() != Content.TEXT && content() != Content.NUMBER;
    for (int depth = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '#' && !TextFile.startsLayer(line, at) && startsComment(start)) {
        String cell = line.substring(start, at);
        at = line.length();
        return cell;
      }
      depth += !formula ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth <= 0 && separates(at) && !(formula && separator == BLANKS && joinsOperands())) {
        break;
      }
    }
    return line.substring(start, at);
  }

  /** In a note, a {@code #} is text if values follow, or in a name such as {@code steel #2}. */
  private boolean startsComment(int cellStart) {
    if (content() == Content.TEXT && (at > cellStart || separator != BLANKS)) {
      boolean valuesFollow =
          contents.stream().skip(cells.size()).anyMatch(later -> later != Content.TEXT);
      if (valuesFollow || (at + 1 < line.length() && Character.isDigit(line.charAt(at + 1)))) {
        return false;
      }
    }
    return COMMENT.matcher(line).region(at, line.length()).lookingAt();
  }

  /** Whether the blanks here lie within a formula, as in {@code 1 + x} but not {@code 1 -x}. */
  private boolean joinsOperands() {
    int before = line.substring(0, at).stripTrailing().length() - 1;
    int after = line.length() - line.substring(at).stripLeading().length();
    if (after == line.length()) {
      return false;
    }
    char next = line.charAt(after);
    boolean spaced = after + 1 < line.length() && separates(after + 1);
    boolean joins =
        "+-*/^<>=".indexOf(line.charAt(Math.max(before, 0))) >= 0
            || "*/^<>".indexOf(next) >= 0
            || ("+-".indexOf(next) >= 0 && spaced);
    at = joins ? after - 1 : at;
    return joins;
  }

  private Content content() {
    return contents.get(Math.min(cells.size(), contents.size() - 1));
  }

  private boolean separates(int index) {
    char c = line.charAt(index);
    return c == separator || (separator == BLANKS && c == '\t');
  }

  private void skipSpaces() {
    while (at < line.length()
        && (line.charAt(at) == ' ' || (line.charAt(at) == '\t' && separator != '\t'))) {
      at++;
    }
  }
}
