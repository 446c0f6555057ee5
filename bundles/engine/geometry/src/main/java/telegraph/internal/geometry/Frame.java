package telegraph.internal.geometry;

/**
 * Where a cell lies: i cells of its own size to the right of a left side, and j above a bottom. Its
 * points are given from 0 to 1 across it, so a tiny cell keeps their digits.
 */
public record Frame(double left, double bottom, long i, long j, double dx, double dy) {
  public double x(double across) {
    return left + (i + across) * dx;
  }

  public double y(double up) {
    return bottom + (j + up) * dy;
  }

  public double across(double x) {
    return (x - left) / dx - i;
  }

  public double up(double y) {
    return (y - bottom) / dy - j;
  }

  /** Δx or Δy. */
  public double size(int axis) {
    return axis == 0 ? dx : dy;
  }
}
