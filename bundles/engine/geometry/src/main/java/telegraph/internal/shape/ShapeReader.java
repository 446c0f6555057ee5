package telegraph.internal.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.drawing.Drawing;
import telegraph.internal.drawing.Drawings;
import telegraph.internal.drawing.Polygons;
import telegraph.internal.drawing.Wkt;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/** Reads the shapes of one case, and holds them to its limits. */
public final class ShapeReader {
  private static final int MOST_SHAPES = 10_000;

  private static final int BYTES_PER_VERTEX = 250;
  private static final double LARGEST = 1e30;
  private static final List<String> NAMES = List.of("disc", "ellipse", "box", "polygon", "outside");

  /** A name up to its parenthesis. WKT may say between them that it has more coordinates. */
  private static final Pattern CALL = Pattern.compile("(?i)([a-z]++)(\\s++(z|m|zm))?\\s*+\\(");

  private static final Pattern WKT =
      Pattern.compile("(multi)?(polygon|linestring|point)(zm?|m)?|linearring|geometrycollection");

  /** What tells WKT from polygon((0,0),...) and polygon((1+2)/3,...): no comma within a vertex. */
  private static final Pattern FIRST_VERTEX =
      Pattern.compile("[(\\s]*+[-+]?[.\\d]++([eE][-+]?\\d++)?\\s++[-+]?[.\\d]");

  /** Two numbers with only a space between them, which a formula might read as a difference. */
  private static final Pattern SPACED = Pattern.compile("[-+]?[.\\d]++\\s++-?[.\\d]++");

  private final Map<String, Path> files = new LinkedHashMap<>();
  private final Map<Path, Drawing> drawings = new HashMap<>();
  private final Set<Path> takenWhole = new LinkedHashSet<>();
  private final LengthUnit unit;
  private final double gap;
  private int shapes;
  private int vertices;

  /**
   * @param metric whether the unit of the case is the metre
   * @param gap the share of a drawing's size by which the ends of its lines may miss each other
   */
  public ShapeReader(boolean metric, double gap) {
    unit = new LengthUnit(metric);
    this.gap = gap;
  }

  public LengthUnit unit() {
    return unit;
  }

  /** The drawings that were taken whole, though they have layers. */
  public List<Path> layered() {
    return List.copyOf(takenWhole);
  }

  /** Splits a list of shapes at the spaces and commas outside parentheses. */
  public static List<String> items(String what, String text, Function<String, Path> paths) {
    if (!text.contains("(")
        && Source.of(text, paths).filter(one -> !one.layer().matches(".*[.#,].*")).isPresent()) {
      return List.of(text);
    }
    List<String> items = new ArrayList<>();
    Matcher call = CALL.matcher(text);
    for (int start = 0, end; start < text.length(); start = end) {
      end = start + 1;
      if (call.region(start, text.length()).lookingAt()) {
        end = closing(what, text, call.end());
      } else if (separates(text.charAt(start))) {
        continue;
      } else if (text.charAt(start) == ';') {
        throw new InputException(
            what
                + ": put spaces between shapes; a semicolon makes a list for a study such as compare");
      } else {
        while (end < text.length() && !separates(text.charAt(end))) {
          end++;
        }
      }
      String item = text.substring(start, end);
      // The name of a layer may go on after a space.
      if (!items.isEmpty()
          && text.charAt(start - 1) == ' '
          && items.get(items.size() - 1).matches("[^(]*#.*")
          && item.matches("[^.#(]*|\\(.*")
          && Source.of(item, paths).isEmpty()) {
        item = items.remove(items.size() - 1) + " " + item;
      }
      items.add(item);
    }
    return items;
  }

  /**
   * Reads one shape.
   *
   * @param what starts every refusal
   * @param paths finds a file by the name that the user gave it
   */
  public Shape read(String what, String text, Function<String, Path> paths) {
    return read(what, text, paths, Optional.empty());
  }

