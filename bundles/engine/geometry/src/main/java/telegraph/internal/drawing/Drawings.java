package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.geometry.Areas;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Tells the format of a file from what it holds, whatever its name. */
public final class Drawings {
  private static final int LAYERS_NAMED = 30;

  /** How the files start that are not read, and what to do about each. */
  private static final Map<String, String> BINARY =
      Map.of(
          "AutoCAD Binary DXF", "a binary DXF is not read; save it as an ASCII DXF",
          "AC1\\.?\\d+\0", "a DWG is not read; in your CAD program, save it as an ASCII DXF",
          "\0\0'\n", "a shapefile is not read; in your GIS, export it as GeoJSON",
          "\u001f\u008b", "a compressed file is not read; unpack it, or save it as a plain SVG",
          "%PDF", "a PDF is not read; save the drawing as an ASCII DXF or an SVG");

  private Drawings() {}

  public static Drawing read(Path file) {
    String text = text(file);
    if (starts(text, "<")) {
      return new Svg(file, text.stripLeading());
    } else if (starts(text, "\\{")) {
      return new GeoJson(file, text);
    } else if (starts(text, "(999\\h*+\n.*+\n\\h*+)*+0\\h*+\n\\h*+SECTION")) {
      return new Dxf(file, text);
    }
    String plain = TextFile.plain(text);
    String bare = plain.replaceAll("(?m)^\\h*+#.*+", "");
    if (Wkt.isIn(bare)) {
      return (layer, gap) -> Wkt.shape(file.toString(), bare);
    }
    return Airfoil.of(file, plain).orElseGet(() -> new Vertices(file));
  }

  /** The layer that a name stands for. As in CAD programs, capitals do not matter. */
  public static String layer(Path file, Drawing drawing, String name) {
    List<String> layers = drawing.layers();
    List<String> alike = layers.stream().filter(name::equalsIgnoreCase).toList();
    if (layers.contains(name) || alike.size() == 1) {
      return layers.contains(name) ? name : alike.get(0);
    }
    throw new InputException(
        "%s: no outline has the layer or id %s; %s"
            .formatted(
                file,
                Words.quote(name),
                layers.isEmpty() ? "the file has none" : "there are " + listed(layers)));
  }

  private static boolean starts(String text, String pattern) {
    return Pattern.compile("\\s*+" + pattern).matcher(text).lookingAt();
  }

  private static String listed(List<String> layers) {
    return layers.stream().limit(LAYERS_NAMED).map(Words::quote).collect(Collectors.joining(", "))
        + (layers.size() > LAYERS_NAMED ? " and " + (layers.size() - LAYERS_NAMED) + " more" : "");
  }

  private static String text(Path file) {
    byte[] bytes = TextFile.bytes(file, TextFile.LARGE_MEGABYTES);
    String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    BINARY.forEach(
        (start, advice) -> {
          if (head.matches("(?s)" + start + ".*")) {
            throw new InputException(file + ": " + advice);
          }
        });
    return TextFile.verbatim(file, bytes);
  }

  /** An ellipse with these half axes along x and y, as arcs. */
  public static Shape ellipse(String what, double x, double y, double a, double b) {
    Sketch sketch = new Sketch(what);
    Pen pen = new Pen(() -> what, new AffineTransform(a, 0, 0, b, x, y));
    pen.ellipse(new AffineTransform(), 0, 360);
    sketch.add(pen, true);
    return sketch.shape(0, false);
  }

  /** The area of a shape. That of loops which lie apart is found without cutting them. */
  public static double area(Shape shape) {
    if (!(shape instanceof Shape.Polygon polygon)) {
      return Areas.of(shape);
    }
    List<Trace> loops =
        IntStream.range(0, polygon.rings().size())
            .mapToObj(ring -> new Trace(() -> "", polygon.edges(ring)))
            .toList();
    return new Nesting(loops).area().orElseGet(() -> Areas.of(shape));
  }
}
