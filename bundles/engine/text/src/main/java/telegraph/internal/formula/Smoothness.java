package telegraph.internal.formula;

import java.util.List;
import telegraph.internal.text.Numbers;

/**
 * How a formula varies along one variable.
 *
 * @param spans in order; they cover the range but for the breaks
 * @param breaks the jumps and kinks, in order
 * @param complete false if the search ran out of work, so that some spans rest on samples
 */
public record Smoothness(List<Span> spans, List<Break> breaks, boolean complete) {
  /**
   * A part without breaks. There the formula is a straight line plus a part of amplitude {@code
   * change} that varies like sin(x/scale) or exp(x/scale), at worst.
   *
   * @param scale infinite where nothing bends. A Gaussian of width w has about w/3 at its peak, and
   *     shorter scales in its tails, where {@code change} is small
   * @param size a bound of the absolute value
   */
  public record Span(double from, double to, double scale, double change, double size) {}

  /**
   * A jump or a kink between two numbers that are as good as equal.
   *
   * @param height of the jump; round-off for a kink
   */
  public record Break(double before, double after, double height) {
    /** The place, as a user would have typed it. */
    public double at() {
      double typed = Double.parseDouble(Numbers.rounded(after, 14));
      boolean near = Math.abs(typed - after) <= after - before + 4 * Math.ulp(after);
      return before <= 0 && after >= 0 ? 0 : near ? typed : after;
    }
  }

  static Smoothness constant(Interval range, double size) {
    Span all = new Span(range.low(), range.high(), Double.POSITIVE_INFINITY, 0, size);
    return new Smoothness(List.of(all), List.of(), true);
  }

  /** About the largest absolute value, away from singularities. */
  public double size() {
    return spans.stream().mapToDouble(Span::size).filter(Double::isFinite).max().orElse(0);
  }
}
