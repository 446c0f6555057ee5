package telegraph.imex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Reads the tableau format of docs/files.md, and holds the pair to the order that it declares. */
final class TableauParser {
  private static final int MOST_STAGES = 16;
  private static final Pattern HEADING =
      Pattern.compile("[\\s\\[\"]*+(explicit|implicit)[\\s\\]:;,\"]*+");
  private static final Pattern ORDER =
      Pattern.compile("\"?order[\\s=:;,\"]++(\\d{1,2})[\\s;,\"]*+");
  private static final Pattern RULE = Pattern.compile("[-+|=_\\s;,]*+");
  private static final Pattern WEIGHTS_LABEL = Pattern.compile("^\"?b\\b\"?\\s*+[=:]?");

  /** A semicolon, or numbers apart by spaces alone, leaves the comma free to be a decimal mark. */
  private static final Pattern OTHER_SEPARATOR = Pattern.compile(";|[\\d.]\\s++[-+.\\d]");

  private static final Pattern ENTRY = Pattern.compile("\"([^\"]*+)\"|([^\\s;,\"]++)");
  private static final Pattern ENTRY_WITH_COMMA = Pattern.compile("\"([^\"]*+)\"|([^\\s;\"]++)");

  private record Line(String place, String text) {}

  private final String file;
  private final Map<String, List<Line>> tables = new HashMap<>();
  private int declaredOrder;

  private TableauParser(String file) {
    this.file = file;
  }

  static ButcherPair parse(String file, String text) {
    TableauParser parser = new TableauParser(file);
    parser.collect(text.toLowerCase(Locale.ROOT).split("\n"));
    ButcherPair pair;
    try {
      pair = new ButcherPair(parser.table("explicit"), parser.table("implicit"));
    } catch (IllegalArgumentException misfit) {
      throw new InputException(file + ": " + misfit.getMessage());
    }
    int needed = Math.min(Math.max(1, parser.declaredOrder), ButcherPair.HIGHEST_CHECKED_ORDER);
    for (int order = 1; order <= needed; order++) {
      Optional<String> failure = pair.failedCondition(order);
      if (failure.isPresent()) {
        throw new InputException(
            file
                + (parser.declaredOrder > 0
                    ? ": declares order " + parser.declaredOrder + ", but"
                    : ":")
                + " a condition of order "
                + order
                + " fails: "
                + failure.get());
      }
    }
    return pair;
  }

  private void collect(String[] lines) {
    List<Line> rows = null;
    for (int k = 0; k < lines.length; k++) {
      Line line = new Line(file + ":" + (k + 1), TextFile.withoutComment(lines[k]));
      Matcher heading = HEADING.matcher(line.text());
      Matcher order = ORDER.matcher(line.text());
      if (heading.matches()) {
        rows = new ArrayList<>();
        if (tables.put(heading.group(1), rows) != null) {
          throw new InputException(line.place() + ": a second " + heading.group(1) + " table");
        }
      } else if (order.matches()) {
        declaredOrder = Integer.parseInt(order.group(1));
      } else if (rows != null && !RULE.matcher(line.text()).matches()) {
        rows.add(line);
      } else if (rows == null && line.text().matches("(order\\b|(?!name|title)\\w++\\s*+=).*")) {
        throw new InputException(
            line.place() + ": " + Words.quote(line.text()) + " is not understood; write order = 3");
      }
    }
  }

  private ButcherTable table(String name) {
    List<Line> rows = tables.get(name);
    if (rows == null || rows.size() < 2 || rows.size() > MOST_STAGES + 1) {
      throw new InputException(
          file
              + ": needs a line '"
              + name
              + "', then 1 to "
              + MOST_STAGES
              + " rows of A and one of b");
    }
    int stages = rows.size() - 1;
    boolean decimalComma = false;
    for (Line row : rows) {
      decimalComma |= OTHER_SEPARATOR.matcher(row.text()).find();
    }
    double[][] entries = new double[stages + 1][];
    for (int i = 0; i <= stages; i++) {
      Line row = rows.get(i);
      String label = row.place() + ": " + name + (i < stages ? " row " + (i + 1) : " b");
      String text = i < stages ? row.text() : WEIGHTS_LABEL.matcher(row.text()).replaceFirst("");
      int bar = text.indexOf('|');
      entries[i] = numbers(label, text.substring(bar + 1), decimalComma);
      if (entries[i].length != stages) {
        throw new InputException(
            label
                + " has "
                + entries[i].length
                + " entries, but "
                + (stages + 1)
                + " rows (A, then b) make "
                + stages
                + " stages");
      }
      double sum = 0;
      for (double entry : entries[i]) {
        sum += entry;
      }
      for (double c : numbers(label, text.substring(0, Math.max(bar, 0)), decimalComma)) {
        if (!(Math.abs(c - sum) <= 1e-8)) {
          throw new InputException(
              label
                  + " sums to "
                  + Numbers.rounded(sum, 10)
                  + ", not to its c = "
                  + Numbers.rounded(c, 10));
        }
      }
    }
    try {
      return ButcherTable.of(Arrays.copyOf(entries, stages), entries[stages]);
    } catch (IllegalArgumentException misfit) {
      throw new InputException(file + ": " + name + " " + misfit.getMessage());
    }
  }

  private static double[] numbers(String label, String text, boolean decimalComma) {
    String joined = text.replaceAll("(?<!\\s)\\s*+/\\s*+", "/");
    Matcher entry = (decimalComma ? ENTRY_WITH_COMMA : ENTRY).matcher(joined);
    double[] values = new double[joined.length()];
    int count = 0;
    while (entry.find()) {
      String word = entry.group(entry.group(1) == null ? 2 : 1);
      OptionalDouble value = Numbers.parse(word.replace(',', '.'));
      if (value.isEmpty()) {
        throw new InputException(label + ": " + Words.quote(word) + " is no fraction or decimal");
      }
      values[count++] = value.getAsDouble();
    }
    return Arrays.copyOf(values, count);
  }
}
