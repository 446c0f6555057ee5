package telegraph.internal.problem;

/** A place or a vector in the plane. */
public record Point(double x, double y) {}
