package telegraph.internal.feature;

/** A point or a vector. */
public record Xy(double x, double y) {
  static Xy of(double[] xy) {
    return new Xy(xy[0], xy[1]);
  }

  Xy plus(double factor, Xy other) {
    return new Xy(x + factor * other.x, y + factor * other.y);
  }

  Xy minus(Xy other) {
    return plus(-1, other);
  }

  Xy times(double factor) {
    return new Xy(factor * x, factor * y);
  }

  /** Turned left by a right angle. */
  Xy turned() {
    return new Xy(-y, x);
  }

  Xy unit() {
    return times(1 / Math.sqrt(dot(this)));
  }

  double dot(Xy other) {
    return x * other.x + y * other.y;
  }

  double cross(Xy other) {
    return x * other.y - y * other.x;
  }

  public double distance(Xy other) {
    Xy apart = minus(other);
    return Math.sqrt(apart.dot(apart));
  }
}
