package telegraph.internal.drawing;

import java.nio.file.Path;
import java.util.Arrays;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/** The text of a DXF as its groups: pairs of lines, with a code and a value. */
final class DxfGroups {
  private final Path file;
  private final String text;
  private final int firstLine;
  private int[] codes = new int[1024];
  private int[] starts = new int[1024];
  private int count;

  DxfGroups(Path file, String text) {
    this.file = file;
    this.text = text;
    firstLine = 1 + (int) text.lines().takeWhile(String::isBlank).count();
    int at = 0;
    for (int blank = 1; blank < firstLine; blank++) {
      at = end(at) + 1;
    }
    for (boolean more = true; more && end(at) < text.length(); count++) {
      if (count == codes.length) {
        codes = Arrays.copyOf(codes, 2 * count);
        starts = Arrays.copyOf(starts, 2 * count);
      }
      String code = text.substring(at, end(at)).strip();
      try {
        codes[count] = Integer.parseInt(code);
      } catch (NumberFormatException notACode) {
        throw new InputException(
            place(count) + ": the DXF is damaged, as " + Words.quote(code) + " is no group code");
      }
      starts[count] = end(at) + 1;
      at = end(starts[count]) + 1;
      more = codes[count] != 0 || !value(count).equals("EOF");
    }
  }

  int count() {
    return count;
  }

  int code(int group) {
    return codes[group];
  }

  String value(int group) {
    return text.substring(starts[group], end(starts[group])).strip();
  }

  /** {@code file:line} of its code. */
  String place(int group) {
    return file + ":" + (firstLine + 2 * group);
  }

  private int end(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }
}
