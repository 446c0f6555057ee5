package telegraph.internal.report;

import java.util.LinkedHashMap;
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

  /** NaN if there is no such number. */
  public double number(String key) {
    return get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
