package telegraph.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at powers of ten, or at the data if they are a few counts. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_TICKS = 8;

  private final TreeMap<Double, String> ticks = new TreeMap<>();

  DecadeAxis(SortedSet<Double> values) {
    double low = Math.log10(values.first());
    double high = Math.log10(values.last());
    if (values.size() <= MOST_TICKS
        && high < 5
        && areApart(values, (high - low) / 12)
        && values.stream().allMatch(value -> value % 1 == 0)) {
      values.forEach(value -> ticks.put(value, Long.toString(value.longValue())));
    } else {
      if (high - low < 2) { // so that two ticks show
        low = Math.floor(low);
        high = Math.ceil(high);
      }
      int stride = (int) Math.max(1, Math.ceil((high - low) / MOST_TICKS));
      for (int power = Math.floorDiv((int) low - 1, stride) * stride;
          power <= high + stride;
          power += stride) {
        ticks.put(Math.pow(10, power), power(power));
      }
    }
    double margin = Math.max(0.05, 0.05 * (high - low));
    setSmallestValue(Double.MIN_NORMAL);
    setRange(Math.pow(10, low - margin), Math.pow(10, high + margin));
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> shown = new ArrayList<>();
    ticks
        .subMap(getLowerBound(), getUpperBound())
        .forEach(
            (value, label) ->
                shown.add(new NumberTick(value, label, anchor, TextAnchor.CENTER, 0)));
    return shown;
  }

  private static boolean areApart(SortedSet<Double> values, double decades) {
    double last = 0;
    for (double value : values) {
      if (Math.log10(value / last) < decades) {
        return false;
      }
      last = value;
    }
    return true;
  }

  static String power(int power) {
    StringBuilder text = new StringBuilder(power < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(power))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }
}
