package telegraph.internal.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Entry;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.text.Numbers;

/** One case of a study, and what came of it. */
record Trial(Request request, Row row) {
  boolean failed() {
    return row.containsKey("error");
  }

  /** A setting as it was typed; empty if it was not. */
  String typed(String key) {
    Entry entry = request.entries().get(key);
    return entry == null ? "" : entry.text();
  }

  /** With the defaults; empty if the case failed. */
  Map<?, ?> settings() {
    return row.get("settings") instanceof Map<?, ?> settings ? settings : Map.of();
  }

  /** The result of this name, or else the setting; NaN if neither is a number. */
  double number(String name) {
    double result = number(row.containsKey(name) ? row.get(name) : row.flat().get(name));
    return Double.isNaN(result) ? number(settings().get(name)) : result;
  }

  private static double number(@Nullable Object value) {
    if (value instanceof String text) {
      // Of cells=64x32, those along x.
      return Numbers.parse(text.replaceFirst("^(\\d+)x\\d+$", "$1")).orElse(Double.NaN);
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The fields of a run's model, with the main one first; none if it failed. */
  static List<String> fields(Row row) {
    return row.keySet().stream()
        .filter(key -> key.startsWith("error_l2_") && !key.endsWith("_fine"))
        .map(key -> key.substring("error_l2_".length()))
        .toList();
  }

  static String field(Row row) {
    return fields(row).stream().findFirst().orElse(Kinetics.DENSITY.name());
  }

  static boolean isByDifferences(Row row) {
    return row.get("difference_" + field(row)) != null;
  }

  /** The greatest absolute value of a field; NaN if that is not known. */
  static double size(Row row, String field) {
    return Math.max(Math.abs(row.number("min_" + field)), Math.abs(row.number("max_" + field)));
  }
}
