package telegraph.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A part of the plane with an exact boundary. */
public sealed interface Shape {
  /** The whole plane. */
  Shape EVERYWHERE = new Outside(new Polygon(List.of()));

  /** The points within a radius of (x, y). */
  record Disc(double x, double y, double radius) implements Shape {}

  /**
   * The points inside an odd number of rings, so it may have holes and several parts.
   *
   * @param rings each as x₁, y₁, x₂, y₂, …, in either orientation; no two edges cross
   */
  record Polygon(List<double[]> rings) implements Shape {
    @Override
    public boolean equals(Object other) {
      return other instanceof Polygon that
          && Arrays.deepEquals(rings.toArray(), that.rings.toArray());
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(rings.toArray());
    }
  }

  /** All that another shape leaves. */
  record Outside(Shape shape) implements Shape {}

  /** The least box x₀, x₁, y₀, y₁ that holds it, if it is bounded. */
  default Optional<double[]> bounds() {
    if (this instanceof Disc disc) {
      double r = disc.radius();
      return Optional.of(new double[] {disc.x() - r, disc.x() + r, disc.y() - r, disc.y() + r});
    }
    if (!(this instanceof Polygon polygon)) {
      return Optional.empty();
    }
    double far = Double.POSITIVE_INFINITY;
    double[] box = {far, -far, far, -far};
    for (double[] ring : polygon.rings()) {
      for (int k = 0; k < ring.length; k++) {
        int low = 2 * (k % 2);
        box[low] = Math.min(box[low], ring[k]);
        box[low + 1] = Math.max(box[low + 1], ring[k]);
      }
    }
    return Optional.of(box);
  }

  static Shape disc(double x, double y, double radius) {
    return new Disc(x, y, radius);
  }

  static Shape box(double left, double right, double bottom, double top) {
    return polygon(left, bottom, right, bottom, right, top, left, top);
  }

  static Shape polygon(double... coordinates) {
    return new Polygon(List.of(coordinates));
  }

  static Shape outside(Shape shape) {
    return shape instanceof Outside outside ? outside.shape() : new Outside(shape);
  }
}
