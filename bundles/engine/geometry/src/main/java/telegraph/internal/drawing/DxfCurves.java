package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Arc;

/** Draws the entities of a DXF that can be part of an outline, by Autodesk's DXF reference. */
final class DxfCurves {
  private static final Set<String> TYPES =
      Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE");

  private static final int CLOSED = 1;
  private static final int IN_SPACE = 8;
  private static final int MESH = 16 | 64;

  /** A vertex that only steers the spline through a POLYLINE. */
  private static final int FRAME = 16;

  private static final int MOST_DEGREE = 25;

  private DxfCurves() {}

  static boolean isCurve(DxfEntity entity) {
    return TYPES.contains(entity.type()) && !(entity.type().equals("POLYLINE") && entity.has(MESH));
  }

  static void draw(DxfEntity entity, AffineTransform frame, Sketch sketch) {
    String type = entity.type();
    boolean inWorld =
        type.equals("LINE")
            || type.equals("ELLIPSE")
            || type.equals("SPLINE")
            || type.equals("POLYLINE") && entity.has(IN_SPACE);
    Pen pen = new Pen(entity, inWorld ? frame : ownFrame(entity, frame));
    switch (type) {
      case "LINE" -> {
        pen.line(entity.number(10), entity.number(20), entity.number(11), entity.number(21));
        noteSlope(sketch.add(pen, false), sketch, entity.number(30, 0), entity.number(31, 0));
      }
      case "SPLINE" -> {
        spline(entity).draw(pen);
        noteSlope(sketch.add(pen, false), sketch, entity.numbers(30));
      }
      case "ARC", "CIRCLE" -> sketch.add(pen, circle(entity, pen));
      case "ELLIPSE" -> sketch.add(pen, ellipse(entity, pen));
      default -> polyline(entity, pen, sketch);
    }
  }

  /** That of its object coordinates. Seen from below, their x runs to the left. */
  static AffineTransform ownFrame(DxfEntity entity, AffineTransform frame) {
    AffineTransform own = new AffineTransform(frame);
    own.scale(side(entity), 1);
    return own;
  }

  /** The sign of its normal, which must lie along z. */
  private static double side(DxfEntity entity) {
    double z = entity.number(230, 1);
    if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 * Math.abs(z)) {
      throw entity.refusal("it is tilted out of the xy plane; lay the drawing flat");
    }
    return z < 0 ? -1 : 1;
  }

  private static void noteSlope(Trace trace, Sketch sketch, double... heights) {
    for (double height : heights) {
      if (height != heights[0] && Math.abs(height - heights[0]) > 1e-6 * trace.length()) {
        sketch.notes.add(trace.entity(), "its z varies, and it is taken as seen from above");
        return;
      }
    }
  }

  private static boolean circle(DxfEntity entity, Pen pen) {
    double r = entity.number(40);
    if (r < 0) {
      throw entity.refusal("its radius is negative");
    }
    boolean whole = entity.type().equals("CIRCLE");
    return turn(
        pen,
        new AffineTransform(r, 0, 0, r, entity.number(10), entity.number(20)),
        whole ? 0 : entity.number(50),
        whole ? 360 : entity.number(51));
  }

  private static boolean ellipse(DxfEntity entity, Pen pen) {
    double x = entity.number(11);
    double y = entity.number(21);
    double ratio = side(entity) * entity.number(40);
    return turn(
        pen,
        new AffineTransform(x, y, -ratio * y, ratio * x, entity.number(10), entity.number(20)),
        Math.toDegrees(entity.number(41, 0)),
        Math.toDegrees(entity.number(42, 2 * Math.PI)));
  }

  /** Draws counterclockwise, and tells whether that was a full turn, of which 2π may be rounded. */
  private static boolean turn(Pen pen, AffineTransform axes, double from, double to) {
    boolean full = Math.abs(Math.abs(to - from) - 360) < 1e-4;
    pen.ellipse(axes, from, full ? 360 : ((to - from) % 360 + 360) % 360);
    return full;
  }

  private static void polyline(DxfEntity entity, Pen pen, Sketch sketch) {
    List<double[]> vertices = new ArrayList<>();
    for (DxfEntity vertex : entity.vertices()) {
      if (!vertex.has(FRAME)) {
        vertices.add(new double[] {vertex.number(10), vertex.number(20), vertex.number(42, 0)});
      }
    }
    boolean wide = false;
    for (int group = entity.first(); group < entity.end(); group++) {
      int code = entity.groups().code(group);
      wide |= (code == 40 || code == 41 || code == 43) && entity.numberAt(group) != 0;
      if (code == 10 && entity.type().equals("LWPOLYLINE")) {
        vertices.add(new double[] {entity.numberAt(group), Double.NaN, 0});
      } else if ((code == 20 || code == 42)
          && entity.type().equals("LWPOLYLINE")
          && !vertices.isEmpty()) {
        vertices.get(vertices.size() - 1)[code == 20 ? 1 : 2] = entity.numberAt(group);
      }
    }
    if (vertices.stream().anyMatch(vertex -> Double.isNaN(vertex[1]))) {
      throw entity.refusal("a vertex has no y");
    }
    for (int k = 0; k < vertices.size() - (entity.has(CLOSED) ? 0 : 1); k++) {
      double[] from = vertices.get(k);
      double[] to = vertices.get((k + 1) % vertices.size());
      pen.arc(new Arc(from[0], from[1], to[0], to[1], from[2]));
    }
    if (wide) {
      sketch.notes.add(entity, "its width is passed over, and its middle line is taken");
    }
    noteSlope(
        sketch.add(pen, entity.has(CLOSED)),
        sketch,
        entity.vertices().stream().mapToDouble(vertex -> vertex.number(30, 0)).toArray());
  }

  private static Spline spline(DxfEntity entity) {
    double[] x = entity.numbers(10);
    double[] y = entity.numbers(20);
    double[] weights = entity.numbers(41);
    double[] knots = entity.numbers(40);
    int degree = (int) entity.number(71);
    if (x.length == 0) {
      throw entity.refusal(
          "it has no control points, and programs differ on the curve through fit points; convert it to a polyline");
    }
    if (degree < 1
        || degree > Math.min(MOST_DEGREE, x.length - 1)
        || y.length != x.length
        || knots.length != x.length + degree + 1
        || weights.length != 0 && weights.length != x.length
        || Arrays.stream(weights).anyMatch(weight -> weight <= 0)
        || IntStream.range(1, knots.length).anyMatch(k -> knots[k] < knots[k - 1])
        || knots[degree] == knots[x.length]) {
      throw entity.refusal("its degree, knots, weights and control points do not fit together");
    }
    double[][] points = new double[x.length][];
    for (int k = 0; k < points.length; k++) {
      double weight = weights.length == 0 ? 1 : weights[k];
      points[k] = new double[] {weight * x[k], weight * y[k], weight};
    }
    return new Spline(degree, knots, points);
  }
}
