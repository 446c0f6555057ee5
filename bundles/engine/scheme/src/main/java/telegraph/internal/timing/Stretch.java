package telegraph.internal.timing;

/**
 * Equal steps from one time to another.
 *
 * @param earliest with {@code latest}, the times within which they read the data: a step that
 *     touches a jump reads its own side of it
 */
public record Stretch(
    double from, double to, long count, double dt, double earliest, double latest) {
  /** The time after some of its steps. */
  public double timeAfter(long steps) {
    return steps == count ? to : from + steps * dt;
  }

  /** The time at which a step that starts at this one takes the data. */
  public double forData(double start) {
    return Math.max(earliest, Math.min(latest - dt - 8 * Math.ulp(to), start));
  }
}
