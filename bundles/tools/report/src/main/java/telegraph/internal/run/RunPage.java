package telegraph.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import telegraph.internal.page.Page;
import telegraph.internal.page.Player;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.settings.Values;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.solver.History;
import telegraph.internal.text.Numbers;

/** The page of one run. It leads with the readings, and whether they can be trusted. */
public final class RunPage {

  private RunPage() {}

  /**
   * The text of {@code index.html}.
   *
   * @param summary the results, with the settings as a map under {@code settings}
   */
  static String of(
      String title,
      Descriptor model,
      Row summary,
      Map<String, Extreme> extremes,
      Optional<WallTables> walls,
      List<String> warnings,
      List<RunPictures.Drawn> pictures,
      Optional<Player> player,
      List<History.Period> schemes) {
    Page page = new Page(title);
    page.paragraph(verdict(summary)).aside("Warnings", warnings);
    if (schemes.size() > 1) {
      page.paragraph(
          "The run was continued or changed on the way. Titles, marks and settings are those of its last scheme; all are listed at the end.");
    }
    walls.ifPresent(tables -> tables.addTo(page, model.main(), extremes));
    List<String> leading = new ArrayList<>(model.words().rates());
    leading.addAll(
        List.of(
            "time",
            "resolved",
            "estimated_error",
            "error_l2_" + model.main().name(),
            model.words().total() + "_final"));
    model.fields().forEach(field -> leading.add("probe_" + field.name()));
    Row readings = new Row();
    Row others = new Row();
    summary.forEach(
        (key, value) ->
            (leading.contains(key) && value != null ? readings : others).put(key, value));
    others.keySet().removeAll(extremes.keySet());
    page.heading("Readings").table(Table.ofValues("reading", readings));
    if (walls.isEmpty()) {
      page.table(Table.of(extremes.entrySet().stream().map(RunPage::row).toList()));
    }
    Table.ofParts(summary, "region").ifPresent(page::table);
    player.ifPresent(snapshots -> page.heading("Snapshots").player(snapshots));
    page.heading("Plots");
    for (RunPictures.Drawn drawn : pictures) {
      if (drawn.picture().isPresent() && drawn.otherScale().isPresent()) {
        page.pictures(
            drawn.description(),
            drawn.picture().get().svg(),
            drawn.otherScale().get(),
            drawn.logarithmic());
      } else {
        page.picture(drawn.description(), drawn.picture());
      }
    }
    page.heading("Other results").table(Table.ofValues("result", others));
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

  private static Row row(Map.Entry<String, Extreme> extreme) {
    Row row = new Row().with("extreme", extreme.getKey()).with("value", extreme.getValue().value());
    List<Double> place = extreme.getValue().place();
    IntStream.range(0, place.size())
        .forEach(axis -> row.put("at " + "xy".charAt(axis), place.get(axis)));
    return row;
  }

  private static String verdict(Row summary) {
    if (summary.get("resolved") == null) {
      return "Not judged: nothing says how accurate the readings are. Run with check=on to find out.";
    }
    if (!Boolean.TRUE.equals(summary.get("resolved"))) {
      return "Not resolved: the readings may be wrong. The warning says why, and what to type.";
    }
    return summary.containsKey("estimated_error")
        ? "Resolved: no reading is estimated to be off by more than "
            + Numbers.rounded(summary.number("estimated_error"), 1)
            + " of its size."
        : "Resolved: a second run by another method agrees, so no reading seems to be off by 5 % or more. For an estimate of the error, add tolerance=1e-4 or the like.";
  }
}
