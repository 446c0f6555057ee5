package telegraph.internal.plane.accuracy;

import java.util.List;

/**
 * A place that the cells do not resolve, whatever their degree.
 *
 * @param length what must be resolved there; 0 at a singular point
 * @param cause a clause for a message
 * @param walls at a jump, the held walls that meet, numbered as a painting's regions; else none
 */
public record Spot(
    double x, double y, double length, Kind kind, String cause, List<Integer> walls) {
  /** What is there. */
  public enum Kind {
    SMALL_SHAPE,
    GAP,
    NECK,
    NARROW_DATA,
    JUMP,
    CROSS,
    /** A small shape that only deflects the flow, and so acts by its area. */
    SPECK,
    /** A sharp turn of an outline. */
    CORNER;

    /** Whether it can move a reading by several per cent. */
    public boolean isGrave() {
      return this != SPECK && this != CORNER;
    }
  }
}
