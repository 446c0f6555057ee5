package telegraph.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values in order: a result, or one row of a table. A value that does not exist is null. */
public final class Row extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;

  public Row with(String key, @Nullable Object value) {
    put(key, value);
    return this;
  }

  public Row withAll(Map<String, ? extends @Nullable Object> values) {
    putAll(values);
    return this;
  }

  public boolean passed() {
    return Boolean.TRUE.equals(get("passed"));
  }

  /** NaN if there is no such number. */
  public double number(String key) {
    return get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The values that fit into a table's cells: a list of numbers becomes key_1, key_2 and so on. */
  public Row flat() {
    Row flat = new Row();
    for (Map.Entry<String, @Nullable Object> entry : entrySet()) {
      if (entry.getValue() instanceof List<?> list) {
        for (int k = 0; k < list.size() && !isNested(list.get(k)); k++) {
          flat.put(entry.getKey() + "_" + (k + 1), list.get(k));
        }
      } else if (!isNested(entry.getValue())) {
        flat.put(entry.getKey(), entry.getValue());
      }
    }
    return flat;
  }

  /** Whether a value has keys of its own, or is a list of such. */
  public static boolean isNested(@Nullable Object value) {
    return value instanceof Map
        || value instanceof List<?> list && !list.isEmpty() && isNested(list.get(0));
  }
}
