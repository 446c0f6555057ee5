package telegraph.internal.problem;

import java.util.HashMap;
import java.util.Map;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;

/**
 * A formula of a problem, and where it holds.
 *
 * @param ranges of its variables other than t
 */
public record PlacedFormula(Formula formula, Map<String, Interval> ranges) {
  /** The ranges of all its variables, over a span of time. */
  public Map<String, Interval> during(double from, double to) {
    Map<String, Interval> all = new HashMap<>(ranges);
    all.put("t", new Interval(from, to));
    return all;
  }
}
