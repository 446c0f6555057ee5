package telegraph.internal.geometry;

import java.util.List;
import java.util.Set;

/** Measures shapes by cutting them. */
public final class Areas {
  private Areas() {}

  /** To round-off, with holes, islands and overlaps; infinite if the shape is not bounded. */
  public static double of(Shape shape) {
    double[] box = shape.bounds().orElse(null);
    if (box == null || !(box[0] < box[1] && box[2] < box[3])) {
      return box == null ? Double.POSITIVE_INFINITY : 0;
    }
    Grid grid = new Grid(box[0], box[1], box[2], box[3], 1, 1, false, false);
    List<Region> regions = List.of(Region.BACKGROUND, new Region(shape, false));
    return TreeMesh.uncrowded(new Tree(grid, Set.of()), regions).regionArea(1);
  }
}
