package telegraph.internal.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.Problem;
import telegraph.internal.scheme.Doubt;

/**
 * What the sources and inflows do within a span of time: where they jump, and how fast they turn.
 */
public final class DataInTime {
  /** The places at which a formula is followed, if it does not separate into place and time. */
  private static final int PLACES = 24;

  /** Beside the mean of the data, a part this small needs no steps of its own. */
  private static final double NEGLIGIBLE = 1e-12;

  /**
   * A part that varies like sin(t/scale).
   *
   * @param share its amplitude over the mean size of its formula
   */
  public record Turn(String what, double from, double to, double scale, double share) {}

  /**
   * A jump or a kink.
   *
   * @param share its height over the mean size of its formula
   */
  public record Jump(String what, Smoothness.Break place, double share) {}

  private final double from;
  private final double to;
  private final List<Turn> turns = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final List<String> unfinished = new ArrayList<>();
  private double quietFrom;

  public DataInTime(Problem problem, double from, double to) {
    this.from = from;
    this.to = to;
    quietFrom = from;
    Set<String> seen = new HashSet<>();
    for (PlacedFormula placed : problem.data()) {
      Formula formula = placed.formula();
      if (!formula.uses("t")) {
        quietFrom = formula.range(placed.during(from, to)).magnitude() == 0 ? quietFrom : to;
      } else if (formula.separated().isEmpty()) {
        follow(placed);
      } else if (seen.add(formula.text())) {
        for (Formula.Product product : formula.separated().get()) {
          Smoothness smoothness = product.ofTime().smoothness("t", placed.during(from, to));
          addTurns(formula, smoothness, 0);
          addJumps(formula, smoothness);
        }
      }
    }
    jumps.sort(Comparator.comparingDouble(jump -> jump.place().before()));
  }

  public List<Turn> turns() {
    return turns;
  }

  /** In order. */
  public List<Jump> jumps() {
    return jumps;
  }

  /** About the formulas that have too many features for the search to find them all. */
  public List<Doubt> doubts() {
    return unfinished.stream()
        .map(
            what ->
                new Doubt(
                    what + " has too many jumps or pulses to find them all",
                    "run to an earlier end, and go on from there"))
        .toList();
  }

  /** The time after which no data are left. */
  double quietFrom() {
    return quietFrom;
  }

  /**
   * A feature that moves is seen at each place at another time, and needs its steps in between too.
   */
  private void follow(PlacedFormula placed) {
    Formula formula = placed.formula();
    List<Smoothness> seen = new ArrayList<>();
    for (int k = 1; k <= PLACES; k++) {
      Map<String, Interval> ranges = placed.during(from, to);
      for (String variable : placed.ranges().keySet()) {
        double share = variable.equals("y") ? k * Math.E % 1 : (k - 0.5) / PLACES;
        ranges.computeIfPresent(variable, (name, range) -> Interval.of(range.at(share)));
      }
      seen.add(formula.smoothness("t", ranges));
    }
    Smoothness whole = formula.smoothness("t", placed.during(from, to));
    double size = seen.stream().mapToDouble(Smoothness::size).max().orElse(0);
    seen.removeIf(one -> one.size() <= 1e-3 * size);
    var peaks = seen.stream().mapToDouble(DataInTime::sharpest).summaryStatistics();
    seen.forEach(
        one ->
            addTurns(
                formula,
                one,
                seen.size() < 2 ? 0 : 2 * (peaks.getMax() - peaks.getMin()) / (seen.size() - 1)));
    if (seen.isEmpty()) {
      addTurns(formula, whole, 0);
    }
    if (whole.complete()
        && whole.breaks().stream().allMatch(at -> at.after() - at.before() <= 1e-9 * (to - from))) {
      addJumps(formula, whole);
      return;
    }
    // Some jump moves. Those that stand still are at one time in all places that have them.
    Map<Double, Long> counts =
        seen.stream()
            .flatMap(one -> one.breaks().stream())
            .collect(Collectors.groupingBy(Smoothness.Break::at, Collectors.counting()));
    for (Smoothness one : seen) {
      addJumps(
          formula,
          new Smoothness(
              one.spans(),
              one.breaks().stream().filter(at -> counts.getOrDefault(at.at(), 0L) > 2).toList(),
              true));
    }
  }

  private void addTurns(Formula formula, Smoothness smoothness, double margin) {
    double mean = mean(smoothness);
    for (Smoothness.Span span : smoothness.spans()) {
      if (span.change() > NEGLIGIBLE * mean && span.scale() < Double.POSITIVE_INFINITY) {
        turns.add(
            new Turn(
                formula.what(),
                span.from() - margin,
                span.to() + margin,
                span.scale(),
                Math.min(1, span.change() / mean)));
      }
      quietFrom = span.size() > NEGLIGIBLE * mean ? Math.max(quietFrom, span.to()) : quietFrom;
    }
    if (!smoothness.complete()) {
      unfinished.add(formula.what());
    }
  }

  private void addJumps(Formula formula, Smoothness smoothness) {
    double mean = Math.max(Double.MIN_NORMAL, mean(smoothness));
    smoothness
        .breaks()
        .forEach(at -> jumps.add(new Jump(formula.what(), at, Math.abs(at.height()) / mean)));
  }

  private double mean(Smoothness smoothness) {
    return smoothness.spans().stream()
            .filter(span -> Double.isFinite(span.size()))
            .mapToDouble(span -> span.size() * (span.to() - span.from()))
            .sum()
        / (to - from);
  }

  private static double sharpest(Smoothness smoothness) {
    return smoothness.spans().stream()
        .max(Comparator.comparingDouble(span -> span.change() / span.scale()))
        .map(span -> (span.from() + span.to()) / 2)
        .orElse(0.0);
  }
}
