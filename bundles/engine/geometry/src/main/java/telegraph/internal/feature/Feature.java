package telegraph.internal.feature;

import java.util.List;

/** A place that a mesh may have to resolve. Regions are numbered as in {@link Painting}. */
public sealed interface Feature {
  Xy place();

  /** The length that is small there, or 0 at a point. */
  double size();

  /**
   * A small connected part of a region; of a solid or a side, a small connected part of its wall.
   *
   * @param area 0 for a solid or a side
   * @param neighbours the regions that it touches, if only in a point
   */
  record Speck(Xy place, double size, double area, int region, List<Integer> neighbours)
      implements Feature {}

  /**
   * A narrow passage of a region that widens nearby: a gap between its flanks, or a neck of itself.
   * A layer of even thickness, the tip of a wedge and a short dead end are none.
   *
   * @param opening its width at the distance of the reach, on the side where that is greater
   */
  record Gap(Xy place, double size, double opening, int region, int flank, int otherFlank)
      implements Feature {}

  /**
   * A short interface between two regions that are not solid, such as the end of a foil.
   *
   * @param flanks the other regions at its ends
   * @param widens whether the banks of one of the two part beyond it
   */
  record Contact(
      Xy place, double size, int region, int otherRegion, List<Integer> flanks, boolean widens)
      implements Feature {}

  /**
   * A point where borders end, also if they go on smoothly.
   *
   * @param rays the borders that start here, counterclockwise
   */
  record Vertex(Xy place, List<Border> rays) implements Feature {
    /** False if one border passes through, and turns by less than 25°. */
    public boolean isSharp() {
      return rays.size() != 2
          || rays.get(0).right() != rays.get(1).left()
          || rays.get(0).left() != rays.get(1).right()
          || rays.get(0).stroke().direction(place).dot(rays.get(1).stroke().direction(place))
              > -0.9;
    }

    @Override
    public double size() {
      return 0;
    }
  }
}
