package telegraph.internal.plane.forms;

import telegraph.internal.geometry.Face;

/** A point in the units of the problem, with the normal out of the domain. */
public record WallPoint(Face face, double x, double y, double nx, double ny, double weight) {
  /** n_d. */
  public double normal(int axis) {
    return axis == 0 ? nx : ny;
  }
}
