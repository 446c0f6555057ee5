package telegraph.internal.geometry;

/** A shape that is painted over the earlier ones. A solid one has walls in place of pieces. */
public record Region(Shape shape, boolean solid) {
  /** The first region of a mesh, which keeps what no other covers. */
  public static final Region BACKGROUND = new Region(Shape.EVERYWHERE, false);
}
