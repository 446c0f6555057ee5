package telegraph.internal.setup;

/**
 * How the longest step is chosen.
 *
 * @param value the divisor of an automatic step, a length, or a count
 */
public record Steps(Rule rule, double value) {
  /** The limit for a run. */
  public static final long MOST = 10_000_000_000L;

  /** The ways to give it. */
  public enum Rule {
    AUTOMATIC,
    PAPER,
    LENGTH,
    COUNT
  }

  public static Steps automatic(int divisor) {
    return new Steps(Rule.AUTOMATIC, divisor);
  }
}
