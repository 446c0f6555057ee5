package telegraph.api.plane;

/** A direction of the grid. */
public enum Axis {
  X,
  Y
}
