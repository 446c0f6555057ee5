package telegraph.internal.paper;

import java.util.List;
import java.util.Optional;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;

/**
 * One experiment.
 *
 * @param name the name of its files
 * @param notes the set-up
 * @param disagreements where the paper's text and its numbers, or its claims and ours, differ
 * @param checks rows made by {@link #check}
 * @param data everything that was computed
 */
record Section(
    String name,
    String title,
    String notes,
    List<String> disagreements,
    List<Row> checks,
    List<Row> data,
    Optional<Figure> figure) {
  static Row check(String check, String published, String ours, boolean passed) {
    return new Row()
        .with("check", check)
        .with("published", published)
        .with("ours", ours)
        .with("passed", passed);
  }

  long passed() {
    return checks.stream().filter(check -> Boolean.TRUE.equals(check.get("passed"))).count();
  }
}
