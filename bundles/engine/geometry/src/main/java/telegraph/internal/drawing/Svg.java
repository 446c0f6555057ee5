package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/** The shapes of an SVG, in the user units of its root, with y turned upwards. */
final class Svg implements Drawing {
  private static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline", "line");
  private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch");
  private static final Pattern MOVING_RULE =
      Pattern.compile("[{;\\s](display|visibility|transform|clip-path|mask)\\s*+:");

  private final Path file;
  private final SvgElement root;
  private final Map<String, SvgElement> byId = new HashMap<>();
  private final Map<SvgElement, AffineTransform> transforms = new HashMap<>();
  private final Set<String> layers = new LinkedHashSet<>();
  private Optional<SvgElement> sheet = Optional.empty();

  /**
   * What an element inherits.
   *
   * @param taken whether it lies within the layer that is wanted
   * @param shown whether it is displayed, counted from that layer on
   */
  private record Context(
      AffineTransform frame, boolean taken, boolean shown, Map<String, String> style, int depth) {
    String get(String property) {
      return style.getOrDefault(property, "");
    }
  }

  Svg(Path file, String text) {
    this.file = file;
    root = SvgElement.parse(file, text);
    if (!root.name.equals("svg")) {
      throw new InputException(
          "%s: XML that starts with %s is no SVG; save it as SVG, DXF or GeoJSON"
              .formatted(file, Words.quote(root.name)));
    }
    survey(root, true);
  }

  private void survey(SvgElement element, boolean rendered) {
    byId.putIfAbsent(element.get("id"), element);
    boolean group = GROUPS.contains(element.name);
    if (rendered
        && element != root
        && (group || SHAPES.contains(element.name) || element.name.equals("use"))) {
      names(element).forEach(layers::add);
    }
    if (MOVING_RULE.matcher(element.rules).find()) {
      sheet = Optional.of(element);
    }
    element.children.forEach(child -> survey(child, rendered && group));
  }

  private static Stream<String> names(SvgElement element) {
    return Stream.of(element.get("id"), element.get("inkscape:label")).filter(it -> !it.isEmpty());
  }

  @Override
  public List<String> layers() {
    return List.copyOf(layers);
  }

  @Override
  public Optional<String> doubt() {
    return Optional.of("an SVG is read in its user units");
  }

  @Override
  public Shape shape(String layer, double gap) {
    Walk walk = new Walk(layer);
    sheet.ifPresent(
        rules ->
            walk.sketch.notes.add(rules, "passed over, though it may hide, move or clip shapes"));
    walk.visit(
        root,
        new Context(AffineTransform.getScaleInstance(1, -1), layer.isEmpty(), true, Map.of(), 0));
    return walk.sketch.shape(gap, true);
  }

  /** One way through the document, which draws one layer. */
  private final class Walk {
    private final String layer;
    private final Sketch sketch;
    private int visits;

    Walk(String layer) {
      this.layer = layer;
      sketch = new Sketch(file + (layer.isEmpty() ? "" : "#" + Words.oneLine(layer)));
    }

    void visit(SvgElement element, Context outer) {
      if (++visits > 2 * MOST_VERTICES || outer.depth > 2 * SvgElement.MOST_DEPTH) {
        throw element.refusal(
            "uses of elements nest without end, or are past the limit of 2 million");
      }
      boolean shape = SHAPES.contains(element.name);
      boolean named = !outer.taken && names(element).anyMatch(layer::equals);
      if (shape
          ? !outer.taken && !named
          : !GROUPS.contains(element.name) && !element.name.equals("use")) {
        return;
      }
      Context context = within(element, outer, named);
      if (shape) {
        if (!context.shown || context.get("visibility").matches("hidden|collapse")) {
          sketch.notes.add(element, "passed over, as it is hidden");
        } else if (element.get("width").equals("100%") && element.get("height").equals("100%")) {
          sketch.notes.add(element, "passed over, as the background of the page");
        } else {
          draw(element, context);
        }
      } else if (element.name.equals("use")) {
        use(element, context);
      } else {
        if (element.name.equals("svg") && element != root) {
          viewport(element, element, context.frame);
        }
        element.children.forEach(child -> visit(child, context));
      }
    }

    private Context within(SvgElement element, Context outer, boolean named) {
      AffineTransform frame = new AffineTransform(outer.frame);
      if (!element.get("transform").matches("(none)?")) {
        if (!element.get("transform-origin").matches("(0(px)? *)*")) {
          throw element.refusal("transform-origin is not read; save the drawing as a plain SVG");
        }
        frame.concatenate(
            transforms.computeIfAbsent(
                element, own -> new SvgSyntax(own).transform(own.get("transform"))));
      }
      Map<String, String> style = new HashMap<>(outer.style);
      if (named) {
        style.remove("visibility");
      }
      for (String property : List.of("fill", "fill-rule", "visibility", "clip-path", "mask")) {
        String value = element.get(property);
        boolean adds = !value.equals("none") || property.equals("fill");
        if (!value.isEmpty() && !value.equals("inherit") && adds) {
          style.put(property, value);
        }
      }
      boolean shown = named || outer.shown && !element.get("display").equals("none");
      return new Context(frame, outer.taken || named, shown, style, outer.depth + 1);
    }

