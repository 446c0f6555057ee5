package telegraph.internal.report;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/**
 * Rows, and the columns of theirs that are worth a look.
 *
 * @param columns those shown to people, where a list takes a column for each item; CSV and JSON
 *     hold all
 */
public record Table(List<String> columns, List<Row> rows) {
  public static Table of(List<Row> rows) {
    Set<String> columns = keys(rows);
    columns.removeIf(key -> rows.stream().anyMatch(row -> Row.isNested(row.get(key))));
    return new Table(List.copyOf(columns), rows);
  }

  /** A row for each value, in a number format of its own. */
  public static Table ofValues(String heading, Map<String, ? extends @Nullable Object> values) {
    List<Row> rows = new ArrayList<>();
    new Row()
        .withAll(values)
        .flat()
        .forEach(
            (key, value) ->
                rows.add(new Row().with(heading, key).with("value", ResultColumn.Cell.of(value))));
    return new Table(List.of(heading, "value"), rows);
  }

  /** The {@code regions} and the {@code walls} of a run's results, as far as it has them. */
  public static List<Table> ofParts(Row results) {
    return Stream.of("region", "wall").flatMap(part -> ofParts(results, part).stream()).toList();
  }

  /** Those of one kind, such as {@code region}. */
  public static Optional<Table> ofParts(Row results, String part) {
    if (!(results.get(part + "s") instanceof List<?> parts)) {
      return Optional.empty();
    }
    List<Row> rows = new ArrayList<>();
    for (Object each : parts) {
      Row row = new Row();
      ((Map<?, ?>) each)
          .forEach((key, value) -> row.put(key.equals("name") ? part : key.toString(), value));
      // A place next to zero must not give its whole column an exponent.
      row.replaceAll((key, value) -> key.contains("_at_") ? ResultColumn.Cell.of(value) : value);
      rows.add(row);
    }
    return Optional.of(of(rows));
  }

  /** With the columns of this list, in its order. */
  public Table only(String what, String list) {
    Set<String> known = keys(rows.stream().flatMap(row -> Stream.of(row, row.flat())).toList());
    known.removeIf(key -> rows.stream().anyMatch(row -> Row.isNested(row.get(key))));
    List<String> chosen = Stream.of(list.split("[,;]", -1)).map(String::strip).distinct().toList();
    for (String key : chosen) {
      if (!known.contains(key)) {
        throw new InputException(what + ": " + Words.unknown("column", key, known));
      }
    }
    List<Row> narrow = new ArrayList<>();
    for (Row row : rows) {
      Row own = new Row();
      chosen.forEach(
          key -> own.put(key, row.containsKey(key) ? row.get(key) : row.flat().get(key)));
      narrow.add(own);
    }
    return new Table(chosen, narrow);
  }

  /** In aligned columns. */
  public String text() {
    List<ResultColumn> shown = shown();
    List<List<String>> lines =
        new ArrayList<>(List.of(shown.stream().map(ResultColumn::name).toList()));
    for (int k = 0; k < rows.size(); k++) {
      int row = k;
      lines.add(shown.stream().map(column -> column.cells().get(row).text()).toList());
    }
    return aligned(lines);
  }

  public String in(Markup markup) {
    return markup.table(shown());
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
    List<Row> flat = rows.stream().map(Row::flat).toList();
    Set<String> all = keys(flat);
    try (Csv csv = new Csv(out, all)) {
      for (Row row : flat) {
        csv.row(all.stream().map(row::get).toArray());
      }
    }
  }

  /** The columns, with one for each item of a list. */
  List<String> flatColumns() {
    return shown().stream().map(ResultColumn::name).toList();
  }

  private List<ResultColumn> shown() {
    List<ResultColumn> shown = new ArrayList<>();
    for (String column : columns) {
      List<Row> flat =
          rows.stream().map(row -> new Row().with(column, row.get(column)).flat()).toList();
      Set<String> keys = keys(flat);
      if (keys.size() > 1) { // a failed case has no list
        keys.remove(column);
      }
      for (String key : keys) {
        List<@Nullable Object> values = new ArrayList<>();
        flat.forEach(
            row -> values.add(key.equals("error") && row.get(key) == null ? "" : row.get(key)));
        shown.add(ResultColumn.of(key, values));
      }
    }
    return shown;
  }

  /** A failed first row must not move its {@code error} before the results. */
  private static Set<String> keys(List<Row> rows) {
    Set<String> keys = new LinkedHashSet<>();
    rows.forEach(row -> keys.addAll(row.keySet()));
    if (keys.remove("error")) {
      keys.add("error");
    }
    return keys;
  }

  /** A value for people: six digits, and a dash for none. */
  public static String cell(@Nullable Object value) {
    return ResultColumn.text(value);
  }
}
