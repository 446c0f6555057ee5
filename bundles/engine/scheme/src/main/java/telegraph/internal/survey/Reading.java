package telegraph.internal.survey;

/**
 * One number that people read from a state, with what its accuracy is judged by.
 *
 * @param name for messages
 * @param parts the size of the terms that it is the sum of, which may cancel
 * @param roundOff what the rounding of those terms leaves uncertain
 * @param site where it is read
 */
public record Reading(String name, double value, double parts, double roundOff, Site site) {
  /** A sum that is this small a share of its parts is zero. */
  private static final double CANCELLED = 1e-9;

  /**
   * The cells that a reading is taken from.
   *
   * @param density the size of ρ there
   * @param roughness the jumps of ρ there, as a share of the reading
   * @param cell the one that adds most to the roughness
   * @param isProbe whether the user asked for this very place
   */
  public record Site(double density, double roughness, int cell, boolean isProbe) {
    /** Of a reading that the data alone decide, on any mesh. */
    public static final Site NONE = new Site(Double.POSITIVE_INFINITY, 0, 0, false);
  }

  /** Whether it is zero by symmetry or cancellation. */
  public boolean cancels() {
    return Math.abs(value) <= CANCELLED * parts;
  }

  /** What an error is relative to. */
  public double size() {
    return cancels() ? parts : Math.abs(value);
  }
}