    private void use(SvgElement use, Context context) {
      String link = use.get("href");
      SvgElement target = link.matches("#.+") ? byId.get(link.substring(1)) : null;
      if (!context.taken) {
        return; // a name stands for its element, and not for the copies of that
      } else if (target == null) {
        throw use.refusal(Words.quote(link) + " is not in this file, and no other is loaded");
      }
      context.frame.translate(use.length("x", 0), use.length("y", 0));
      if (target.name.equals("symbol")) {
        viewport(target, use, context.frame);
        Context inner = within(target, context, false);
        target.children.forEach(child -> visit(child, inner));
      } else {
        visit(target, context);
      }
    }

    private void draw(SvgElement element, Context context) {
      // Each copy is an entity of its own.
      Pen pen = new Pen(element::label, context.frame);
      if (!(context.get("clip-path") + context.get("mask")).isEmpty()) {
        sketch.notes.add(element, "it is taken whole, without its clip path or mask");
      }
      String points = element.get("points");
      String data =
          switch (element.name) {
            case "path" -> element.get("d");
            case "polygon" -> points.isEmpty() ? "" : "M" + points + "z";
            case "polyline" -> points.isEmpty() ? "" : "M" + points;
            default -> "";
          };
      switch (element.name) {
        case "rect" -> rectangle(element, pen);
        case "circle", "ellipse" -> ellipse(element, pen);
        case "line" ->
            pen.line(
                element.length("x1", 0),
                element.length("y1", 0),
                element.length("x2", 0),
                element.length("y2", 0));
        default -> {
          String fill = context.get("fill");
          List<Trace> loops = SvgPath.draw(data, pen, sketch, !fill.matches("(none|transparent)?"));
          if (loops.size() > 1
              && !fill.equals("none")
              && !context.get("fill-rule").equals("evenodd")
              && new Nesting(loops).windsRoundHole()) {
            sketch.notes.add(
                element, "a loop within another is a hole, though its fill-rule paints it");
          }
        }
      }
      sketch.add(pen, !element.name.equals("line"));
    }
  }

  /** Fits the viewBox of an inner svg or a symbol into the size that it is given. */
  private static void viewport(SvgElement viewed, SvgElement sized, AffineTransform frame) {
    frame.translate(viewed.length("x", 0), viewed.length("y", 0));
    if (viewed.get("viewBox").isEmpty()) {
      return;
    }
    double[] box =
        Arrays.stream(viewed.get("viewBox").split("[\\s,]++"))
            .mapToDouble(number -> Numbers.parse(number).orElse(Double.NaN))
            .toArray();
    double width = sized.length("width", viewed.length("width", 0));
    double height = sized.length("height", viewed.length("height", 0));
    if (box.length != 4
        || !(box[2] > 0 && box[3] > 0 && width > 0 && height > 0)
        || !viewed.get("preserveAspectRatio").matches("(xMidYMid( meet)?)?")) {
      throw sized.refusal(
          "an inner viewBox is read only with a width, a height and the usual alignment");
    }
    double scale = Math.min(width / box[2], height / box[3]);
    frame.translate(width / 2, height / 2);
    frame.scale(scale, scale);
    frame.translate(-box[0] - box[2] / 2, -box[1] - box[3] / 2);
  }

  private static void ellipse(SvgElement element, Pen pen) {
    boolean circle = element.name.equals("circle");
    double a = circle ? size(element, "r", "r") : size(element, "rx", "ry");
    double b = circle ? a : size(element, "ry", "rx");
    if (a > 0 && b > 0) {
      pen.ellipse(
          new AffineTransform(a, 0, 0, b, element.length("cx", 0), element.length("cy", 0)),
          0,
          360);
    }
  }

  private static void rectangle(SvgElement element, Pen pen) {
    double width = size(element, "width", "width");
    double height = size(element, "height", "height");
    double a = Math.min(size(element, "rx", "ry"), width / 2);
    double b = Math.min(size(element, "ry", "rx"), height / 2);
    double left = element.length("x", 0);
    double top = element.length("y", 0);
    double[][] corners = {
      {left + width, top + height}, {left, top + height}, {left, top}, {left + width, top}
    };
    boolean round = a > 0 && b > 0;
    double[][] inward = {{-a, -b}, {a, -b}, {a, b}, {-a, b}};
    for (int k = 0; k < 4 && width > 0 && height > 0; k++) {
      double[] from = corners[k];
      double[] to = corners[(k + 1) % 4];
      if (round) {
        pen.ellipse(
            new AffineTransform(a, 0, 0, b, from[0] + inward[k][0], from[1] + inward[k][1]),
            90 * k,
            90);
      }
      Arc side = new Arc(from[0], from[1], to[0], to[1], 0);
      double cut = !round ? 0 : k % 2 == 0 ? a / width : b / height;
      if (cut < 0.5) {
        pen.arc(side.part(cut, 1 - cut));
      }
    }
  }

  /** A radius that is left out is the other one. */
  private static double size(SvgElement element, String attribute, String other) {
    double size = element.length(attribute, element.length(other, 0));
    if (size < 0) {
      throw element.refusal(attribute + " is negative");
    }
    return size;
  }
}
