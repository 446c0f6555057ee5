package telegraph.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import telegraph.internal.formula.Smoothness.Break;
import telegraph.internal.formula.Smoothness.Span;

/**
 * Finds every jump, kink and peak of a formula, however narrow, by bisecting where its bounds are
 * wide: first down to the breaks, and then between them until each span has one scale.
 */
final class SpanSearch {
  /** Evaluations of terms for each of the two searches: a few tenths of a second. */
  private static final long MOST_WORK = 3_000_000;

  /** A span this many of its scales long is short enough. */
  private static final double SCALES = 3;

  /** A change this small beside the largest value needs no closer look. */
  private static final double NEGLIGIBLE = 1e-20;

  private static final double ROUND_OFF = 1e-14;

  /** Breaks this many units in the last place apart are one. */
  private static final int NEAR = 64;

  private final Enclosure formula;
  private boolean complete = true;
  private double largest;

  SpanSearch(Enclosure formula) {
    this.formula = formula;
  }

  Smoothness run() {
    List<Break> breaks = breaks();
    long mostWork = formula.work() + MOST_WORK;
    // The largest first, since they decide what is negligible.
    Queue<Span> open = new PriorityQueue<>(Comparator.comparingDouble(span -> -span.change()));
    double from = formula.range().low();
    for (Break next : breaks) {
      if (next.before() > from) {
        open.add(span(from, next.before()));
      }
      from = next.after();
    }
    if (from < formula.range().high() || open.isEmpty()) {
      open.add(span(from, formula.range().high()));
    }
    List<Span> spans = new ArrayList<>();
    while (!open.isEmpty()) {
      Span span = open.remove();
      double middle = span.from() + (span.to() - span.from()) / 2;
      if (middle <= span.from() || middle >= span.to() || isSettled(span)) {
        spans.add(span);
      } else if (formula.work() > mostWork) {
        complete = false;
        Interval part = new Interval(span.from(), span.to());
        spans.add(span(part, formula.sampledOver(part)));
      } else if (isUniform(span)) {
        spans.add(span);
      } else {
        open.add(span(span.from(), middle));
        open.add(span(middle, span.to()));
      }
    }
    spans.sort(Comparator.comparingDouble(Span::from));
    return new Smoothness(List.copyOf(spans), List.copyOf(breaks), complete);
  }

  private List<Break> breaks() {
    List<Interval> found = new ArrayList<>();
    Deque<Interval> open = new ArrayDeque<>(List.of(formula.range()));
    while (!open.isEmpty() && complete) {
      Interval part = open.pop();
      double middle = part.at(0.5);
      if (!formula.over(part).broken()) {
        continue;
      }
      complete = formula.work() <= MOST_WORK;
      if (part.low() < middle && middle < part.high()) {
        open.push(new Interval(middle, part.high()));
        open.push(new Interval(part.low(), middle));
      } else if (!found.isEmpty()
          && part.low() - found.get(found.size() - 1).high() <= NEAR * Math.ulp(middle)) {
        found.add(found.remove(found.size() - 1).hull(part));
      } else {
        found.add(part);
      }
    }
    return found.stream()
        .map(at -> new Break(at.low(), at.high(), formula.difference(at.low(), at.high())))
        .toList();
  }

  private boolean isSettled(Span span) {
    return span.to() - span.from() <= SCALES * span.scale()
        || Double.isFinite(span.size())
            && span.change() <= Math.max(NEGLIGIBLE * largest, ROUND_OFF * span.size());
  }

  /** Whether short parts of it are no smoother than the whole, as in a long oscillation. */
  private boolean isUniform(Span span) {
    double length = SCALES * span.scale();
    for (int n = 1; n <= 4; n++) {
      double from = span.from() + n * Math.E % 1 * (span.to() - span.from() - length);
      Span part = span(from, from + length);
      if (!(length > 0 && part.scale() <= 2 * span.scale() && part.change() >= span.change() / 4)) {
        return false;
      }
    }
    return true;
  }

  private Span span(double from, double to) {
    Interval part = new Interval(from, to);
    double size = formula.over(Interval.of(part.at(0.5))).value().magnitude();
    largest = Double.isFinite(size) ? Math.max(largest, size) : largest;
    return span(part, formula.sharplyOver(part));
  }

  private static Span span(Interval part, Jet jet) {
    double slope = jet.slope().magnitude();
    double bend = jet.curvature().magnitude();
    double size = jet.value().magnitude();
    if (bend == 0 || slope == 0 || jet.value().width() == 0) {
      return new Span(part.low(), part.high(), Double.POSITIVE_INFINITY, 0, size);
    }
    if (!jet.isFinite()) {
      return new Span(part.low(), part.high(), 0, jet.value().width(), size);
    }
    // On a short part the slope tells the amplitude; on a long one the range does.
    double scale = slope / bend;
    double change = slope * scale;
    if (part.width() > scale && jet.value().width() < change) {
      change = jet.value().width();
      scale = Math.sqrt(change / bend);
    }
    return new Span(part.low(), part.high(), scale, change, size);
  }
}
