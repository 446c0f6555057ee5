package telegraph.internal.report;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/**
 * Rows, and the columns of theirs that are worth a look.
 *
 * @param columns those shown as text; CSV and JSON hold all
 */
public record Table(List<String> columns, List<Row> rows) {
  public static Table of(List<Row> rows) {
    return new Table(List.copyOf(scalarColumns(rows)), rows);
  }

  /** A value for people: six digits, and a dash for none. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.rounded(number, 6);
    }
    return value == null ? "-" : Words.oneLine(value.toString());
  }

  /** In aligned columns. */
  public String text() {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    for (Row row : rows) {
      List<String> cells = new ArrayList<>();
      for (String column : columns) {
        cells.add(column.equals("error") && row.get(column) == null ? "" : cell(row.get(column)));
      }
      lines.add(cells);
    }
    return aligned(lines);
  }

  public static String aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int k = 0; k < widths.length; k++) {
        widths[k] = Math.max(widths[k], line.get(k).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int k = 0; k < widths.length; k++) {
        padded.append(line.get(k)).append(" ".repeat(widths[k] - line.get(k).length() + 2));
      }
      text.append(padded.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  public void writeCsv(Writer out) {
    Set<String> all = scalarColumns(rows);
    try (Csv csv = new Csv(out, all)) {
      for (Row row : rows) {
        csv.row(all.stream().map(row::get).toArray());
      }
    }
  }

  /** A failed first row must not move its {@code error} before the results. */
  private static Set<String> scalarColumns(List<Row> rows) {
    Set<String> columns = new LinkedHashSet<>();
    for (Row row : rows) {
      for (Map.Entry<String, @Nullable Object> entry : row.entrySet()) {
        if (!(entry.getValue() instanceof Map || entry.getValue() instanceof List)) {
          columns.add(entry.getKey());
        }
      }
    }
    if (columns.remove("error")) {
      columns.add("error");
    }
    return columns;
  }
}
