package telegraph.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import telegraph.internal.shape.ShapeReader;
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
  private final Map<Path, String> copied = new HashMap<>();
  private String unit = "";
  private List<Path> layered = List.of();

  /** The name of the unit of the case's lengths, or empty if none has one. */
  public String unit() {
    return unit;
  }

  /** The drawings that were taken whole, though they have layers. */
  public List<Path> layered() {
    return layered;
  }

  /** Keeps what a reader knows when it is done. */
  ShapeFiles of(ShapeReader reader) {
    unit = reader.unit().name().orElse("");
    layered = reader.layered();
    return this;
  }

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
            copies.put(name, copied.computeIfAbsent(file, this::copy));
          }
        });
    String names =
        copies.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    return copies.isEmpty()
        ? text
        : Pattern.compile("(?<![\\w./#-])(" + names + ")(?![\\w./(-])")
            .matcher(text)
            .replaceAll(name -> Objects.requireNonNull(copies.get(name.group())));
  }

  private static String text(Path file) {
    return Remarks.heardBy(saidWhenRead -> {}, () -> TextFile.read(file, TextFile.LARGE_MEGABYTES));
  }

  /** A drawing keeps its ending, after which a # starts no comment. */
  private String copy(Path file) {
    String name = file.toString();
    String ending =
        TextFile.startsLayer(name + "#", name.length())
            ? name.substring(name.lastIndexOf('.'))
            : ".txt";
    String copy = COPY + "shape-" + (texts.size() + 1) + ending;
    texts.put(copy, TextFile.verbatim(file, TextFile.bytes(file, TextFile.LARGE_MEGABYTES)));
    return copy;
  }
}
