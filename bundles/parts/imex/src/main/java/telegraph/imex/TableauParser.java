package telegraph.imex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Reads the tableau format of docs/files.md, and holds the pair to the order that it declares. */
final class TableauParser {
  private static final Pattern HEADING =
      Pattern.compile("[\\s\\[\"]*+(explicit|implicit)( +only)?[\\s\\]:;,\"]*+");
  private static final Pattern ORDER =
      Pattern.compile("\"?order[\\s=:;,\"]++(\\d{1,2})[\\s;,\"]*+");
  private static final Pattern RULE = Pattern.compile("[-+|=_—─┼\\s;,]*+");
  private static final Pattern DEFINITION =
      Pattern.compile("(?!name|title)(\\p{L}[\\p{L}\\d_]*+)\\s*+=\\s*+(.{0,1000})");

  private final String file;
  private final Map<String, TypedTable> tables = new HashMap<>();
  private final Entries entries = new Entries();
  private int declaredOrder;

  /** Whether the explicit table serves all terms. */
  private boolean explicitOnly;

  private TableauParser(String file) {
    this.file = file;
  }

  static ButcherPair parse(String file, String text) {
    TableauParser parser = new TableauParser(file);
    parser.collect(text.toLowerCase(Locale.ROOT).replace('│', '|').split("\n"));
    ButcherPair pair;
    try {
      ButcherTable explicit = parser.table("explicit");
      boolean alone = parser.explicitOnly && !parser.tables.containsKey("implicit");
      pair = new ButcherPair(explicit, alone ? explicit : parser.table("implicit"));
    } catch (IllegalArgumentException misfit) {
      throw new InputException(file + ": " + misfit.getMessage());
    }
    parser.entries.requireAllUsed();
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
    TypedTable table = null;
    for (int k = 0; k < lines.length; k++) {
      String place = file + ":" + (k + 1);
      String text =
          lines[k].stripLeading().startsWith("%") ? "" : TextFile.withoutComment(lines[k]);
      Matcher heading = HEADING.matcher(text);
      Matcher order = ORDER.matcher(text);
      Matcher definition = DEFINITION.matcher(text);
      if (heading.matches()) {
        table = new TypedTable(file, heading.group(1));
        explicitOnly |= heading.group(2) != null;
        if (tables.put(heading.group(1), table) != null) {
          throw new InputException(place + ": a second " + heading.group(1) + " table");
        }
      } else if (order.matches()) {
        declaredOrder = Integer.parseInt(order.group(1));
      } else if (text.matches("order\\b.*")) {
        throw new InputException(
            place + ": " + Words.quote(text) + " is not understood; write order = 3");
      } else if (definition.matches() && !TypedTable.hasWeightsLabel(text)) {
        entries.define(
            place, definition.group(1), definition.group(2).replaceFirst("[\\s;,]+$", ""));
      } else if (table != null && !RULE.matcher(text).matches()) {
        table.add(place, text);
      }
    }
  }

  private ButcherTable table(String name) {
    return tables.getOrDefault(name, new TypedTable(file, name)).read(entries);
  }
}
