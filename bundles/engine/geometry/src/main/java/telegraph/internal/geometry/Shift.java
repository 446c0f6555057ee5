package telegraph.internal.geometry;

/** The map from the points of one cell to the same points as another cell sees them. */
public record Shift(double scale, double right, double up) {
  public static final Shift NONE = new Shift(1, 0, 0);

  /** The same for every −0, so that equal maps are equal. */
  public Shift {
    right += 0.0;
    up += 0.0;
  }

  public double x(double across) {
    return scale * across + right;
  }

  public double y(double height) {
    return scale * height + up;
  }

  public Shift inverse() {
    return new Shift(1 / scale, -right / scale, -up / scale);
  }
}
