package telegraph.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/** Named columns of numbers from a table, with the line of each row. */
public record NumberTable(Path file, Map<String, double[]> columns, int[] lines) {
  /** Reads the columns; an optional one that is absent or wholly blank is left out. */
  public static NumberTable read(Path file, ColumnName... wanted) {
    TableReader reader = new TableReader(file, TableKind.numbers(List.of(wanted)));
    List<DoubleStream.Builder> values =
        Arrays.stream(wanted).map(it -> DoubleStream.builder()).toList();
    IntStream.Builder lines = IntStream.builder();
    while (reader.next()) {
      lines.add(reader.line());
      for (int k = 0; k < wanted.length; k++) {
        OptionalDouble value = reader.number(wanted[k]);
        String text = reader.text(wanted[k]);
        if (value.isEmpty() && !text.isEmpty()) {
          throw reader.refusal(
              "%s is %s, which is not a finite number", wanted[k], Words.quote(text));
        }
        values.get(k).add(value.orElse(Double.NaN));
      }
    }
    NumberTable table = new NumberTable(file, new HashMap<>(), lines.build().toArray());
    for (int k = 0; k < wanted.length; k++) {
      double[] column = values.get(k).build().toArray();
      int[] blank =
          IntStream.range(0, column.length).filter(row -> Double.isNaN(column[row])).toArray();
      if (blank.length < column.length || reader.layout.form.contains(wanted[k])) {
        if (blank.length > 0) {
          throw new InputException(
              table.place(blank[0]) + ": the value of " + wanted[k] + " is missing");
        }
        table.columns.put(wanted[k].toString(), column);
      }
    }
    return table;
  }

  public int rows() {
    return lines.length;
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
}
