package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;

/** Takes the columns of a table without a header in their usual order, unless that is in doubt. */
final class ByPosition {
  /** Names of what may stand before x. */
  private static final String COUNTER = "t|time|i|index|cell|node|step";

  private static final Pattern TITLE =
      Pattern.compile("data|grid|profile|initial|uniform|samples|points|table");

  private ByPosition() {}

  static Optional<Layout> layoutOf(
      Path file, List<String> lines, List<Headings> seen, TableKind kind) {
    List<ColumnName> columns = kind.columns();
    List<String> rows = lines.stream().filter(line -> !Layout.isFiller(line)).toList();
    if (rows.isEmpty() || !kind.isNumeric()) {
      return Optional.empty();
    }
    int first = lines.indexOf(rows.get(0));
    for (char separator : Headings.SEPARATORS.toCharArray()) {
      List<String> row = cells(rows.get(0), separator);
      // A lone 0,5 could be one number or two.
      if (row.size() < kind.forms().get(0).size()
          || row.size() > columns.size()
          || (row.size() == 1 && row.get(0).contains(","))
          || row.stream().anyMatch(cell -> Numbers.parse(cell.replace(',', '.')).isEmpty())) {
        continue;
      }
      List<ColumnName> taken = columns.subList(0, row.size());
      List<String> names = taken.stream().map(ColumnName::toString).toList();
      for (Headings comment : seen) {
        if (comment.line() < first && raisesDoubt(comment, taken, columns)) {
          String doubt =
              "%s leaves in doubt what the %s columns hold; name each, with %s for those to be read";
          throw new InputException(doubt.formatted(comment.in(file), row.size(), columns));
        }
      }
      boolean numbered = numbersTheColumns(rows, separator);
      String cause = numbered ? "this header only numbers" : "no header names";
      String taking = "%s:%s: %s the columns, so they are taken by position as %s";
      Remarks.warn(taking.formatted(file, first + 1, cause, String.join(", ", names)));
      Headings assumed =
          new Headings(numbered ? first : first - 1, false, separator, names, names, names);
      return Optional.of(new Layout(kind, assumed, separator, false));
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
    if (comment.isSentenceWithin(names.size())
        || names.stream().anyMatch(TITLE.asMatchPredicate())) {
      return taken.size() > 2
          && comment.indexOf(columns.get(0)) == 0
          && comment.indexOf(columns.get(1)) > 1;
    }
    Predicate<String> known =
        name -> name.matches(COUNTER) || columns.stream().anyMatch(it -> suggests(name, it));
    boolean namesColumns =
        names.stream().anyMatch(name -> suggests(name, columns.get(0)))
            || names.stream().allMatch(known);
    return namesColumns
        && IntStream.range(0, names.size())
            .anyMatch(k -> !agrees(names.get(k), taken.get(k), taken, columns));
  }

  /** Whether wanted names alone stand there, too few or too many, or all in another order. */
  private static boolean listsOtherwise(
      Headings comment, List<ColumnName> taken, List<ColumnName> columns) {
    List<Integer> wanted =
        comment.names().stream()
            .map(name -> columns.stream().map(it -> it.isNamed(name)).toList().indexOf(true))
            .toList();
    if (wanted.size() > 1 && !wanted.contains(-1) && comment.indexOf(columns.get(0)) >= 0) {
      return true;
    }
    List<Integer> usual = IntStream.range(0, taken.size()).boxed().toList();
    return usual.size() > 2
        && Collections.indexOfSubList(wanted, usual) < 0
        && IntStream.rangeClosed(usual.size(), wanted.size())
            .anyMatch(end -> wanted.subList(end - usual.size(), end).containsAll(usual));
  }

  /** Beside x, one column of any name is the data; of two, each must suggest what it is. */
  private static boolean agrees(
      String name, ColumnName column, List<ColumnName> taken, List<ColumnName> all) {
    boolean other =
        all.stream()
            .anyMatch(it -> it.isNamed(name) || (name.length() > 3 && it.kin.contains(name)));
    boolean counter = column == all.get(0) && name.matches(COUNTER);
    return column.isNamed(name)
        || column.resembles(name)
        || (taken.size() <= 2 && !other && !counter);
  }

  private static boolean suggests(String name, ColumnName column) {
    return column.isNamed(name) || column.kin.contains(name);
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
