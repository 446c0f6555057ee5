package telegraph.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import telegraph.api.InputException;

/** Named columns of numbers from a CSV file, as any editor or spreadsheet saves it. */
public final class NumberTable {
  private final Path file;
  private final Map<String, double[]> columns = new HashMap<>();
  private int[] lines = new int[16];
  private int rows;
  private char decimalMark;

  private NumberTable(Path file) {
    this.file = file;
  }

  /** Reads the columns; an optional one that is absent or wholly blank is left out. */
  public static NumberTable read(Path file, List<String> required, List<String> optional) {
    String text = TextFile.read(file, TextFile.LARGE_MEGABYTES);
    List<String> wanted = new ArrayList<>(required);
    wanted.addAll(optional);
    CsvLayout layout = CsvLayout.detect(file, text, required, wanted);
    NumberTable table = new NumberTable(file);
    for (String name : wanted) {
      if (layout.header().indexOf(name) != layout.header().lastIndexOf(name)) {
        throw new InputException(
            file + ":" + layout.skippedLines() + ": two columns are named " + name);
      }
      if (layout.header().contains(name)) {
        table.columns.put(name, new double[table.lines.length]);
      }
    }
    try {
      for (CsvRecord record : CsvLayout.reader(dataOf(text, layout), layout.separator())) {
        table.add(layout, record);
      }
    } catch (CsvParseException problem) {
      throw new InputException(file + ": not valid CSV: " + problem.getMessage());
    }
    for (String name : wanted) {
      table.finish(name, required.contains(name));
    }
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

  /** Blanks the lines that hold no data, whose quotes need not pair up, and keeps the numbering. */
  private static String dataOf(String text, CsvLayout layout) {
    StringBuilder data = new StringBuilder(text.length());
    Iterator<String> lines = text.lines().iterator();
    for (int k = 0; lines.hasNext(); k++) {
      String line = lines.next();
      data.append(k < layout.skippedLines() || CsvLayout.isComment(line) ? "" : line).append('\n');
    }
    return data.toString();
  }

  private void add(CsvLayout layout, CsvRecord record) {
    List<String> values = layout.values(record.getFields());
    if (values.isEmpty()) {
      return;
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
      columns.replaceAll((name, column) -> Arrays.copyOf(column, 2 * rows));
    }
    lines[rows] = (int) record.getStartingLineNumber();
    if (values.size() > layout.header().size()) {
      throw new InputException(
          place(rows)
              + ": "
              + values.size()
              + " values for "
              + layout.header().size()
              + " columns; with decimal commas, separate the columns by semicolons");
    }
    // An unclosed quote would swallow the rows after it.
    if (values.get(values.size() - 1).indexOf('\n') >= 0
        && record.getField(record.getFieldCount() - 1).endsWith("\n")) {
      throw new InputException(place(rows) + ": a quote is not closed");
    }
    for (Map.Entry<String, double[]> column : columns.entrySet()) {
      int index = layout.header().indexOf(column.getKey());
      String cell = index < values.size() ? values.get(index) : "";
      column.getValue()[rows] = cell.isEmpty() ? Double.NaN : number(column.getKey(), cell);
    }
    rows++;
  }

  private double number(String name, String cell) {
    OptionalDouble value = Numbers.parse(cell.replace(',', '.'));
    if (value.isEmpty()) {
      throw new InputException(
          place(rows)
              + ": "
              + name
              + " is "
              + Words.quote(cell)
              + ", which is not a finite number");
    }
    char mark = cell.contains(",") ? ',' : cell.contains(".") ? '.' : decimalMark;
    if (decimalMark != 0 && mark != decimalMark) {
      throw new InputException(
          place(rows)
              + ": "
              + Words.quote(cell)
              + " is ambiguous, as earlier numbers have '"
              + decimalMark
              + "' for a decimal mark; use one mark, and none for thousands");
    }
    decimalMark = mark;
    return value.getAsDouble();
  }

  private void finish(String name, boolean required) {
    if (!has(name)) {
      return;
    }
    double[] column = Arrays.copyOf(column(name), rows);
    columns.put(name, column);
    if (!required && Arrays.stream(column).allMatch(Double::isNaN)) {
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
