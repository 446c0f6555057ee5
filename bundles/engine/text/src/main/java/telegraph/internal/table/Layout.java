package telegraph.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Numbers;

/** Where a table's wanted columns stand, and how its rows are split. */
final class Layout {
  private static final Pattern RULE = Pattern.compile("[\\s,;|\"]*+(?:[-=:]{3}[-=:+\\s,;|]*+)?");
  private static final Pattern UNIT =
      Pattern.compile("\\[.*]|\\(\\D*\\)|[kcmuµμn]?m|mfp|-", Pattern.CASE_INSENSITIVE);

  final Headings headings;
  final char separator;

  /** Whether each row starts with a name that has no heading, as R writes them. */
  final boolean rowNames;

  private final List<ColumnName> columns;
  private final int[] indices;
  private final List<ColumnName.Content> contents;

  Layout(List<ColumnName> columns, Headings headings, char separator, boolean rowNames) {
    this.columns = columns;
    this.headings = headings;
    this.separator = separator;
    this.rowNames = rowNames;
    indices = new int[columns.size()];
    contents = new ArrayList<>(Collections.nCopies(width() + 1, ColumnName.Content.TEXT));
    for (int k = 0; k < indices.length; k++) {
      int index = headings.indexOf(columns.get(k));
      indices[k] = index < 0 ? -1 : index + (rowNames ? 1 : 0);
      if (index >= 0) {
        contents.set(indices[k], columns.get(k).content());
      }
    }
  }

  /** Whether a line is a comment, empty, or ruled. */
  static boolean isFiller(String line) {
    return Cells.isComment(line) || RULE.matcher(line).matches();
  }

  int width() {
    return headings.names().size() + (rowNames ? 1 : 0);
  }

  boolean has(int column) {
    return indices[column] >= 0;
  }

  Cells split(String line) {
    return new Cells(line, separator, contents);
  }

  /** The cell of a wanted column, or an empty one. Between blanks, a last name may have several. */
  String cell(List<String> row, int column) {
    int index = indices[column];
    if (index < 0 || index >= row.size()) {
      return "";
    }
    return index == width() - 1 && endsInWords(row)
        ? String.join(" ", row.subList(index, row.size()))
        : row.get(index);
  }

  boolean isTooLong(List<String> row) {
    return row.size() > width() && !endsInWords(row);
  }

  /** Whether a row holds the units of the columns, to judge by that of the first, a length. */
  boolean isUnits(List<String> row) {
    String first = cell(row, 0);
    return UNIT.matcher(first).matches()
        && !isValue(first, columns.get(0))
        && !isValue(
            cell(row, Math.min(1, columns.size() - 1)).replaceFirst("^1$", ""), ColumnName.X);
  }

  /** Whether each required cell is there, and is a number where it can be nothing else. */
  boolean isData(List<String> row) {
    for (int k = 0; k < columns.size(); k++) {
      boolean free = k > 0 && columns.get(k).content() != ColumnName.Content.NUMBER;
      String cell = cell(row, k);
      if (columns.get(k).required() && (free ? cell.isEmpty() : !isValue(cell, columns.get(k)))) {
        return false;
      }
    }
    return true;
  }

  private boolean endsInWords(List<String> row) {
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] == width() - 1 && columns.get(k).content() == ColumnName.Content.TEXT) {
        return separator == Cells.BLANKS
            && row.size() > width()
            && row.get(indices[k]).matches("\\p{L}{2}[^(]*");
      }
    }
    return false;
  }

  private static boolean isValue(String cell, ColumnName column) {
    String pointed = cell.replace(',', '.');
    if (Numbers.parse(pointed).isPresent()) {
      return true;
    }
    try {
      return column.content() == ColumnName.Content.FORMULA
          && Double.isFinite(Formula.constant(column.name(), pointed));
    } catch (InputException noFormula) {
      return false;
    }
  }
}
