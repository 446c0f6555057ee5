package telegraph.internal.drawing;

import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Words;

/** Well-known text, which JTS parses. Around it may stand names, as in the table of a GIS. */
public final class Wkt {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(point|string|polygon|collection|curve|surface|linearring)\\s*+(zm?|m)?\\s*+(\\(|empty\\b)");

  /** What tells the parentheses of a geometry from those in a name. */
  private static final Pattern COORDINATES = Pattern.compile("\\(\\s*+\\(|[\\d.]\\s++[-+.\\d]");

  private static final int MOST_DEPTH = 50;

  private Wkt() {}

  /** Whether a file is meant as WKT. A table may have a heading such as "point (x)". */
  static boolean isIn(String text) {
    return KEYWORD
        .matcher(text)
        .results()
        .anyMatch(
            word ->
                !text.substring(word.end() - 1, Math.min(text.length(), word.end() + 40))
                    .matches("(?s)\\([^(\\d]*+\\).*"));
  }

  /** All that the geometries in a text cover. */
  public static Shape shape(String what, String text) {
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true); // closes a ring that was left open
    Polygons polygons = new Polygons(what);
    int line = 1;
    int counted = 0;
    for (int start = text.indexOf('('), end; start >= 0; start = text.indexOf('(', end)) {
      line += (int) text.substring(counted, start).chars().filter(c -> c == '\n').count();
      counted = start;
      String place = what + (line > 1 ? ":" + line : "");
      end = closing(place, text, start);
      if (COORDINATES.matcher(text).region(start, end).find()) {
        polygons.add(() -> place, parsed(reader, place, text.substring(keyword(text, start), end)));
      }
    }
    return polygons.union();
  }

  /** The index after the parenthesis that closes the one at the start. */
  private static int closing(String place, String text, int start) {
    for (int k = start, depth = 0; k < text.length() && depth < MOST_DEPTH; k++) {
      depth += text.charAt(k) == '(' ? 1 : text.charAt(k) == ')' ? -1 : 0;
      if (depth == 0) {
        return k + 1;
      }
    }
    throw new InputException(place + ": not valid WKT: a closing parenthesis is missing");
  }

  private static Geometry parsed(WKTReader reader, String place, String text) {
    try {
      return reader.read(text);
    } catch (ParseException | IllegalArgumentException | AssertionFailedException problem) {
      throw new InputException(
          place
              + ": not valid WKT: "
              + Words.oneLine(
                  String.valueOf(problem.getMessage()).replaceFirst(" \\(line \\d+\\)", "")));
    }
  }

  /** Where the word before a parenthesis starts. Z, M or ZM may stand between them. */
  private static int keyword(String text, int end) {
    int start = end;
    while (start > 0 && Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    return text.charAt(end) == '(' && text.substring(start, end).strip().matches("(?i)zm?|m")
        ? keyword(text, start)
        : start;
  }
}
