package telegraph.internal.feature;

/** A box along the axes. */
public record Bounds(double left, double right, double bottom, double top) {
  static Bounds of(Xy a, Xy b) {
    return new Bounds(
        Math.min(a.x(), b.x()),
        Math.max(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.y(), b.y()));
  }

  public Bounds hull(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.max(right, other.right),
        Math.min(bottom, other.bottom),
        Math.max(top, other.top));
  }

  Bounds grown(double margin) {
    return new Bounds(left - margin, right + margin, bottom - margin, top + margin);
  }

  boolean meets(Bounds other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  public Xy centre() {
    return new Xy((left + right) / 2, (bottom + top) / 2);
  }

  /** The longer side. */
  double size() {
    return Math.max(right - left, top - bottom);
  }

  /** How far it extends beyond a point in a direction. */
  double extent(Xy from, Xy direction) {
    return new Xy(direction.x() > 0 ? right : left, direction.y() > 0 ? top : bottom)
        .minus(from)
        .dot(direction);
  }

  double distance(Xy point) {
    double x = Math.max(0, Math.max(left - point.x(), point.x() - right));
    double y = Math.max(0, Math.max(bottom - point.y(), point.y() - top));
    return Math.sqrt(x * x + y * y);
  }
}
