package telegraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one {@code key=value} setting.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final String name;
  private final Class<T> type;
  private final String help;
  private final double min;
  private final double max;
  private final List<String> choices;
  private final @Nullable T fallback;

  private Setting(
      String name,
      Class<T> type,
      String help,
      double min,
      double max,
      List<String> choices,
      @Nullable T fallback) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the setting name '" + name + "' is not made of lower-case letters, digits and hyphens");
    }
    this.name = name;
    this.type = type;
    this.help = help;
    this.min = min;
    this.max = max;
    this.choices = choices;
    this.fallback = fallback;
  }

  /** A whole number from {@code min} to {@code max}, both included. */
  public static Setting<Long> integer(String name, long min, long max, String help) {
    return new Setting<>(name, Long.class, help, min, max, List.of(), null);
  }

  /** A number from {@code min} to {@code max}, both included. */
  public static Setting<Double> real(String name, double min, double max, String help) {
    return new Setting<>(name, Double.class, help, min, max, List.of(), null);
  }

  /** One of a few words; the first is the default. */
  public static Setting<String> choice(String name, List<String> choices, String help) {
    return new Setting<>(name, String.class, help, 0, 0, List.copyOf(choices), choices.get(0));
  }

  public static Setting<String> text(String name, String help) {
    return new Setting<>(name, String.class, help, 0, 0, List.of(), null);
  }

  /** An input file. The part gets an absolute path, and a saved run keeps a copy of the file. */
  public static Setting<Path> file(String name, String help) {
    return new Setting<>(name, Path.class, help, 0, 0, List.of(), null);
  }

  /**
   * A part whose default lies outside the range or the choices is refused when it is used, unless
   * it was built against version 1.0 of this package. For "not given", declare no default and use
   * {@link Settings#find}.
   */
  public Setting<T> withDefault(T value) {
    return new Setting<>(name, type, help, min, max, choices, value);
  }

  public String name() {
    return name;
  }

  public Class<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  /** The least value of a number. */
  public double min() {
    return min;
  }

  /** The greatest value of a number. */
  public double max() {
    return max;
  }

  /** Empty unless the setting is a choice. */
  public List<String> choices() {
    return choices;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  @Override
  public String toString() {
    String range =
        Number.class.isAssignableFrom(type)
            ? " from " + min + " to " + max
            : choices.isEmpty() ? "" : " of " + choices;
    return "Setting[" + name + range + (fallback == null ? "" : ", by default " + fallback) + "]";
  }
}