  /** The same, with numbers that count in a unit of so many metres, unless a file has its own. */
  public Shape read(
      String what, String text, Function<String, Path> paths, Optional<Double> metres) {
    if (++shapes > MOST_SHAPES) {
      throw new InputException(what + ": past the limit of " + MOST_SHAPES + " shapes");
    }
    double factor = metres.map(size -> unit.factor(what, size)).orElse(1.0);
    String rest = text.strip();
    boolean outside = false;
    Matcher call = CALL.matcher(rest);
    for (int depth = 0; call.lookingAt(); call = CALL.matcher(rest)) {
      if (closing(what, rest, call.end()) < rest.length()) {
        throw new InputException(
            what
                + ": "
                + Words.quote(rest)
                + " is more than one shape; for several parts, use a MULTIPOLYGON");
      }
      String name = call.group(1).toLowerCase(Locale.ROOT);
      String arguments = rest.substring(call.end(), rest.length() - 1).strip();
      if (!name.equals("outside") || ++depth > 8) {
        boolean isWkt =
            WKT.matcher(name).matches()
                && (!name.equals("polygon")
                    || arguments.startsWith("(") && FIRST_VERTEX.matcher(arguments).lookingAt());
        Shape shape =
            scaled(
                what,
                isWkt
                    ? Wkt.shape(what, rest)
                    : named(what, name.equals("disk") ? "disc" : name, arguments),
                factor);
        return outside ? Shape.outside(shape) : shape;
      }
      outside = !outside;
      rest = arguments;
    }
    Shape shape = file(what, rest, paths, metres);
    return outside ? Shape.outside(shape) : shape;
  }

  /** What stands within along(...), if that is the whole text. */
  public static Optional<String> along(String what, String text) {
    Matcher call = CALL.matcher(text);
    return call.lookingAt()
            && call.group(1).equalsIgnoreCase("along")
            && closing(what, text, call.end()) == text.length()
        ? Optional.of(text.substring(call.end(), text.length() - 1))
        : Optional.empty();
  }

  /** The files that were read since the last call, by the names that the user gave them. */
  public Map<String, Path> takeFiles() {
    Map<String, Path> read = new LinkedHashMap<>(files);
    files.clear();
    return read;
  }

  private Shape named(String what, String name, String arguments) {
    if (name.equals("along")) {
      throw new InputException(
          what + ": along(SHAPE) can only be the whole shape of a row of materials");
    }
    if (!NAMES.contains(name) || name.equals("outside")) {
      throw new InputException(what + ": " + Words.unknown("shape", name, NAMES));
    }
    double[] v = numbers(what + ": " + name, arguments);
    String typed = what + ": " + Words.quote(name + "(" + arguments + ")");
    if (name.equals("disc")) {
      if (v.length != 3 || !(v[2] > 0)) {
        throw new InputException(
            typed + (v.length == 3 ? " needs a positive radius" : " is not disc(x,y,radius)"));
      }
      return Shape.disc(v[0], v[1], v[2]);
    }
    if (name.equals("ellipse")) {
      if (v.length != 4 || !(v[2] > 0 && v[3] > 0)) {
        throw new InputException(
            typed + " is not ellipse(x,y,a,b) with positive half axes a and b");
      }
      return v[2] == v[3]
          ? Shape.disc(v[0], v[1], v[2])
          : Drawings.ellipse(typed, v[0], v[1], v[2], v[3]);
    }
    if (name.equals("box")) {
      if (v.length != 4 || !(v[0] < v[1] && v[2] < v[3])) {
        throw new InputException(typed + " is not box(x0,x1,y0,y1) with x0 < x1 and y0 < y1");
      }
      return Shape.box(v[0], v[1], v[2], v[3]);
    }
    if (v.length % 2 != 0) {
      throw new InputException(
          typed + " has " + v.length + " numbers, but needs an x and a y for each vertex");
    }
    return Polygons.ofVertices(what, v);
  }

  /** The items between the separators that stand outside parentheses. */
  public static List<String> split(String text, char separator) {
    List<String> items = new ArrayList<>();
    for (int k = 0, start = 0, depth = 0; k <= text.length(); k++) {
      char letter = k < text.length() ? text.charAt(k) : separator;
      depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
      if (letter == separator && (depth == 0 || k == text.length())) {
        items.add(text.substring(start, k).strip());
        start = k + 1;
      }
    }
    return items;
  }

