package telegraph.internal.settings;

import java.nio.file.Path;
import java.util.Objects;
import telegraph.api.InputException;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Reads {@code key = value} lines with {@code #} comments. Paths are relative to the file. */
final class CaseFile {
  /** More than any case has, and few enough to read at once. */
  private static final int MOST_KEYS = 200;

  private CaseFile() {}

  static Request read(Path file) {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    String text = TextFile.read(file, TextFile.SMALL_MEGABYTES);
    if (text.isBlank()) {
      throw new InputException(file + ": the case file is empty");
    }
    String[] lines = text.split("\n");
    Request request = Request.EMPTY;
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
