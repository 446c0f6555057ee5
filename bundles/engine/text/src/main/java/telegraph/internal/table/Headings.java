package telegraph.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.internal.text.Words;

/**
 * One way to read a line as the names of columns: in lower case, and without units.
 *
 * @param line its index in the file
 */
record Headings(int line, boolean commented, char separator, List<String> names) {
  static final String SEPARATORS = "\t;,|" + Cells.BLANKS;

  private static final int LONGEST = 100_000;
  private static final String UNIT_MARK = "\0";
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{][^()\\[\\]{}]*+[)\\]}]");
  private static final Pattern UNIT_IN_WORDS = Pattern.compile("(?: in | ?/ ?)[^\\s,;|\"]++");
  private static final Pattern LABEL =
      Pattern.compile("^(?:.*[:=]|(?:(?:the|columns?|are|initial|data|fields|format) ){1,4})");
  private static final Pattern NUMBERING = Pattern.compile("(?:col(?:umn)? ?)?\\b\\d ?[:=.)] *");
  private static final Pattern LEGEND =
      Pattern.compile("(?:col(?:umn)?\\.? *)?(\\d) *[-:=.)] *([\\p{L}\\d_]++)[^:=]*+");

  /** Words that make a line a sentence. */
  private static final List<String> CONNECTIVES =
      List.of(
          "vs", "vs.", "versus", "against", "over", "of", "and", "at", "as", "in", "on", "for",
          "the", "with", "is", "by", "=", "-", "->");

  /** Words of a short title. */
  private static final List<String> TITLE_WORDS =
      List.of("data", "grid", "profile", "initial", "uniform", "samples", "points", "table");

  /** Every reading of a line, the plainest first. */
  static List<Headings> of(int index, String line) {
    boolean commented = Cells.isComment(line);
    String text = bare(line.length() > LONGEST ? "" : line);
    Set<String> spellings = new LinkedHashSet<>();
    String unlabelled = LABEL.matcher(text).replaceFirst("").strip();
    spellings.add(text);
    spellings.add(NUMBERING.matcher(text).replaceAll(""));
    if (commented) {
      spellings.add(unlabelled);
      spellings.add(unlabelled.replaceFirst("^[(\\[]([^(\\[]*)[)\\]]$", "$1"));
    }
    if (commented && startsWithLabel(text, unlabelled)) {
      spellings.remove(text);
    }
    for (String spelling : List.copyOf(spellings)) {
      if (UNIT_IN_WORDS.matcher(spelling).results().count() > 1) {
        spellings.add(UNIT_IN_WORDS.matcher(spelling).replaceAll(""));
      }
    }
    Set<Headings> readings = new LinkedHashSet<>();
    for (String spelling : spellings) {
      for (char separator : SEPARATORS.toCharArray()) {
        readings.add(new Headings(index, commented, separator, split(spelling, separator)));
      }
    }
    return List.copyOf(readings);
  }

  /** The names in comments such as {@code # column 1: x}, one a line. */
  static Headings legend(List<String> lines) {
    List<String> names = new ArrayList<>();
    int last = 0;
    for (int k = 0; k < lines.size(); k++) {
      Matcher entry = LEGEND.matcher(bare(lines.get(k)));
      if (entry.matches() && Integer.parseInt(entry.group(1)) == names.size() + 1) {
        names.add(entry.group(2));
        last = k;
      }
    }
    return new Headings(last, true, Cells.BLANKS, names);
  }

  static boolean isConnective(String name) {
    return CONNECTIVES.contains(name);
  }

  boolean isSentenceWithin(int width) {
    return names.stream().limit(width).anyMatch(Headings::isConnective);
  }

  boolean isTitle() {
    return isSentenceWithin(names.size()) || names.stream().anyMatch(TITLE_WORDS::contains);
  }

  /** Where a column stands, by its own name before any other, or −1. */
  int indexOf(ColumnName column) {
    int index = names.indexOf(column.name());
    for (int k = 0; index < 0 && k < names.size(); k++) {
      index = column.isNamed(names.get(k)) ? k : -1;
    }
    return index;
  }

  /** As the user would know them. */
  String quoted() {
    return Words.quote(String.join(", ", names));
  }

  /** Whether the first word is a label such as {@code columns:}, and so names no column. */
  private static boolean startsWithLabel(String text, String rest) {
    return !rest.equals(text) && text.matches("(?:\\p{L}++ ?[:=]|columns? |initial |the ).*");
  }

  private static String bare(String line) {
    return line.toLowerCase(Locale.ROOT)
        .replaceFirst("^\\s*+\"([#%][^\"]*+)\"", "$1")
        .replaceFirst("^\\s*+[#%!/]++\\s*+", "")
        .replaceFirst("\\s#\\s.*", "")
        .replaceAll("[$\\\\']|(?<=_)\\{(?=\\w})|(?<=_\\{\\w)}", "")
        .replace("ρ", "rho")
        .replace("σ", "sigma")
        .replace("₀", "0")
        .stripTrailing();
  }

  private static List<String> split(String text, char separator) {
    String mark = separator == Cells.BLANKS ? "" : UNIT_MARK;
    String marked = BRACKETS.matcher(BRACKETS.matcher(text).replaceAll(mark)).replaceAll(mark);
    List<String> names = new ArrayList<>();
    for (String cell : new Cells(marked, separator, List.of(ColumnName.Content.TEXT)).values()) {
      names.add(
          cell.replaceFirst("(?s)[\\x00(\\[].*", "")
              .strip()
              .replaceFirst("^sigma[- ]?(?=.$)", "sigma_"));
    }
    return names;
  }
}
