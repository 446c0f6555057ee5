package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.batik.parser.PathHandler;
import telegraph.internal.geometry.Arc;

/** Draws the commands of an SVG path, as SVG 1.1 defines them in section 8.3 and appendix F. */
final class SvgPath implements PathHandler {
  private final SvgSyntax syntax;
  private final Pen pen;
  private final Sketch sketch;
  private final boolean filled;
  private final List<Trace> loops = new ArrayList<>();
  private double x;
  private double y;
  private double startX;
  private double startY;
  private boolean begun;

  /** The control points of the last command, if that was a Bézier curve. */
  private double[] controls = {};

  private SvgPath(Pen pen, Sketch sketch, boolean filled) {
    this.pen = pen;
    this.sketch = sketch;
    this.filled = filled;
    syntax = new SvgSyntax(pen.entity);
  }

  /**
   * Gives the subpaths that are closed.
   *
   * @param filled whether a fill closes those that are left open
   */
  static List<Trace> draw(String data, Pen pen, Sketch sketch, boolean filled) {
    SvgPath path = new SvgPath(pen, sketch, filled);
    path.syntax.path(data, path);
    return path.loops;
  }

  @Override
  public void startPath() {
    move(0, 0);
  }

  @Override
  public void endPath() {
    move(x, y);
  }

  @Override
  public void closePath() {
    // Relative steps come back to the start only within round-off.
    Arc rest = new Arc(x, y, startX, startY, 0);
    if (rest.chord() > 16 * rest.roundOff()) {
      pen.arc(rest);
    }
    Trace loop = sketch.add(pen, true);
    if (!loop.edges().isEmpty()) {
      loops.add(loop);
    }
    reach(startX, startY);
    begun = false;
  }

  @Override
  public void movetoAbs(float toX, float toY) {
    move(of(toX), of(toY));
  }

  @Override
  public void movetoRel(float toX, float toY) {
    move(x + of(toX), y + of(toY));
  }

  @Override
  public void linetoAbs(float toX, float toY) {
    line(of(toX), of(toY));
  }

  @Override
  public void linetoRel(float toX, float toY) {
    line(x + of(toX), y + of(toY));
  }

  @Override
  public void linetoHorizontalAbs(float toX) {
    line(of(toX), y);
  }

  @Override
  public void linetoHorizontalRel(float toX) {
    line(x + of(toX), y);
  }

  @Override
  public void linetoVerticalAbs(float toY) {
    line(x, of(toY));
  }

  @Override
  public void linetoVerticalRel(float toY) {
    line(x, y + of(toY));
  }

  @Override
  public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float toX, float toY) {
    bezier(x, y, of(x1), of(y1), of(x2), of(y2), of(toX), of(toY));
  }

  @Override
  public void curvetoCubicRel(float x1, float y1, float x2, float y2, float toX, float toY) {
    bezier(x, y, x + of(x1), y + of(y1), x + of(x2), y + of(y2), x + of(toX), y + of(toY));
  }

  @Override
  public void curvetoCubicSmoothAbs(float x2, float y2, float toX, float toY) {
    smooth(3, of(x2), of(y2), of(toX), of(toY));
  }

  @Override
  public void curvetoCubicSmoothRel(float x2, float y2, float toX, float toY) {
    smooth(3, x + of(x2), y + of(y2), x + of(toX), y + of(toY));
  }

  @Override
  public void curvetoQuadraticAbs(float x1, float y1, float toX, float toY) {
    bezier(x, y, of(x1), of(y1), of(toX), of(toY));
  }

  @Override
  public void curvetoQuadraticRel(float x1, float y1, float toX, float toY) {
    bezier(x, y, x + of(x1), y + of(y1), x + of(toX), y + of(toY));
  }

  @Override
  public void curvetoQuadraticSmoothAbs(float toX, float toY) {
    smooth(2, of(toX), of(toY));
  }

  @Override
  public void curvetoQuadraticSmoothRel(float toX, float toY) {
    smooth(2, x + of(toX), y + of(toY));
  }

  @Override
  public void arcAbs(
      float a, float b, float tilt, boolean large, boolean sweep, float toX, float toY) {
    arc(Math.abs(of(a)), Math.abs(of(b)), of(tilt), large, sweep, of(toX), of(toY));
  }

  @Override
  public void arcRel(
      float a, float b, float tilt, boolean large, boolean sweep, float toX, float toY) {
    arc(Math.abs(of(a)), Math.abs(of(b)), of(tilt), large, sweep, x + of(toX), y + of(toY));
  }

  private double of(float index) {
    return syntax.number(index);
  }

  private void move(double toX, double toY) {
    if (filled && pen.isBent()) {
      if (Math.hypot(x - startX, y - startY) > 1e-9 * Math.hypot(x, y)) {
        sketch.notes.add(
            pen.entity, "it is left open, and is closed by a straight line as its fill is");
      }
      closePath();
    }
    sketch.add(pen, false);
    reach(toX, toY);
    startX = toX;
    startY = toY;
  }

  private void reach(double toX, double toY) {
    x = toX;
    y = toY;
    controls = new double[0];
  }

  private void line(double toX, double toY) {
    pen.line(x, y, toX, toY);
    reach(toX, toY);
  }

  private void bezier(double... xy) {
    Spline.bezier(xy).draw(pen);
    reach(xy[xy.length - 2], xy[xy.length - 1]);
    controls = xy;
  }

  /** Its first control point mirrors the last one of a curve of the same degree before it. */
  private void smooth(int degree, double... rest) {
    boolean follows = controls.length == 2 * degree + 2;
    DoubleStream start =
        DoubleStream.of(
            x,
            y,
            follows ? 2 * x - controls[2 * degree - 2] : x,
            follows ? 2 * y - controls[2 * degree - 1] : y);
    bezier(DoubleStream.concat(start, DoubleStream.of(rest)).toArray());
  }

  /** It is the image of a circular arc. Radii that are too short grow until it is half a turn. */
  private void arc(
      double a, double b, double tilt, boolean large, boolean sweep, double toX, double toY) {
    if (a == 0 || b == 0) {
      line(toX, toY);
      return;
    }
    double[] along = Pen.direction(a == b ? 0 : tilt);
    double u = (along[0] * (toX - x) + along[1] * (toY - y)) / a;
    double v = (along[0] * (toY - y) - along[1] * (toX - x)) / b;
    double sine = Math.hypot(u, v) / 2;
    double small = sine > 1 - 1e-13 ? 1 : sine / (1 + Math.sqrt(1 - sine * sine));
    double bulge = (sweep ? 1 : -1) * (large ? 1 / small : small);
    if (sine > 0 && a == b) {
      pen.arc(new Arc(x, y, toX, toY, bulge));
    } else if (sine > 0) {
      pen.arc(
          new Arc(0, 0, u, v, bulge),
          new AffineTransform(a * along[0], a * along[1], -b * along[1], b * along[0], x, y));
    }
    reach(toX, toY);
  }
}
