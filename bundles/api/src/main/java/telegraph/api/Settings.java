package telegraph.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The validated values of the settings that a part declared. */
public final class Settings {
  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /** Every setting at its default. */
  public static Settings defaults() {
    return new Settings(Map.of());
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(setting.name(), value);
    return new Settings(more);
  }

  /** The user's value, or else the default if there is one. */
  public <T> Optional<T> find(Setting<T> setting) {
    Object value = values.get(setting.name());
    return value == null ? setting.defaultValue() : Optional.of(setting.type().cast(value));
  }

  /** The user's value, or else the default; without either the user is told to give one. */
  public <T> T get(Setting<T> setting) {
    Optional<T> value = find(setting);
    if (value.isEmpty()) {
      throw new InputException(setting.name() + " is needed: " + setting.help());
    }
    return value.get();
  }

  @Override
  public String toString() {
    return "Settings" + new TreeMap<>(values);
  }
}
