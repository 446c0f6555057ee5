package telegraph.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import telegraph.internal.page.Page;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.Surface;
import telegraph.internal.setup.Quantity;
import telegraph.internal.text.Numbers;
import telegraph.internal.view.HeatUnits;

/**
 * What the page of a thermal run leads with: the heat flows by wall, and the extreme temperatures.
 */
record WallTables(HeatUnits units, List<Surface> walls) {
  void addTo(Page page, Quantity field, Map<String, Extreme> extremes) {
    if (!walls.isEmpty()) {
      page.heading("Heat flows")
          .paragraph("Out of the body, " + units.per() + ". Where a flow is negative, heat enters.")
          .table(Table.of(walls.stream().map(wall -> flow(wall, field)).toList()));
    }
    List<Row> rows = new ArrayList<>();
    Extreme least = extremes.get("min_" + field.name());
    Extreme greatest = extremes.get("max_" + field.name());
    if (least != null && greatest != null) {
      rows.add(row("the whole body", least, greatest));
    }
    walls.forEach(wall -> rows.add(row(wall.name(), wall.least(), wall.greatest())));
    page.heading("Extreme temperatures")
        .paragraph(
            "In the degrees that the case was given in. No tolerance covers an extreme; a probe at its place is covered.")
        .table(Table.of(rows));
  }

  private Row flow(Surface wall, Quantity field) {
    return new Row()
        .with("wall", wall.name())
        .with(
            HeatUnits.with("heat flow", units.flow()),
            Double.isNaN(wall.outflow()) ? "infinite" : (Object) wall.outflow())
        .with(HeatUnits.with("area", units.size()), wall.size())
        .with("mean " + field.name(), wall.mean());
  }

  private static Row row(String name, Extreme least, Extreme greatest) {
    String axes = least.place().size() == 1 ? "x" : "x, y";
    return new Row()
        .with("of", name)
        .with("lowest", least.value())
        .with(HeatUnits.with("lowest at " + axes, HeatUnits.LENGTH), place(least))
        .with("highest", greatest.value())
        .with(HeatUnits.with("highest at " + axes, HeatUnits.LENGTH), place(greatest));
  }

  private static String place(Extreme extreme) {
    return extreme.place().stream()
        .map(at -> Numbers.rounded(at, 6))
        .collect(Collectors.joining(", "));
  }
}
