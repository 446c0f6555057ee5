package telegraph.internal.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import telegraph.api.InputException;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.report.Json;
import telegraph.internal.report.Row;
import telegraph.internal.settings.ShapeFiles;
import telegraph.internal.settings.Values;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/**
 * Tells whether the text files of a saved run are whole. One that was cut short may well still read
 * as a problem, but as another one. Only the case file is the user's to edit.
 */
final class Seal {
  private static final String CASE = "case";
  private static final String COPIES = "inputs_crc32";
  private static final String OWN = "crc32";
  private static final Pattern COPY_NAME = Pattern.compile(ShapeFiles.COPY + "[\\w-]+\\.(csv|txt)");

  private Seal() {}

  /** Adds the keys that {@link #check} reads. Nothing may be added after them. */
  static void add(Row resume, OutputFolder files) throws IOException {
    Row copies = new Row();
    for (String name : files.names()) {
      if (name.startsWith(ShapeFiles.COPY)) {
        copies.put(name, checksum(files.staged(name)));
      }
    }
    resume.with(CASE, lines(text(files.staged(SavedCase.FILE)))).with(COPIES, copies);
    resume.put(OWN, checksum(JsonParser.parseString(Json.of(resume)).getAsJsonObject()));
  }

  /** Releases before 1.3 left no seal. */
  static boolean isOn(JsonObject resume) {
    return resume.has(OWN) || resume.has(CASE);
  }

  static void check(Path folder, JsonObject resume, JsonObject result) {
    boolean sealed = isOn(resume);
    if (sealed) {
      if (resume.get(OWN).getAsLong() != checksum(resume)) {
        throw damaged(folder.resolve(ResumeJson.FILE), "its checksum is wrong");
      }
      for (Map.Entry<String, JsonElement> copy : resume.getAsJsonObject(COPIES).entrySet()) {
        Path file = folder.resolve(copy.getKey());
        if (copy.getValue().getAsLong() != checksum(file)) {
          throw damaged(file, "its checksum is wrong");
        }
      }
    }
    // Lines may have been added or edited, but no setting taken away.
    Path file = folder.resolve(SavedCase.FILE);
    String text = text(file);
    List<String> lines = lines(text);
    List<String> saved =
        sealed
            ? resume.getAsJsonArray(CASE).asList().stream().map(JsonElement::getAsString).toList()
            : linesOf(result.getAsJsonObject("settings"), lines);
    // Some editors leave the last line open, which is harmless if it is as saved, or was added.
    boolean open =
        !text.endsWith("\n") && !lines.isEmpty() && !saved.contains(lines.get(lines.size() - 1));
    List<String> whole = open ? lines.subList(0, lines.size() - 1) : lines;
    Set<String> keys = whole.stream().map(Seal::key).collect(Collectors.toSet());
    for (String line : saved) {
      if (!keys.contains(key(line))) {
        throw damaged(
            file,
            (open ? "it ends in the middle of a line, and lacks " : "it lacks the line ")
                + Words.quote(line));
      }
    }
  }

  private static String key(String line) {
    return line.split("=", 2)[0].strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Without a seal, the result repeats the settings. Only a setting that named a file has another
   * value in the case file: the name of the copy.
   */
  private static List<String> linesOf(JsonObject settings, List<String> present) {
    JsonObject kept = settings.deepCopy();
    // The case file leads to the time and the mesh that were reached, and spells steps as dt.
    List.of("end", "snapshots", "steps", "tolerance").forEach(kept::remove);
    return kept.entrySet().stream()
        .map(
            setting -> {
              String start = setting.getKey() + " = ";
              JsonElement value = setting.getValue();
              String text =
                  value.getAsJsonPrimitive().isNumber()
                      ? Values.text(value.getAsDouble())
                      : Words.oneLine(value.getAsString());
              return present.stream()
                  .filter(line -> line.startsWith(start) && COPY_NAME.matcher(line).find())
                  .findFirst()
                  .orElse(SavedCase.line(setting.getKey(), text).strip());
            })
        .toList();
  }

  private static String text(Path file) {
    return TextFile.read(file, TextFile.LARGE_MEGABYTES);
  }

  private static List<String> lines(String text) {
    return text.lines().map(TextFile::withoutComment).filter(line -> !line.isEmpty()).toList();
  }

  private static long checksum(JsonObject resume) {
    JsonObject rest = resume.deepCopy();
    rest.remove(OWN);
    return checksum(rest.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static long checksum(Path file) {
    try {
      return checksum(Files.readAllBytes(file));
    } catch (IOException problem) {
      throw new InputException("from: " + file + ": " + TextFile.reason(problem));
    }
  }

  /** Without carriage returns, which a copy from one system to another may add or drop. */
  private static long checksum(byte[] text) {
    CRC32 checksum = new CRC32();
    for (byte letter : text) {
      if (letter != '\r') {
        checksum.update(letter);
      }
    }
    return checksum.getValue();
  }

  private static InputException damaged(Path file, String how) {
    return new InputException("from: " + file + ": is damaged: " + how);
  }
}
