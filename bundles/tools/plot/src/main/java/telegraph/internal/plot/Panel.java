package telegraph.internal.plot;

/** One panel of a figure. */
public sealed interface Panel permits Chart, HeatMap, PlaneMap {
  /** Whether it is drawn on a logarithmic scale, if no scale is asked for. */
  default boolean isLogarithmic() {
    return false;
  }
}
