package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Shape;

/** Brings what a shape has beyond a periodic side back in at the other. */
public final class Wrapping {
  private Wrapping() {}

  /** Over how many periodic boxes a shape reaches, in the direction in which they are most. */
  public static double boxes(Shape shape, Grid grid) {
    double most = 1;
    for (Shape member : shape.members()) {
      for (int axis = 0; axis < 2; axis++) {
        double[] range = shifts(member.bounds().orElseThrow(), grid, axis);
        most = Math.max(most, range[1] - range[0] + 1);
      }
    }
    return most;
  }

  /**
   * With those copies of its members, whole periods away, that reach into the box.
   *
   * @param reach how many copies count on each side of the nearest
   */
  public static Shape of(Shape shape, Grid grid, int reach) {
    List<Shape> copies = new ArrayList<>();
    for (Shape member : shape.members()) {
      double[] box = member.bounds().orElseThrow();
      for (double i : nearest(shifts(box, grid, 0), reach)) {
        for (double j : nearest(shifts(box, grid, 1), reach)) {
          copies.add(
              i == 0 && j == 0
                  ? member
                  : member.moved(
                      i * (grid.right() - grid.left()), j * (grid.top() - grid.bottom())));
        }
      }
    }
    return shape.withMembers(copies);
  }

  /** The least and the greatest number of periods that move a box into the grid's along an axis. */
  private static double[] shifts(double[] box, Grid grid, int axis) {
    double low = grid.bounds()[2 * axis];
    double high = grid.bounds()[2 * axis + 1];
    double first = Math.ceil((low - box[2 * axis + 1]) / (high - low) + grid.tolerance());
    double last = Math.floor((high - box[2 * axis]) / (high - low) - grid.tolerance());
    return (axis == 0 ? grid.periodicX() : grid.periodicY()) && first <= last
        ? new double[] {first, last}
        : new double[2];
  }

  private static double[] nearest(double[] range, int reach) {
    double middle = Math.max(range[0], Math.min(range[1], 0));
    return IntStream.rangeClosed(-reach, reach)
        .mapToDouble(k -> middle + k)
        .filter(k -> k >= range[0] && k <= range[1])
        .toArray();
  }
}
