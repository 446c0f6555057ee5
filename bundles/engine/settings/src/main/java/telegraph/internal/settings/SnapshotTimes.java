package telegraph.internal.settings;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.text.Numbers;

/** Reads {@code snapshots}: a count of equal intervals, or a list of times. */
final class SnapshotTimes {
  private SnapshotTimes() {}

  /** Those from {@code start} on, ascending. An inherited list may reach past the end. */
  static List<Double> of(Request request, double start, double end) {
    String text = request.find(CoreSettings.SNAPSHOTS).orElseThrow();
    NavigableSet<Double> times = new TreeSet<>();
    if (text.matches("\\d+")) {
      long count =
          request
              .find(Setting.integer("snapshots", 1, CoreSettings.MOST_SNAPSHOTS, ""))
              .orElseThrow();
      for (long k = 0; k <= count && end >= start; k++) {
        times.add(Numbers.between(start, end, k, count));
      }
    } else if (!text.equalsIgnoreCase("none")) {
      times.addAll(NumberList.of(request.what("snapshots"), text, CoreSettings.MOST_SNAPSHOTS));
      if (times.first() < 0 || times.last() > end && request.isTyped("snapshots")) {
        throw new InputException(
            request.what("snapshots")
                + ": t = "
                + Numbers.full(times.first() < 0 ? times.first() : times.last())
                + " is outside the run, which ends at "
                + Numbers.full(end));
      }
    }
    return List.copyOf(times.tailSet(start, true));
  }
}
