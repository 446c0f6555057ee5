package telegraph.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import telegraph.api.InputException;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.setup.Steps;
import telegraph.internal.text.Numbers;

/**
 * The steps from one time to a later one. The user's steps are equal. Automatic ones end on every
 * jump of the data, and are halved where the data or the absorption demand it; so few lengths have
 * to be assembled or factored.
 *
 * @param doubts where the steps miss the data
 */
public record Schedule(List<Stretch> stretches, List<Doubt> doubts) {

  private static final int MOST_HALVINGS = 40;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** No step is longer than {@code longest}. */
  public static Schedule of(LinearScheme scheme, double from, double to, double longest) {
    TimeStep equal = TimeStep.between(scheme, from, to, longest);
    DataInTime data = new DataInTime(scheme.problem(), from, to);

    List<Doubt> doubts = data.doubts();
    if (!scheme.setup().hasAutomaticStep()) {

      return new Schedule(
          List.of(new Stretch(from, to, equal.count(), equal.dt(), -NEVER, NEVER)), doubts);
    }
    List<Demand> demands = Demand.all(scheme, data, from, to);
    List<Stretch> stretches = new ArrayList<>();
    double start = from;
    double earliest = -NEVER;
    double latest = NEVER;
    for (DataInTime.Jump jump : data.jumps()) {
      Smoothness.Break at = jump.place();
      double near = 256 * Math.ulp(at.after()) + 1e-15 * (to - from);
      if (at.after() >= to - near) {
        latest = Math.min(latest, at.before());
        continue;
      }
      if (at.before() > start + near) {
        divide(
            scheme,
            new Stretch(start, at.at(), 0, longest, earliest, at.before()),
            demands,
            stretches);
        start = at.at();
      }
      earliest = Math.max(earliest, at.after());
    }
    divide(scheme, new Stretch(start, to, 0, longest, earliest, latest), demands, stretches);
    Schedule schedule = new Schedule(stretches, doubts);
    if (schedule.count() > Steps.MOST) {
      throw new InputException(
          "reaching t = "
              + Numbers.brief(to)
              + " takes more than the limit of 1e10 steps, to follow "
              + Collections.min(demands, Comparator.comparingDouble(Demand::step)).cause());
    }
    return schedule;
  }

  public long count() {
    return stretches.stream().mapToLong(Stretch::count).sum();
  }

  /**
   * Divides the time between two jumps into the longest steps, and halves some of them again and
   * again.
   */
  private static void divide(
      LinearScheme scheme, Stretch whole, List<Demand> demands, List<Stretch> stretches) {
    // One step could not keep clear of the jumps at both its ends.
    boolean enclosed = whole.earliest() > -NEVER && whole.latest() < NEVER;
    TimeStep base =
        TimeStep.between(
            scheme,
            whole.from(),
            whole.to(),
            enclosed ? Math.min(whole.dt(), (whole.to() - whole.from()) / 2) : whole.dt());
    int deepest =
        Math.min(MOST_HALVINGS, Math.getExponent(base.dt() / (64 * Math.ulp(whole.to()))));
    // For each count of halvings, by how much the number of demands for it changes at a place.
    SortedMap<Double, int[]> changes =
        new TreeMap<>(
            Map.of(0.0, new int[MOST_HALVINGS], (double) base.count(), new int[MOST_HALVINGS]));
    for (Demand demand : demands) {
      double first = Math.max(0, (demand.from() - whole.from()) / base.dt());
      double last = Math.min(base.count(), (demand.to() - whole.from()) / base.dt());
      double step = demand.step() / scheme.setup().stepDivisor();
      for (int level = 0;
          level < deepest
              && Math.scalb(base.dt(), -level) > step
              && last - first > 1e-9 * step / base.dt();
          level++) {
        changes
            .computeIfAbsent(
                Math.scalb(Math.floor(Math.scalb(first, level)), -level),
                place -> new int[MOST_HALVINGS])[level]++;
        changes
            .computeIfAbsent(
                Math.scalb(Math.ceil(Math.scalb(last, level)), -level),
                place -> new int[MOST_HALVINGS])[level]--;
      }
    }
    int[] open = new int[MOST_HALVINGS];
    double start = 0;
    int halvings = 0;
    for (Map.Entry<Double, int[]> change : changes.entrySet()) {
      Arrays.setAll(open, level -> open[level] + change.getValue()[level]);
      int next = (int) Arrays.stream(open).filter(count -> count > 0).count();
      double end = change.getKey();
      if (end > start && (next != halvings || end == base.count())) {
        stretches.add(
            new Stretch(
                whole.from() + start * base.dt(),
                end == base.count() ? whole.to() : whole.from() + end * base.dt(),
                (long) Math.min(1e15, Math.scalb(end - start, halvings)),
                Math.scalb(base.dt(), -halvings),
                whole.earliest(),
                whole.latest()));
        start = end;
      }
      halvings = next;
    }
  }
}
