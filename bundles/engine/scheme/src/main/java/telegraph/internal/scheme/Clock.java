package telegraph.internal.scheme;

/**
 * Counts equal steps from one time on. A continued run goes on counting, and so takes its data at
 * the very times at which an unbroken one would.
 */
public record Clock(double origin, double dt, long count) {
  public static final Clock NONE = new Clock(0, 0, 0);

  /** For steps of this length from now on. */
  public Clock from(double now, double step) {
    return step == dt && Math.abs(after(0) - now) <= 1e-6 * dt + 4 * Math.ulp(now)
        ? this
        : new Clock(now, step, 0);
  }

  public double after(long steps) {
    return origin + (count + steps) * dt;
  }

  public Clock plus(long steps) {
    return new Clock(origin, dt, count + steps);
  }
}
