package telegraph.internal.settings;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Settings as typed and not yet validated, in their order. Immutable. */
public final class Request {
  /** More than any case has, and few enough to read at once. */
  private static final int MOST_KEYS = 200;

  public static final Request EMPTY = new Request(new LinkedHashMap<>(), List.of());

  /** Ways to say the same thing: a key of one group is a rival of the other groups. */
  private static final List<List<List<String>>> ALTERNATIVES =
      List.of(
          List.of(List.of("dt"), List.of("steps")),
          List.of(
              List.of("initial"), List.of("rho0", "g0"), List.of("initial-file"), List.of("from")));

  private final Map<String, Entry> entries;
  private final List<String> warnings;

  private Request(Map<String, Entry> entries, List<String> warnings) {
    this.entries = entries;
    this.warnings = warnings;
  }

  /** Reads {@code [CASE-FILE] key=value --key=value --key value …}. */
  public static Request parse(List<String> words, Path folder) {
    Request files = EMPTY;
    Request typed = EMPTY;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      boolean option = word.startsWith("--");
      int equals = word.indexOf('=');
      Entry whole = new Entry(word, folder, "", false);
      if (equals < 0 && option) {
        if (!rest.hasNext()) {
          throw new InputException(
              Words.quote(word) + " has no value; a setting is key=value, as in format=json");
        }
        typed = typed.and(word.substring(2), whole.withText(rest.next()));
      } else if (equals < 0 || new File(folder.toFile(), word).isFile() || word.startsWith("/")) {
        files = files.overriddenBy(read(caseFile(whole)));
      } else {
        typed =
            typed.and(
                word.substring(option ? 2 : 0, equals), whole.withText(word.substring(equals + 1)));
      }
    }
    return files.overriddenBy(typed);
  }

  /** For settings that a program makes, such as {@code "cells=16 degree=1"}; later ones win. */
  public static Request of(String words) {
    Request request = EMPTY;
    for (String word : words.isBlank() ? new String[0] : words.strip().split(" +")) {
      request = request.overriddenBy(parse(List.of(word), Path.of("")));
    }
    return request;
  }

  public Request with(String key, String text) {
    return with(key, new Entry(text, Path.of(""), "", false));
  }

  /** With a setting that overrides its rivals, except that nothing overrides {@code from}. */
  public Request with(String key, Entry entry) {
    return put(key, entry, false);
  }

  /** With a setting that the user gave together with these, so that a rival contradicts it. */
  public Request and(String key, Entry entry) {
    return put(key, entry, true);
  }

  public Request and(String key, String text) {
    return and(key, new Entry(text, Path.of(""), "", false));
  }

  private Request put(String typedKey, Entry entry, boolean together) {
    String key = TextFile.plain(typedKey).strip().toLowerCase(Locale.ROOT).replace('_', '-');
    String text = TextFile.plain(entry.text()).strip();
    if (text.length() > 1
        && "\"'".indexOf(text.charAt(0)) >= 0
        && text.endsWith(text.substring(0, 1))) {
      text = text.substring(1, text.length() - 1);
    }
    if (text.isEmpty() || key.isEmpty()) {
      String lack = key.isEmpty() ? " has no key" : " has no value";
      throw new InputException(entry.origin() + Words.quote(key + "=" + text) + lack);
    }
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    List<String> said = new ArrayList<>(warnings);
    for (String rival : rivalsOf(key)) {
      Entry earlier = more.remove(rival);
      if (earlier == null) {
        continue;
      }
      if (rival.equals("from") || (together && !leavesTheChoice(rival, earlier))) {
        throw new InputException(
            entry.origin()
                + key
                + " contradicts "
                + rival
                + ": "
                + (rival.equals("from") || key.equals("from")
                    ? "a saved run goes on from its own state"
                    : "they set the same thing")
                + ", so give only one");
      }
      if (key.equals("from")) {
        said.add(earlier.origin() + rival + " has no effect, as from goes on from the saved state");
      }
    }
    if (key.equals("cells") && !together) {
      more.remove("tree"); // it splits the cells that are being replaced
    }
    more.put(key, entry.withText(text));
    return new Request(more, said);
  }

  public Request overriddenBy(Request later) {
    Request merged = this;
    for (Map.Entry<String, Entry> entry : later.entries.entrySet()) {
      merged = merged.with(entry.getKey(), entry.getValue());
    }
    List<String> said = new ArrayList<>(merged.warnings);
    said.addAll(later.warnings);
    return new Request(merged.entries, said);
  }

  /** With those of these settings that it lacks, which do not count as typed. */
  Request withDefaults(Map<String, String> defaults) {
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    defaults.forEach((key, text) -> more.putIfAbsent(key, new Entry(text, Path.of(""), "", true)));
    return new Request(more, warnings);
  }

  public Request without(String... keys) {
    Map<String, Entry> fewer = new LinkedHashMap<>(entries);
    fewer.keySet().removeAll(List.of(keys));
    return new Request(fewer, warnings);
  }

  /** The same settings, marked as inherited from an earlier scheme. */
  public Request asCarried() {
    Map<String, Entry> marked = new LinkedHashMap<>(entries);
    marked.replaceAll(
        (key, entry) -> new Entry(entry.text(), entry.folder(), entry.origin(), true));
    return new Request(marked, List.of());
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Whether the key was given now, and not inherited. */
  boolean isTyped(String key) {
    Entry entry = entries.get(key);
    return entry != null && !entry.carried();
  }

  /** The start of a message about a setting: its name, after its place in a case file if any. */
  String what(String key) {
    Entry entry = entries.get(key);
    return entry == null ? key : entry.origin() + key;
  }

  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** The validated value of one setting, or its default. */
  public <T> Optional<T> find(Setting<T> setting) {
    Entry entry = entries.get(setting.name());
    return entry == null ? setting.defaultValue() : Optional.of(Values.parse(setting, entry));
  }

  /** What was given and then set aside. */
  List<String> warnings() {
    return warnings;
  }

  private static List<String> rivalsOf(String key) {
    List<String> rivals = new ArrayList<>();
    for (List<List<String>> groups : ALTERNATIVES) {
      for (List<String> own : groups) {
        for (List<String> other : groups) {
          if (own.contains(key) && other != own) {
            rivals.addAll(other);
          }
        }
      }
    }
    return rivals;
  }

  /** A saved case file spells out the defaults, and a line added to it contradicts nothing. */
  private static boolean leavesTheChoice(String key, Entry entry) {
    String setting = key + "=" + entry.text().toLowerCase(Locale.ROOT);
    return setting.equals("dt=auto")
        || (setting.equals("initial=sine") && !entry.origin().isEmpty());
  }

  private static Path caseFile(Entry word) {
    Path file = word.path("case file");
    if (Files.exists(file)) {
      return file;
    }
    throw new InputException(
        word.text().matches("(?s).*(/|\\.\\p{L}).*")
            ? "the case file " + Words.oneLine(file.toString()) + " is missing: no such file"
            : Words.quote(word.text())
                + " is not key=value (with no spaces), and a case file of that name is missing");
  }

  /** Reads {@code key = value} lines with {@code #} comments. Paths are relative to the file. */
  private static Request read(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    String text = TextFile.read(file, TextFile.SMALL_MEGABYTES);
    if (text.isBlank()) {
      throw new InputException(file + ": the case file is empty");
    }
    String[] lines = text.split("\n");
    Request request = EMPTY;
    for (int k = 0; k < lines.length; k++) {
      String line = TextFile.withoutComment(lines[k]);
      if (line.isEmpty()) {
        continue;
      }
      String origin = file + ":" + (k + 1) + ": ";
      int equals = line.indexOf('=');
      if (equals < 0) {
        throw new InputException(
            origin + Words.quote(line) + " is not key = value; a comment or title starts with #");
      }
      request =
          request.and(
              line.substring(0, equals),
              new Entry(line.substring(equals + 1), folder, origin, false));
      if (request.entries().size() > MOST_KEYS) {
        throw new InputException(origin + "more than " + MOST_KEYS + " different settings");
      }
    }
    return request;
  }
}
