package telegraph.internal.geometry;

import java.util.Locale;

/** A side of a cell, or of the box. */
public enum Side {
  LEFT(-1, 0),
  RIGHT(1, 0),
  BOTTOM(0, -1),
  TOP(0, 1);

  private final int di;
  private final int dj;

  Side(int di, int dj) {
    this.di = di;
    this.dj = dj;
  }

  /** The x of the outward normal. */
  public int di() {
    return di;
  }

  /** The y of the outward normal. */
  public int dj() {
    return dj;
  }

  public Side opposite() {
    return switch (this) {
      case LEFT -> RIGHT;
      case RIGHT -> LEFT;
      case BOTTOM -> TOP;
      case TOP -> BOTTOM;
    };
  }

  /** Its name in settings and results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
