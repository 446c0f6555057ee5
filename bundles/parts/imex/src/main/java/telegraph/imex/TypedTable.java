package telegraph.imex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.ButcherTable;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/** One Butcher table as it was typed: the rows of A, full or triangular, then b, and perhaps b̂. */
final class TypedTable {
  private static final int MOST_STAGES = 16;
  private static final Pattern WEIGHTS_LABEL =
      Pattern.compile(
          "\"?(?:(?<embedded>b(?:\u0302|\u0303|_?hat|_?tilde|[*~'])|embedded)|b(?:\\^t|_[ij])?)(?![\\w-])\"?\\s*+[=:]?");

  /** A semicolon, or numbers apart by spaces alone, leaves the comma free to be a decimal mark. */
  private static final Pattern OTHER_SEPARATOR = Pattern.compile(";|[\\d.)]\\s++[-+]?[.\\d]");

  private record Line(String place, String text) {}

  private record Row(String place, double[] c, double[] entries) {}

  private final String file;
  private final String name;
  private final List<Line> lines = new ArrayList<>();

  TypedTable(String file, String name) {
    this.file = file;
    this.name = name;
  }

  static boolean hasWeightsLabel(String text) {
    return WEIGHTS_LABEL.matcher(text).lookingAt();
  }

  void add(String place, String text) {
    lines.add(new Line(place, text));
  }

  ButcherTable read(Entries entries) {
    List<Row> rows = rows(entries);
    int stages = rows.get(rows.size() - 1).entries.length;
    if (name.equals("explicit")
        && stages > 1
        && rows.get(0).entries.length == 1
        && rows.get(0).entries[0] != 0) {
      rows.add(0, new Row(file, new double[0], new double[0])); // the empty first row was left out
    }
    if (rows.size() == stages + 2 && Math.abs(sum(rows.get(stages + 1)) - 1) <= 1e-8) {
      Remarks.warn(
          rows.remove(stages + 1).place
              + ": a second row of weights is taken to be embedded, and is not used");
    }
    if (rows.size() != stages + 1 || stages < 1 || stages > MOST_STAGES) {
      throw new InputException(
          rows.get(rows.size() - 1).place
              + ": "
              + name
              + " b has "
              + stages
              + " entries, below "
              + (rows.size() - 1)
              + " rows of A; both must be the number of stages, at most "
              + MOST_STAGES);
    }
    double[][] a = new double[stages][];
    for (int i = 0; i <= stages; i++) {
      Row row = rows.get(i);
      String label = row.place + ": " + name + (i < stages ? " row " + (i + 1) : " b");
      if (i < stages) {
        requireShape(label, rows, i);
        a[i] = Arrays.copyOf(row.entries, stages);
      }
      for (double c : row.c) {
        if (!(Math.abs(c - sum(row)) <= 1e-8)) {
          throw new InputException(
              label
                  + " sums to "
                  + Numbers.rounded(sum(row), 10)
                  + ", not to its c = "
                  + Numbers.rounded(c, 10));
        }
      }
    }
    try {
      return ButcherTable.of(a, rows.get(stages).entries);
    } catch (IllegalArgumentException misfit) {
      throw new InputException(file + ": " + name + " " + misfit.getMessage());
    }
  }

  /** Every line but one that is labelled as embedded weights. */
  private List<Row> rows(Entries entries) {
    boolean decimalComma =
        lines.stream().anyMatch(line -> OTHER_SEPARATOR.matcher(line.text).find());
    List<Row> rows = new ArrayList<>();
    for (Line line : lines.subList(0, Math.min(lines.size(), 2 * MOST_STAGES))) {
      Matcher label = WEIGHTS_LABEL.matcher(line.text);
      boolean labelled = label.lookingAt();
      String text = line.text.substring(labelled ? label.end() : 0);
      int bar = text.indexOf('|');
      String what = line.place + ": " + name;
      double[] c = entries.of(what, text.substring(0, Math.max(bar, 0)), decimalComma);
      Row row = new Row(line.place, c, entries.of(what, text.substring(bar + 1), decimalComma));
      if (!labelled || label.group("embedded") == null) {
        rows.add(row);
      }
    }
    if (rows.size() < 2 || lines.size() > MOST_STAGES + 2) {
      throw new InputException(
          file
              + ": needs a line '"
              + name
              + "', then 1 to "
              + MOST_STAGES
              + " rows of A and one of b"
              + (name.equals("implicit")
                  ? "; head a table that stands alone 'explicit only'"
                  : ""));
    }
    return rows;
  }

  /** All rows are full, or all end on the diagonal, or before it; else an entry may be lost. */
  private void requireShape(String label, List<Row> rows, int i) {
    int stages = rows.size() - 1;
    boolean full = stages > 1 && rows.get(0).entries.length > 1;
    boolean strict = name.equals("explicit") && rows.get(stages - 1).entries.length < stages;
    int expected = full ? stages : strict ? i : i + 1;
    int count = rows.get(i).entries.length;
    if (count != expected && (full || i > 0)) {
      throw new InputException(
          label
              + " has "
              + count
              + " entries, but needs "
              + expected
              + " in a "
              + (full ? "full" : "triangular")
              + " table of "
              + stages
              + " stages");
    }
  }

  private static double sum(Row row) {
    return Arrays.stream(row.entries).sum();
  }
}
