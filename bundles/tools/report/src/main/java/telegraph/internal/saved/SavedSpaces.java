package telegraph.internal.saved;

import static telegraph.internal.saved.ResumeJson.numbers;
import static telegraph.internal.saved.ResumeJson.tuples;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.LineMesh;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Splits;
import telegraph.internal.geometry.Tree;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.report.Row;
import telegraph.internal.text.Heap;

/** A space of pieces is kept as its grid, its shapes and its splits, and is cut again. */
final class SavedSpaces {
  /** A state and its snapshots mostly share one, which is dear to make. */
  private final Map<List<JsonElement>, PlaneSpace> spaces = new HashMap<>();

  static Row describe(PlaneSpace space) {
    Grid grid = space.grid();
    Row row =
        new Row()
            .with(
                "grid",
                List.of(
                    grid.left(),
                    grid.right(),
                    grid.bottom(),
                    grid.top(),
                    grid.nx(),
                    grid.ny(),
                    grid.periodicX() ? 1 : 0,
                    grid.periodicY() ? 1 : 0))
            .with("degree", space.degree())
            .with("shapes", space.mesh().regions().stream().map(SavedSpaces::tuple).toList());
    if (space.mesh() instanceof TreeMesh refined) {
      row.put("tree", refined.tree().splits().code());
    } else if (space.mesh() instanceof LineMesh line) {
      row.put(
          "intervals",
          line.intervals().stream()
              .map(
                  own ->
                      List.of(own.root(), own.start(), own.fraction(), own.level(), own.region()))
              .toList());
    }
    return row;
  }

  /**
   * Whether it is solid, whether it is the outside, the kind of its shape, and the numbers of that.
   * A lining adds "along".
   */
  private static List<Object> tuple(Region region) {
    Shape whole = region.lining().orElse(region.shape());
    Shape shape = whole instanceof Shape.Outside outside ? outside.shape() : whole;
    List<Object> tuple = new ArrayList<>(List.of(region.solid(), whole instanceof Shape.Outside));
    tuple.addAll(kindAndNumbers(shape));
    region.lining().ifPresent(lining -> tuple.add("along"));
    return tuple;
  }

  private static List<Object> kindAndNumbers(Shape shape) {
    if (shape instanceof Shape.Disc disc) {
      return List.of("disc", List.of(disc.x(), disc.y(), disc.radius()));
    } else if (shape instanceof Shape.Union union) {
      return List.of("union", union.parts().stream().map(SavedSpaces::kindAndNumbers).toList());
    }
    Shape.Polygon polygon = (Shape.Polygon) shape;
    List<List<Double>> rings = polygon.rings().stream().map(SavedSpaces::boxed).toList();
    return polygon.hasArcs()
        ? List.of(
            "arcs", List.of(rings, polygon.bulges().stream().map(SavedSpaces::boxed).toList()))
        : List.of("rings", rings);
  }

  private static Shape shape(JsonElement kind, JsonElement numbers) {
    JsonArray items = numbers.getAsJsonArray();
    return switch (kind.getAsString()) {
      case "disc" -> {
        double[] disc = numbers(numbers);
        yield Shape.disc(disc[0], disc[1], disc[2]);
      }
      case "union" ->
          new Shape.Union(
              items.asList().stream()
                  .map(JsonElement::getAsJsonArray)
                  .map(part -> shape(part.get(0), part.get(1)))
                  .toList());
      case "arcs" -> new Shape.Polygon(rows(items.get(0)), rows(items.get(1)));
      default -> new Shape.Polygon(rows(numbers));
    };
  }

  private static List<double[]> rows(JsonElement table) {
    return table.getAsJsonArray().asList().stream().map(ResumeJson::numbers).toList();
  }

  private static Region region(JsonArray tuple) {
    Shape shape = shape(tuple.get(2), tuple.get(3));
    Shape whole = tuple.get(1).getAsBoolean() ? Shape.outside(shape) : shape;
    return tuple.size() > 4 ? Region.along(whole) : new Region(whole, tuple.get(0).getAsBoolean());
  }

  PlaneSpace space(JsonObject json) {
    return spaces.computeIfAbsent(
        Stream.of("grid", "degree", "shapes", "tree", "intervals")
            .filter(json::has)
            .map(json::get)
            .toList(),
        key -> new PlaneSpace(mesh(json), Objects.checkIndex(json.get("degree").getAsInt(), 21)));
  }

  private static PieceMesh mesh(JsonObject json) {
    double[] g = numbers(json.get("grid"));
    Heap.require("from", 24 * g[4] * g[5]);
    if (json.has("intervals")) {
      return new LineMesh(
          g[0],
          g[1],
          (int) g[4],
          g[6] == 1,
          tuples(json, "intervals", ResumeJson::numbers).stream()
              .map(v -> new LineMesh.Interval((int) v[0], v[1], v[2], (int) v[3], (int) v[4]))
              .toList());
    }
    Grid grid = new Grid(g[0], g[1], g[2], g[3], (int) g[4], (int) g[5], g[6] == 1, g[7] == 1);
    List<Region> regions = tuples(json, "shapes", SavedSpaces::region);
    return json.has("tree")
        ? TreeMesh.of(Tree.of(grid, new Splits(json.get("tree").getAsString())), regions)
        : CutMesh.of(grid, regions);
  }

  static List<Double> boxed(double[] numbers) {
    return DoubleStream.of(numbers).boxed().toList();
  }
}
