package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/** Named columns of numbers from a table. */
public final class NumberTable {
  private final Path file;
  private final Map<String, double[]> columns = new HashMap<>();
  private int[] lines = new int[16];
  private int rows;

  private NumberTable(Path file) {
    this.file = file;
  }

  /** Reads the columns; an optional one that is absent or wholly blank is left out. */
  public static NumberTable read(Path file, ColumnName... wanted) {
    TableReader reader = new TableReader(file, List.of(wanted));
    List<ColumnName> present = Arrays.stream(wanted).filter(reader::has).toList();
    NumberTable table = new NumberTable(file);
    present.forEach(column -> table.columns.put(column.name(), new double[table.lines.length]));
    while (reader.next()) {
      table.add(reader, present);
    }
    present.forEach(table::finish);
    return table;
  }

  public int rows() {
    return rows;
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  public double[] column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  /** {@code file:line} of a row. */
  public String place(int row) {
    return file + ":" + lines[row];
  }

  private void add(TableReader reader, List<ColumnName> present) {
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
      columns.replaceAll((name, column) -> Arrays.copyOf(column, 2 * rows));
    }
    lines[rows] = reader.line();
    for (ColumnName column : present) {
      OptionalDouble value = reader.number(column);
      if (value.isEmpty() && !reader.text(column).isEmpty()) {
        throw reader.refusal(
            column.name()
                + " is "
                + Words.quote(reader.text(column))
                + ", which is not a finite number");
      }
      column(column.name())[rows] = value.orElse(Double.NaN);
    }
    rows++;
  }

  private void finish(ColumnName wanted) {
    String name = wanted.name();
    double[] column = Arrays.copyOf(column(name), rows);
    columns.put(name, column);
    if (!wanted.required() && Arrays.stream(column).allMatch(Double::isNaN)) {
      columns.remove(name);
      return;
    }
    for (int row = 0; row < rows; row++) {
      if (Double.isNaN(column[row])) {
        throw new InputException(place(row) + ": the value of " + name + " is missing");
      }
    }
  }
}
