package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/** Takes the columns of a table without a header in their usual order, unless that is in doubt. */
final class ByPosition {
  /** Names of what may stand before x. */
  private static final List<String> COUNTERS =
      List.of("t", "time", "i", "index", "cell", "node", "step");

  private ByPosition() {}

  static Optional<Layout> layoutOf(
      Path file, List<String> lines, List<Headings> seen, List<ColumnName> columns) {
    List<String> rows = lines.stream().filter(line -> !Layout.isFiller(line)).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    int first = lines.indexOf(rows.get(0));
    for (char separator : Headings.SEPARATORS.toCharArray()) {
      List<String> row = cells(rows.get(0), separator);
      // A lone 0,5 could be one number or two.
      if (row.size() < columns.stream().filter(ColumnName::required).count()
          || row.size() > columns.size()
          || (row.size() == 1 && row.get(0).contains(","))
          || row.stream().anyMatch(cell -> Numbers.parse(cell.replace(',', '.')).isEmpty())) {
        continue;
      }
      List<ColumnName> taken = columns.subList(0, row.size());
      List<String> names = taken.stream().map(ColumnName::name).toList();
      for (Headings comment : seen) {
        if (comment.line() < first && raisesDoubt(comment, taken, columns)) {
          throw new InputException(
              file
                  + ":"
                  + (comment.line() + 1)
                  + ": the header "
                  + comment.quoted()
                  + " leaves in doubt what the "
                  + row.size()
                  + " columns hold; name each, with "
                  + String.join(", ", columns.stream().map(ColumnName::name).toList())
                  + " for those to be read");
        }
      }
      boolean numbered = numbersTheColumns(rows, separator);
      Remarks.warn(
          file
              + ":"
              + (first + 1)
              + ": "
              + (numbered ? "this header only numbers" : "no header names")
              + " the columns, so they are taken by position as "
              + String.join(", ", names));
      Headings assumed = new Headings(numbered ? first : first - 1, false, separator, names);
      return Optional.of(new Layout(columns, assumed, separator, false));
    }
    return Optional.empty();
  }

  /** Whether a comment seems to name the columns, and not as they would be taken. */
  private static boolean raisesDoubt(
      Headings comment, List<ColumnName> taken, List<ColumnName> columns) {
    List<String> names = comment.names();
    if (names.size() != taken.size()) {
      return listsOtherwise(comment, taken, columns);
    }
    if (comment.isTitle()) {
      return taken.size() > 2
          && comment.indexOf(columns.get(0)) == 0
          && comment.indexOf(columns.get(1)) > 1;
    }
    boolean namesColumns =
        names.stream().anyMatch(name -> suggests(name, columns.get(0)))
            || names.stream()
                .allMatch(
                    name ->
                        COUNTERS.contains(name)
                            || columns.stream().anyMatch(it -> suggests(name, it)));
    return namesColumns
        && IntStream.range(0, names.size())
            .anyMatch(k -> !agrees(names.get(k), taken.get(k), taken, columns));
  }

  /** Whether wanted names alone stand there, too few or too many, or all in another order. */
  private static boolean listsOtherwise(
      Headings comment, List<ColumnName> taken, List<ColumnName> columns) {
    List<String> wanted =
        comment.names().stream()
            .map(
                name ->
                    columns.stream()
                        .filter(it -> it.isNamed(name))
                        .findFirst()
                        .map(ColumnName::name)
                        .orElse(""))
            .toList();
    if (wanted.size() > 1 && !wanted.contains("") && comment.indexOf(columns.get(0)) >= 0) {
      return true;
    }
    List<String> usual = taken.stream().map(ColumnName::name).toList();
    return usual.size() > 2
        && Collections.indexOfSubList(wanted, usual) < 0
        && IntStream.rangeClosed(usual.size(), wanted.size())
            .anyMatch(end -> wanted.subList(end - usual.size(), end).containsAll(usual));
  }

  /** Beside x, one column of any name is the data; of two, each must suggest what it is. */
  private static boolean agrees(
      String name, ColumnName column, List<ColumnName> taken, List<ColumnName> all) {
    if (suggests(name, column) || column.resembles(name)) {
      return true;
    }
    return taken.size() <= 2
        && all.stream().noneMatch(it -> it.isNamed(name) || it.isClearlyHintedBy(name))
        && !(column.equals(all.get(0)) && COUNTERS.contains(name));
  }

  private static boolean suggests(String name, ColumnName column) {
    return column.isNamed(name) || column.kin().contains(name);
  }

  /** pandas heads unnamed columns 0,1: whole numbers above decimals, and out of their order. */
  private static boolean numbersTheColumns(List<String> rows, char separator) {
    List<String> head = cells(rows.get(0), separator);
    if (rows.size() < 3
        || IntStream.range(0, head.size()).anyMatch(k -> !head.get(k).equals("" + k))) {
      return false;
    }
    double[] x = new double[2];
    for (int k = 0; k < x.length; k++) {
      List<String> row = cells(rows.get(k + 1), separator);
      if (row.isEmpty() || row.stream().anyMatch(cell -> cell.matches("[-+]?\\d*"))) {
        return false;
      }
      x[k] = Numbers.parse(row.get(0).replace(',', '.')).orElse(Double.NaN);
    }
    return x[0] < x[1] ? x[0] <= 0 : x[0] > x[1] && x[0] >= 0;
  }

  private static List<String> cells(String line, char separator) {
    return new Cells(line, separator, List.of(ColumnName.Content.NUMBER)).values();
  }
}
