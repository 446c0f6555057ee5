package telegraph.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import telegraph.internal.text.Numbers;

/**
 * A table with what a paper prints of it.
 *
 * @param notes say what was left out or replaced
 */
public record PaperTable(Table table, List<String> notes) {
  /** The results that are compared with the {@code round_off} of their row. */
  private static final Pattern ROUNDED =
      Pattern.compile("(error|difference|current|probe)_.*|outflow.*|spectral_abscissa");

  /** Without timings and columns that say nothing, and with α in place of a list of shapes. */
  public static PaperTable of(Table table) {
    List<Row> rows = table.rows().stream().map(Row::flat).toList();
    List<String> columns = new ArrayList<>(table.flatColumns());
    columns.removeIf(key -> isTiming(key) || key.equals("round_off"));
    List<String> notes = new ArrayList<>();
    List<String> cuts = columns.stream().filter(Labels.CUTS::contains).toList();
    if (cuts.size() == 1 && nameByFraction(rows, cuts.get(0), notes)) {
      columns.remove(Labels.FRACTION);
      columns.set(columns.indexOf(cuts.get(0)), Labels.FRACTION);
    }
    List<String> silent =
        columns.stream()
            .filter(key -> rows.stream().allMatch(row -> saysNothing(row, key)))
            .toList();
    if (!silent.isEmpty() && silent.size() < columns.size()) {
      columns.removeAll(silent);
      notes.add("Left out as empty, zero or round-off: " + String.join(", ", silent));
    }
    return new PaperTable(new Table(columns, rows), notes);
  }

  /** Single results, without timings and those that do not exist. */
  public static Row values(Row all) {
    Row kept = new Row().withAll(all);
    kept.entrySet().removeIf(result -> result.getValue() == null || isTiming(result.getKey()));
    return kept;
  }

  public String latex() {
    return table.in(Markup.LATEX)
        + notes.stream().map(Markup.LATEX::note).collect(Collectors.joining());
  }

  private static boolean isTiming(String key) {
    return key.endsWith("_seconds");
  }

  private static boolean saysNothing(Row row, String key) {
    double noise = ROUNDED.matcher(key).matches() ? row.number("round_off") : 0;
    return row.get(key) == null || row.number(key) == 0 || Math.abs(row.number(key)) <= noise;
  }

  /**
   * Whether α tells the shapes apart on each grid. A case that failed has no α, and is given that
   * of its shape, if there is just one.
   */
  private static boolean nameByFraction(List<Row> rows, String key, List<String> notes) {
    Map<String, Set<Double>> fractions = new LinkedHashMap<>();
    for (Row row : rows) {
      Set<Double> own =
          fractions.computeIfAbsent(String.valueOf(row.get(key)), first -> new LinkedHashSet<>());
      if (row.get(Labels.FRACTION) != null) {
        own.add(row.number(Labels.FRACTION));
      }
    }
    Map<String, String> shapes = new HashMap<>();
    for (Row row : rows) {
      String shape = String.valueOf(row.get(key));
      Set<Double> own = fractions.getOrDefault(shape, Set.of());
      if (own.size() == 1) {
        row.put(Labels.FRACTION, own.iterator().next());
      }
      if (row.get(Labels.FRACTION) == null) {
        return false;
      }
      String label = row.get("cells") + " " + Numbers.rounded(row.number(Labels.FRACTION), 3);
      if (!shapes.computeIfAbsent(label, first -> shape).equals(shape)) {
        return false;
      }
    }
    fractions.forEach(
        (shape, own) ->
            notes.add(
                "alpha "
                    + own.stream()
                        .map(alpha -> Numbers.rounded(alpha, 3))
                        .collect(Collectors.joining(", "))
                    + ": "
                    + key
                    + "="
                    + shape));
    return true;
  }
}
