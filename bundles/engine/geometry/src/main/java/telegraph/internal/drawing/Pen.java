package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import telegraph.internal.geometry.Arc;

/** Draws one entity under a transform. What does not stay a segment or an arc is fitted by arcs. */
final class Pen {
  /**
   * The share of a curve's own size that the samples may be off. It does not depend on what else is
   * drawn, so two layers that share a curve get the same arcs.
   */
  private static final double TOLERANCE = 0.8e-6;

  private static final int SAMPLES = 8;
  private static final int MOST_HALVINGS = 24;
  private static final double LARGEST = 1e30;

  /** An arc through a point this near to an end has about the tangent there. */
  private static final double NEAR_END = 1e-4;

  /** A curve between two values of its parameter, and how far arcs may be off it. */
  private record Target(DoubleFunction<double[]> curve, double start, double end, double off) {}

  final Entity entity;
  private final AffineTransform frame;
  private List<Arc> edges = new ArrayList<>(1);
  private boolean fitted;

  Pen(Entity entity, AffineTransform frame) {
    this.entity = entity;
    this.frame = frame;
  }

  /** What was drawn since the last call. */
  Trace lift() {
    Trace trace = new Trace(entity, edges);
    edges = new ArrayList<>(0);
    return trace;
  }

  /** Whether it has drawn more than one straight line. */
  boolean isBent() {
    return edges.size() > 1 || edges.size() == 1 && edges.get(0).bulge() != 0;
  }

  boolean hasFitted() {
    return fitted;
  }

  void line(double x0, double y0, double x1, double y1) {
    arc(new Arc(x0, y0, x1, y1, 0));
  }

  void arc(Arc arc) {
    arc(arc, new AffineTransform());
  }

  /** The image of an arc, which may be part of an ellipse. */
  void arc(Arc arc, AffineTransform own) {
    AffineTransform map = new AffineTransform(frame);
    map.concatenate(own);
    if (arc.bulge() == 0 || keepsCircles(map)) {
      double[] from = image(map, arc.at(0));
      double[] to = image(map, arc.at(1));
      add(new Arc(from[0], from[1], to[0], to[1], arc.bulge() * Math.signum(map.getDeterminant())));
    } else {
      fit(t -> image(map, arc.at(t)), new double[] {0, 0.25, 0.5, 0.75, 1});
    }
  }

  /** The image of the unit circle, counterclockwise from an angle in degrees. */
  void ellipse(AffineTransform own, double start, double sweep) {
    int parts = sweep > 180 ? 2 : 1;
    double bulge = sweep / parts == 180 ? 1 : Math.tan(Math.toRadians(sweep / parts) / 4);
    for (int k = 0; k < parts; k++) {
      double[] from = direction(start + sweep * k / parts);
      double[] to = direction(start + sweep * (k + 1) / parts);
      arc(new Arc(from[0], from[1], to[0], to[1], bulge), own);
    }
  }

  /** A curve that is smooth between its breaks, which ascend. */
  void curve(DoubleFunction<double[]> curve, double... breaks) {
    fit(t -> image(frame, curve.apply(t)), breaks);
  }

  /** Exact along the axes. */
  static double[] direction(double degrees) {
    double angle = Math.toRadians(degrees % 360);
    return degrees % 90 == 0
        ? new double[] {Math.rint(Math.cos(angle)) + 0.0, Math.rint(Math.sin(angle)) + 0.0}
        : new double[] {Math.cos(angle), Math.sin(angle)};
  }

  private static boolean keepsCircles(AffineTransform map) {
    double mirror = Math.signum(map.getDeterminant());
    return Math.hypot(
            map.getScaleX() - mirror * map.getScaleY(), map.getShearY() + mirror * map.getShearX())
        <= 1e-10 * Math.hypot(map.getScaleX(), map.getShearY());
  }

  private double[] image(AffineTransform map, double[] point) {
    double[] image = new double[2];
    map.transform(point, 0, image, 0, 1);
    if (!(Math.abs(image[0]) <= LARGEST && Math.abs(image[1]) <= LARGEST)) {
      throw entity.refusal("a coordinate is past the limit of 1e30");
    }
    return new double[] {image[0] + 0.0, image[1] + 0.0}; // never −0
  }

  private void fit(DoubleFunction<double[]> curve, double[] breaks) {
    List<Arc> chords = new ArrayList<>();
    for (int k = 1; k < breaks.length; k++) {
      double[] from = curve.apply(breaks[k - 1]);
      for (int j = 1; j <= SAMPLES; j++) {
        double[] to = curve.apply(breaks[k - 1] + (breaks[k] - breaks[k - 1]) * j / SAMPLES);
        chords.add(new Arc(from[0], from[1], to[0], to[1], 0));
      }
    }
    double tolerance = TOLERANCE * Trace.size(List.of(new Trace(entity, chords)));
    Target target =
        new Target(
            curve,
            breaks[0],
            breaks[breaks.length - 1],
            Math.max(tolerance, chords.get(0).roundOff()));
    for (int k = 1; k < breaks.length; k++) {
      fit(target, breaks[k - 1], breaks[k], 0);
    }
  }

  /**
   * Takes the chord, or an arc, or else fits each half. At an end of the curve the arc has its
   * tangent, so that it does not cross an edge which leaves from there in the same direction.
   */
  private void fit(Target target, double from, double to, int depth) {
    DoubleFunction<double[]> curve = target.curve;
    boolean first = from == target.start;
    boolean last = to == target.end;
    double[] a = curve.apply(from);
    double[] b = curve.apply(to);
    double[] m = curve.apply(from + (to - from) * (first ? NEAR_END : last ? 1 - NEAR_END : 0.5));
    double bend =
        Math.atan2(
            (m[0] - a[0]) * (b[1] - m[1]) - (m[1] - a[1]) * (b[0] - m[0]),
            (m[0] - a[0]) * (b[0] - m[0]) + (m[1] - a[1]) * (b[1] - m[1]));
    Arc chord = new Arc(a[0], a[1], b[0], b[1], 0);
    Arc arc = new Arc(a[0], a[1], b[0], b[1], Math.tan(bend / 2));
    // A chord lies to one side, so its errors add up in the area, where those of an arc cancel.
    if (depth == MOST_HALVINGS || follows(chord, curve, from, to, target.off / 16)) {
      add(chord);
    } else if (!(first && last)
        && Math.abs(arc.bulge()) < 0.5
        && follows(arc, curve, from, to, target.off)) {
      add(arc);
      fitted = true;
    } else {
      fit(target, from, (from + to) / 2, depth + 1);
      fit(target, (from + to) / 2, to, depth + 1);
    }
  }

  private static boolean follows(
      Arc arc, DoubleFunction<double[]> curve, double from, double to, double off) {
    for (int k = 1; k < SAMPLES; k++) {
      double[] p = curve.apply(from + (to - from) * k / SAMPLES);
      double distance =
          arc.chord() == 0
              ? Math.hypot(p[0] - arc.x0(), p[1] - arc.y0())
              : arc.distance(p[0], p[1]);
      if (distance > off) {
        return false;
      }
    }
    return true;
  }

  private void add(Arc edge) {
    if (edges.size() > Drawing.MOST_VERTICES) {
      throw entity.refusal("past the limit of " + Drawing.MOST_VERTICES + " vertices");
    } else if (!(Math.abs(edge.bulge()) < 1e12)) {
      throw entity.refusal(
          "the bulge at " + Entity.place(edge.x0(), edge.y0()) + " is past the limit of 1e12");
    } else if (edge.chord() > 0) {
      edges.add(edge);
    }
  }
}
