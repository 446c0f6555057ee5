package telegraph.internal.drawing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import telegraph.internal.text.Words;

/**
 * The groups of a DXF from one with the code 0 up to the next.
 *
 * @param vertices those that follow a POLYLINE
 */
record DxfEntity(DxfGroups groups, int first, int end, String type, List<DxfEntity> vertices)
    implements Entity {
  /** How a file in a code page writes other letters. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

  @Override
  public String label() {
    return groups.place(first + 1)
        + ": "
        + Words.oneLine(type)
        + " on layer "
        + Words.quote(layer());
  }

  String layer() {
    String name = text(8);
    return name.isEmpty() ? "0" : name;
  }

  /** Empty if there is no such group. */
  String text(int code) {
    int group = find(code);
    String value = group < 0 ? "" : groups.value(group);
    return value.indexOf('\\') < 0
        ? value
        : ESCAPE
            .matcher(value)
            .replaceAll(
                hex ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(hex.group(1), 16))));
  }

  double number(int code, double usual) {
    int group = find(code);
    return group < 0 ? usual : numberAt(group);
  }

  /** Of a group that must be there. */
  double number(int code) {
    if (find(code) < 0) {
      throw refusal("its group " + code + " is missing");
    }
    return number(code, 0);
  }

  double[] numbers(int code) {
    return IntStream.range(first, end)
        .filter(group -> groups.code(group) == code)
        .mapToDouble(this::numberAt)
        .toArray();
  }

  /** Whether group 70 has any of these bits. */
  boolean has(int flags) {
    return ((int) number(70, 0) & flags) != 0;
  }

  double numberAt(int group) {
    String value = groups.value(group);
    try {
      double number = Double.parseDouble(value.replace(',', '.'));
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException noNumber) {
      // refused below, like one that is not finite
    }
    throw refusal(Words.quote(value) + " in group " + groups.code(group) + " is no finite number");
  }

  private int find(int code) {
    for (int group = first; group < end; group++) {
      if (groups.code(group) == code) {
        return group;
      }
    }
    return -1;
  }
}
