package telegraph.internal.geometry;

import java.util.Optional;

/**
 * A shape that is painted over the earlier ones. A solid one has walls in place of pieces.
 *
 * @param lining the walls within this shape count as the region's own
 */
public record Region(Shape shape, boolean solid, Optional<Shape> lining) {
  /** The first region of a mesh, which keeps what no other covers. */
  public static final Region BACKGROUND = new Region(Shape.EVERYWHERE, false);

  /** One without a lining. */
  public Region(Shape shape, boolean solid) {
    this(shape, solid, Optional.empty());
  }

  /** A solid that paints nothing, and takes over the walls within a shape or on its outline. */
  public static Region along(Shape shape) {
    return new Region(Shape.outside(Shape.EVERYWHERE), true, Optional.of(shape));
  }
}
