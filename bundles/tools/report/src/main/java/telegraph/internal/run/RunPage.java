package telegraph.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.internal.page.Page;
import telegraph.internal.page.Player;
import telegraph.internal.plot.Picture;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Values;
import telegraph.internal.solver.History;

/** The page of one run. */
public final class RunPage {
  private RunPage() {}

  /**
   * The text of {@code index.html}.
   *
   * @param summary the results, with the settings as a map under {@code settings}
   * @param pictures in order, each under a few words that describe it
   */
  public static String of(
      String title,
      Map<String, ? extends @Nullable Object> summary,
      List<String> warnings,
      Map<String, Optional<Picture>> pictures,
      Optional<Player> player,
      List<History.Period> schemes) {
    Page page = new Page(title).aside("Warnings", warnings);
    if (schemes.size() > 1) {
      page.paragraph(
          "The run was continued or changed on the way. Titles, marks and settings are those of its last scheme; all are listed at the end.");
    }
    player.ifPresent(snapshots -> page.heading("Snapshots").player(snapshots));
    page.heading("Plots");
    pictures.forEach(page::picture);
    page.heading("Results").table(Table.ofValues("result", summary));
    if (summary.get("settings") instanceof Map<?, ?> settings) {
      Row typed = new Row();
      settings.forEach((key, value) -> typed.put(key.toString(), Values.text(value)));
      page.heading("Settings").table(Table.ofValues("setting", typed));
    }
    if (schemes.size() > 1) {
      page.heading("Schemes")
          .table(
              Table.of(
                  schemes.stream()
                      .map(
                          period ->
                              new Row()
                                  .with("since", period.since())
                                  .with("settings", period.settings()))
                      .toList()));
    }
    return page.html();
  }
}