  private static double[] numbers(String what, String arguments) {
    List<String> items = new ArrayList<>();
    for (String item : split(arguments, ',')) {
      boolean bracketed = item.startsWith("(") && closing(what, item, 1) == item.length();
      items.addAll(bracketed ? split(item.substring(1, item.length() - 1), ',') : List.of(item));
    }
    double[] numbers = new double[items.size()];
    for (int k = 0; k < numbers.length; k++) {
      String item = items.get(k);
      if (item.isEmpty() || SPACED.matcher(item).matches()) {
        throw new InputException(
            what + ": " + Words.quote(arguments) + " is not numbers with commas between them");
      }
      numbers[k] = inRange(what, Numbers.parse(item).orElseGet(() -> Formula.constant(what, item)));
    }
    return numbers;
  }

  /** Also counts its vertices. */
  private Shape scaled(String what, Shape shape, double factor) {
    if (shape instanceof Shape.Disc disc) {
      return Shape.disc(
          Numbers.times(disc.x(), factor),
          Numbers.times(disc.y(), factor),
          Numbers.times(disc.radius(), factor));
    } else if (shape instanceof Shape.Union union) {
      return new Shape.Union(
          union.parts().stream().map(part -> scaled(what, part, factor)).toList());
    }
    Shape.Polygon polygon = (Shape.Polygon) shape;
    count(what, polygon.rings().stream().mapToInt(ring -> ring.length / 2).sum());
    return new Shape.Polygon(
        polygon.rings().stream()
            .map(ring -> Arrays.stream(ring).map(number -> Numbers.times(number, factor)).toArray())
            .toList(),
        polygon.bulges());
  }

  private Shape file(
      String what, String text, Function<String, Path> paths, Optional<Double> column) {
    Source source =
        Source.of(text, paths)
            .orElseThrow(
                () ->
                    new InputException(
                        what
                            + ": "
                            + Words.quote(text)
                            + (text.endsWith("#")
                                ? " lacks the name of a layer"
                                : " is no file, and no shape such as disc(x,y,r), box(x0,x1,y0,y1) or polygon(x1,y1,x2,y2,...)")));
    Path file = source.file();
    files.put(source.name(), file);
    Drawing drawing = drawings.computeIfAbsent(file, Drawings::read);
    String layer = source.layer().isEmpty() ? "" : Drawings.layer(file, drawing, source.layer());
    if (layer.isEmpty() && drawing.layers().size() > 1) {
      takenWhole.add(file);
    }
    Optional<Double> metres = drawing.unit().or(() -> column);
    if (metres.isEmpty() && unit.isMetric()) {
      drawing
          .doubt()
          .ifPresent(
              doubt ->
                  Remarks.warn(
                      "%s: %s, so its numbers are taken for metres; for another unit, name it in a table of materials under shape [mm] or the like"
                          .formatted(file, doubt)));
    }
    return scaled(
        file.toString(),
        drawing.shape(layer, gap),
        metres.map(size -> unit.factor(file.toString(), size)).orElse(1.0));
  }

  private void count(String what, int more) {
    vertices += more;
    if (vertices > Drawing.MOST_VERTICES) {
      throw new InputException(
          what + ": " + vertices + " vertices are past the limit of " + Drawing.MOST_VERTICES);
    }
    Heap.require(what, (double) BYTES_PER_VERTEX * vertices);
  }

  private static double inRange(String what, double number) {
    if (Math.abs(number) > LARGEST) {
      throw new InputException(what + ": " + Numbers.brief(number) + " is past the limit of 1e30");
    }
    return number;
  }

  private static boolean separates(char letter) {
    return letter == ',' || Character.isWhitespace(letter);
  }

  /** The index after the parenthesis that closes the one before {@code start}. */
  private static int closing(String what, String text, int start) {
    for (int k = start, depth = 1; k < text.length(); k++) {
      depth += text.charAt(k) == '(' ? 1 : text.charAt(k) == ')' ? -1 : 0;
      if (depth == 0) {
        return k + 1;
      }
    }
    throw new InputException(
        what
            + ": "
            + Words.quote(text.strip())
            + " lacks a closing parenthesis; put a shape with spaces in quotes");
  }
}
