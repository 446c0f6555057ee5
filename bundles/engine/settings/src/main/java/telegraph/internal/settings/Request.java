package telegraph.internal.settings;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Settings as typed and not yet validated, in their order. Immutable; later settings win. */
public final class Request {
  public static final Request EMPTY = new Request(new LinkedHashMap<>());

  /** Ways to say the same thing: a key of one group displaces the other groups. */
  private static final List<List<List<String>>> ALTERNATIVES =
      List.of(
          List.of(List.of("dt"), List.of("steps")),
          List.of(
              List.of("initial"), List.of("rho0", "g0"), List.of("initial-file"), List.of("from")));

  private final Map<String, Entry> entries;

  private Request(Map<String, Entry> entries) {
    this.entries = entries;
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
        typed = typed.with(word.substring(2), whole.withText(rest.next()));
      } else if (equals < 0 || new File(folder.toFile(), word).isFile() || word.startsWith("/")) {
        files = files.overriddenBy(CaseFile.read(caseFile(whole)));
      } else {
        typed =
            typed.with(
                word.substring(option ? 2 : 0, equals), whole.withText(word.substring(equals + 1)));
      }
    }
    return files.overriddenBy(typed);
  }

  /** For settings that a program makes, such as {@code "cells=16 degree=1"}. */
  public static Request of(String words) {
    return parse(words.isBlank() ? List.of() : List.of(words.strip().split(" +")), Path.of(""));
  }

  public Request with(String key, String text) {
    return with(key, new Entry(text, Path.of(""), "", false));
  }

  public Request with(String typedKey, Entry entry) {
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
    for (List<List<String>> groups : ALTERNATIVES) {
      for (List<String> own : groups) {
        for (List<String> other : groups) {
          if (own.contains(key) && other != own) {
            more.keySet().removeAll(other);
          }
        }
      }
    }
    more.put(key, entry.withText(text));
    return new Request(more);
  }

  public Request overriddenBy(Request later) {
    Request merged = this;
    for (Map.Entry<String, Entry> entry : later.entries.entrySet()) {
      merged = merged.with(entry.getKey(), entry.getValue());
    }
    return merged;
  }

  public Request without(String... keys) {
    Map<String, Entry> fewer = new LinkedHashMap<>(entries);
    fewer.keySet().removeAll(List.of(keys));
    return new Request(fewer);
  }

  /** The same settings, marked as inherited from an earlier scheme. */
  public Request asCarried() {
    Map<String, Entry> marked = new LinkedHashMap<>(entries);
    marked.replaceAll(
        (key, entry) -> new Entry(entry.text(), entry.folder(), entry.origin(), true));
    return new Request(marked);
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** The validated value of one setting, or its default. */
  public <T> Optional<T> find(Setting<T> setting) {
    Entry entry = entries.get(setting.name());
    return entry == null ? setting.defaultValue() : Optional.of(Values.parse(setting, entry));
  }

  private static Path caseFile(Entry word) {
    Path file = word.path("case file");
    if (!Files.exists(file)) {
      throw new InputException(
          Words.quote(word.text()) + " is neither a case file nor key=value (with no spaces)");
    }
    return file;
  }
}
