package telegraph.internal.shape;

/** The outline of a shape has moved by a distance near (x, y). */
public record Move(int shape, double distance, double x, double y) {}
