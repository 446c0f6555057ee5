package telegraph.internal.experiment;

import java.util.List;
import java.util.Optional;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;

/**
 * One experiment of a {@link ExperimentReport}.
 *
 * @param name the name of its files
 * @param notes the problem and the set-up
 * @param source where the published results stand; empty if the report's introduction says so
 * @param remarks what a reader must know to judge the numbers
 * @param checks rows with {@code passed}, such as those of {@link #check}; all their columns show
 * @param data everything that was computed
 */
public record Section(
    String name,
    String title,
    String notes,
    String source,
    List<String> remarks,
    List<Row> checks,
    List<Row> data,
    Optional<Figure> figure) {
  public Section(
      String name,
      String title,
      String notes,
      List<String> remarks,
      List<Row> checks,
      List<Row> data,
      Optional<Figure> figure) {
    this(name, title, notes, "", remarks, checks, data, figure);
  }

  public static Row check(String check, String published, String ours, boolean passed) {
    return new Row()
        .with("check", check)
        .with("published", published)
        .with("ours", ours)
        .with("passed", passed);
  }

  boolean passed() {
    return checks.stream().allMatch(Row::passed);
  }

  String score() {
    return checks.stream().filter(Row::passed).count() + " of " + checks.size();
  }
}
