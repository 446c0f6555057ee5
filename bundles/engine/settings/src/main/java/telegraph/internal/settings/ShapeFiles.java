package telegraph.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.TextFile;

/**
 * The files that the shapes of a case came from, as they were when it was read. With them a saved
 * run stands alone, whatever becomes of the originals.
 */
public final class ShapeFiles {
  /** How the name of each copy starts. */
  public static final String COPY = "input-";

  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** The settings that name files, as they read with the copies. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** The text of each copy, under its name. */
  public Map<String, String> texts() {
    return Collections.unmodifiableMap(texts);
  }

  /**
   * @param files by the names that the value has for them
   */
  void addSetting(String key, String value, Map<String, Path> files) {
    if (!files.isEmpty()) {
      settings.put(key, withCopies(value, files));
    }
  }

  /** A pipe cannot be read again, and gets no copy. */
  void addTable(Path table, Map<String, Path> files) {
    if (Files.isRegularFile(table)) {
      settings.put("materials", COPY + "materials.csv");
      texts.put(COPY + "materials.csv", withCopies(text(table), files));
    }
  }

  private String withCopies(String text, Map<String, Path> files) {
    Map<String, String> copies = new HashMap<>();
    files.forEach(
        (name, file) -> {
          if (Files.isRegularFile(file)) {
            copies.put(name, COPY + "shape-" + (texts.size() + 1) + ".txt");
            texts.put(COPY + "shape-" + (texts.size() + 1) + ".txt", text(file));
          }
        });
    String names =
        copies.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    return copies.isEmpty()
        ? text
        : Pattern.compile("(?<![\\w./-])(" + names + ")(?![\\w./(-])")
            .matcher(text)
            .replaceAll(name -> Objects.requireNonNull(copies.get(name.group())));
  }

  private static String text(Path file) {
    return Remarks.heardBy(saidWhenRead -> {}, () -> TextFile.read(file, TextFile.LARGE_MEGABYTES));
  }
}
