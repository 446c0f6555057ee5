package telegraph.internal.shape;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Shape;
import telegraph.internal.table.ColumnName;
import telegraph.internal.table.NumberTable;
import telegraph.internal.text.Heap;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Reads the shapes of one case, and holds them to its limits. */
public final class ShapeReader {
  private static final int MOST_SHAPES = 10_000;
  private static final int MOST_VERTICES = 1_000_000;
  private static final int BYTES_PER_VERTEX = 250;
  private static final double LARGEST = 1e30;
  private static final List<String> NAMES = List.of("disc", "box", "polygon", "outside");

  /** A name up to its parenthesis. WKT may say between them that it has more coordinates. */
  private static final Pattern CALL = Pattern.compile("(?i)([a-z]++)(\\s++(z|m|zm))?\\s*+\\(");

  private static final Pattern WKT =
      Pattern.compile("(?i)\\b(multi)?polygon\\s*+(zm?|m)?\\s*+\\(\\s*+\\(");

  /** What tells WKT from polygon((0,0),...) and polygon((1+2)/3,...): no comma within a vertex. */
  private static final Pattern FIRST_VERTEX =
      Pattern.compile("[(\\s]*+[-+]?[.\\d]++([eE][-+]?\\d++)?\\s++[-+]?[.\\d]");

  /** Two numbers with only a space between them, which a formula might read as a difference. */
  private static final Pattern SPACED = Pattern.compile("[-+]?[.\\d]++\\s++-?[.\\d]++");

  private final Map<String, Path> files = new LinkedHashMap<>();
  private int shapes;
  private int vertices;
  private final boolean metric;

  /** One that takes numbers as they are. */
  public ShapeReader() {
    this(false);
  }

  /** If it is metric, a table of vertices whose header has a unit is converted to metres. */
  public ShapeReader(boolean metric) {
    this.metric = metric;
  }

  /** Splits a list of shapes at the spaces and commas outside parentheses. */
  public static List<String> items(String what, String text, Function<String, Path> paths) {
    if (!text.contains("(") && new File(paths.apply(text).toString()).isFile()) {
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
      items.add(text.substring(start, end));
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
    return read(what, text, paths, 1);
  }

  /** The same, with numbers that count in a unit of this size, unless a file has its own. */
  public Shape read(String what, String text, Function<String, Path> paths, double unit) {
    if (++shapes > MOST_SHAPES) {
      throw new InputException(what + ": past the limit of " + MOST_SHAPES + " shapes");
    }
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
            WKT.matcher(rest).lookingAt()
                && (!name.equals("polygon") || FIRST_VERTEX.matcher(arguments).lookingAt());
        Shape shape =
            isWkt ? wkt(what, rest) : named(what, name.equals("disk") ? "disc" : name, arguments);
        return outside ? Shape.outside(scaled(shape, unit)) : scaled(shape, unit);
      }
      outside = !outside;
      rest = arguments;
    }
    Shape shape = file(what, rest, paths.apply(rest), unit);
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
    count(what, v.length / 2);
    return inRange(what, Polygons.ofVertices(what, v));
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

  private static Shape scaled(Shape shape, double unit) {
    if (shape instanceof Shape.Disc disc) {
      return Shape.disc(
          Numbers.times(disc.x(), unit),
          Numbers.times(disc.y(), unit),
          Numbers.times(disc.radius(), unit));
    }
    return new Shape.Polygon(
        ((Shape.Polygon) shape)
            .rings().stream()
                .map(
                    ring ->
                        Arrays.stream(ring).map(number -> Numbers.times(number, unit)).toArray())
                .toList());
  }

  private Shape file(String what, String name, Path file, double unit) {
    if (!new File(file.toString()).exists()) {
      throw new InputException(
          what
              + ": "
              + Words.quote(name)
              + " is no file, and no shape such as disc(x,y,r), box(x0,x1,y0,y1) or polygon(x1,y1,x2,y2,...)");
    }
    files.put(name, file);
    String text = TextFile.read(file, TextFile.LARGE_MEGABYTES).replaceAll("(?m)^\\h*+#.*+", "");
    if (WKT.matcher(text).find()) {
      return scaled(wkt(file.toString(), text), unit);
    }
    if (text.stripLeading()
        .matches("(?is)[a-z]*(point|string|polygon|surface|curve|collection)\\b\\s*+[(ez].*")) {
      throw new InputException(file + ": WKT must be a POLYGON or MULTIPOLYGON that is not empty");
    }
    if (text.stripLeading().matches("(?s)[{<].*")) {
      throw new InputException(
          file + ": GeoJSON and SVG are not read; save the shape as WKT, or as a table of x and y");
    }
    NumberTable table = NumberTable.read(file, ColumnName.X, ColumnName.Y);
    count(file.toString(), table.rows());
    double[] ring = new double[2 * table.rows()];
    Map<String, Double> own = metric ? table.metres() : Map.of();
    if (own.size() == 1 && !own.containsValue(unit)) {
      throw new InputException(file + ": only one of x and y has a unit; give each its own");
    }
    Arrays.setAll(
        ring,
        k -> {
          String axis = k % 2 == 0 ? "x" : "y";
          return Numbers.times(table.column(axis)[k / 2], own.getOrDefault(axis, unit));
        });
    return inRange(file.toString(), Polygons.ofVertices(file.toString(), ring));
  }

  /** All polygons in a text as one shape. Around them may stand names, as in a GIS's table. */
  private Shape wkt(String what, String text) {
    List<String> polygons = new ArrayList<>();
    StringBuilder around = new StringBuilder();
    Matcher start = WKT.matcher(text);
    int end = 0;
    while (start.find(end)) {
      around.append(text, end, start.start());
      end = closing(what, text, text.indexOf('(', start.start()) + 1);
      polygons.add(text.substring(start.start(), end));
    }
    around.append(text, end, text.length());
    if (around.indexOf("(") >= 0 || around.indexOf(")") >= 0) {
      throw new InputException(
          what + ": " + Words.quote(around.toString().strip()) + " is no POLYGON or MULTIPOLYGON");
    }
    // A closed ring has as many commas as vertices; those between rings follow a parenthesis.
    polygons.forEach(
        each ->
            count(
                what,
                (int) each.replaceAll("\\)\\s*+,", "").chars().filter(c -> c == ',').count()));
    return inRange(what, Polygons.ofWkt(what, polygons));
  }

  private void count(String what, int more) {
    vertices += more;
    if (vertices > MOST_VERTICES) {
      throw new InputException(
          what + ": " + vertices + " vertices are past the limit of " + MOST_VERTICES);
    }
    Heap.require(what, (double) BYTES_PER_VERTEX * vertices);
  }

  private static Shape inRange(String what, Shape.Polygon polygon) {
    for (double[] ring : polygon.rings()) {
      for (double coordinate : ring) {
        inRange(what, coordinate);
      }
    }
    return polygon;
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
