package telegraph.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.table.ColumnName.Content;
import telegraph.internal.text.Numbers;

/** Where a table's wanted columns stand, and how its rows are split. */
final class Layout {
  private static final Pattern RULE = Pattern.compile("[\\s,;|\"]*+(?:[-=:]{3}[-=:+\\s,;|]*+)?");
  private static final Pattern UNIT =
      Pattern.compile("\\[.*]|\\(\\D*\\)|[kcmuµμn]?m|mfp|-", Pattern.CASE_INSENSITIVE);

  final Headings headings;
  final char separator;
  final boolean thermal;

  /** Whether each row starts with a name that has no heading, as R writes them. */
  private final boolean rowNames;

  /** The columns that are needed, a position first. */
  final List<ColumnName> form;

  final Map<ColumnName, Integer> indices = new EnumMap<>(ColumnName.class);
  private final List<Content> contents;

  Layout(TableKind kind, Headings headings, char separator, boolean rowNames) {
    this.headings = headings;
    this.separator = separator;
    this.rowNames = rowNames;
    thermal = kind.isThermal();
    form = kind.formOf(headings);
    contents = new ArrayList<>(Collections.nCopies(width() + 1, Content.TEXT));
    for (ColumnName column : kind.columns().stream().filter(headings::has).toList()) {
      indices.put(column, headings.indexOf(column) + (rowNames ? 1 : 0));
      contents.set(indices.get(column), column.content);
    }
  }

  /** Whether a line is a comment, empty, or ruled. */
  static boolean isFiller(String line) {
    return Cells.isComment(line) || RULE.matcher(line).matches();
  }

  int width() {
    return headings.names().size() + (rowNames ? 1 : 0);
  }

  Cells split(String line) {
    return new Cells(line, separator, contents);
  }

  /** The cell of a wanted column, or an empty one. Between blanks, a last name may have several. */
  String cell(List<String> row, ColumnName column) {
    int index = indices.getOrDefault(column, -1);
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

  /**
   * Whether a row holds the units of the columns, to judge by the first, or in a table of heat by
   * any.
   */
  boolean isUnits(List<String> row) {
    if (thermal && !row.isEmpty() && row.stream().allMatch(cell -> cell.matches("-?"))) {
      return true;
    }
    if (thermal) {
      return !isData(row)
          && indices.keySet().stream().noneMatch(it -> it != ColumnName.NAME && isValue(row, it))
          && indices.keySet().stream()
              .anyMatch(it -> it != ColumnName.NAME && isUnit(cell(row, it)));
    }
    String second = cell(row, form.get(Math.min(1, form.size() - 1))).replaceFirst("^1$", "");
    return UNIT.matcher(cell(row, form.get(0))).matches()
        && !isValue(row, form.get(0))
        && Numbers.parse(second.replace(',', '.')).isEmpty();
  }

  /** Whether each needed cell is there, and is a number where it can be nothing else. */
  boolean isData(List<String> row) {
    if (form.get(0) == ColumnName.SHAPE) {
      return cell(row, ColumnName.SHAPE).matches("(?s)\\p{L}++ *+\\(.*|.+\\.\\p{L}++(#.*)?");
    }
    return isValue(row, form.get(0))
        && form.stream()
            .allMatch(
                it -> it.content == Content.NUMBER ? isValue(row, it) : !cell(row, it).isEmpty());
  }

  private boolean endsInWords(List<String> row) {
    return separator == Cells.BLANKS
        && row.size() > width()
        && indices.getOrDefault(ColumnName.NAME, -1) == width() - 1
        && row.get(width() - 1).matches("\\p{L}{2}[^(]*");
  }

  private boolean isValue(List<String> row, ColumnName column) {
    String pointed = cell(row, column).replace(',', '.');
    try {
      return Numbers.parse(pointed).isPresent()
          || (column.content != Content.NUMBER && Double.isFinite(Formula.constant("", pointed)));
    } catch (InputException noFormula) {
      return false;
    }
  }

  /** Whether a cell holds a unit, or is at least written as one. */
  private static boolean isUnit(String cell) {
    return cell.matches("\\[.*]") || SiUnit.isUnderstood(cell);
  }
}
