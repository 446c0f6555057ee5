package telegraph.api.plane;

/**
 * A place or a direction, in the units of the domain. On a line, y is 0.
 *
 * @since 1.3
 */
public record Vector(double x, double y) {
  public static final Vector ZERO = new Vector(0, 0);

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y);
  }

  public Vector times(double factor) {
    return new Vector(factor * x, factor * y);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.hypot(x, y);
  }
}
