package telegraph.internal.saved;

import static telegraph.internal.saved.ResumeJson.number;
import static telegraph.internal.saved.ResumeJson.numbers;
import static telegraph.internal.saved.ResumeJson.tuples;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.plane.model.Directions;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.problem.Point;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.text.Heap;

/** Saves what lies in the plane. The mesh is kept as its grid and shapes, and is cut again. */
final class PlaneForm implements SavedForm {
  /** A state and its snapshots mostly share one, which is dear to make. */
  private final Map<List<JsonElement>, PlaneSpace> spaces = new HashMap<>();

  @Override
  public Row describe(State saved) {
    PlaneState state = (PlaneState) saved;
    Model model = state.model();
    return new Row()
        .with("model", model.name())
        .with("epsilon", model.epsilon())
        .with("velocity", List.of(model.velocity().x(), model.velocity().y()))
        .with("speeds", model.directions().speeds())
        .with("shares", model.directions().shares())
        .with("azimuths", model.directions().azimuths())
        .withAll(describe(state.space()))
        .with(
            "exact",
            state.exact().map(exact -> List.of(exact.what(), exact.text())).orElse(List.of()));
  }

  @Override
  public State state(JsonObject json, LongFunction<double[]> values) {
    PlaneSpace space = space(json);
    double[] velocity = numbers(json.get("velocity"));
    Directions directions =
        new Directions(
            boxed(numbers(json.get("speeds"))),
            boxed(numbers(json.get("shares"))),
            json.get("azimuths").getAsInt());
    // The flux has no part in what the values mean.
    Model model =
        new Model(
            Kinetics.valueOf(json.get("model").getAsString().toUpperCase(Locale.ROOT)),
            number(json, "epsilon"),
            new Point(velocity[0], velocity[1]),
            FluxChoice.dualPair(Blend.CENTRAL),
            directions);
    JsonArray exact = json.getAsJsonArray("exact");
    return new PlaneState(
        space,
        model,
        values.apply((long) space.pieces().size() * model.fields()),
        0,
        exact.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Formula.of(exact.get(0).getAsString(), exact.get(1).getAsString(), "x", "y", "t")),
        Clock.NONE);
  }

  @Override
  public Row describe(Snapshot snapshot) {
    return new Row()
        .with("has_g", arrays(snapshot).size() > 1)
        .withAll(describe(((PlaneSnapshot) snapshot).space()));
  }

  @Override
  public boolean alike(Snapshot one, Snapshot next) {
    return ((PlaneSnapshot) one).space() == ((PlaneSnapshot) next).space()
        && arrays(one).size() == arrays(next).size();
  }

  @Override
  public List<double[]> arrays(Snapshot snapshot) {
    return ((PlaneSnapshot) snapshot).fields();
  }

  @Override
  public Series series(JsonObject json) {
    PlaneSpace space = space(json);
    return new Series(
        Collections.nCopies(json.get("has_g").getAsBoolean() ? 3 : 1, space.pieces().size()),
        (time, arrays) -> new PlaneSnapshot(time, space, arrays));
  }

  private static Row describe(PlaneSpace space) {
    Grid grid = space.grid();
    return new Row()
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
        .with("shapes", space.mesh().regions().stream().map(PlaneForm::tuple).toList());
  }

  /**
   * Whether it is solid, whether it is the outside, the kind of its shape, and the numbers of that.
   */
  private static List<Object> tuple(Region region) {
    Shape shape =
        region.shape() instanceof Shape.Outside outside ? outside.shape() : region.shape();
    boolean outside = region.shape() instanceof Shape.Outside;
    return shape instanceof Shape.Disc disc
        ? List.of(region.solid(), outside, "disc", List.of(disc.x(), disc.y(), disc.radius()))
        : List.of(
            region.solid(),
            outside,
            "rings",
            ((Shape.Polygon) shape).rings().stream().map(PlaneForm::boxed).toList());
  }

  private static Region region(JsonArray tuple) {
    Shape shape;
    if (tuple.get(2).getAsString().equals("disc")) {
      double[] disc = numbers(tuple.get(3));
      shape = Shape.disc(disc[0], disc[1], disc[2]);
    } else {
      shape =
          new Shape.Polygon(
              tuple.get(3).getAsJsonArray().asList().stream().map(ResumeJson::numbers).toList());
    }
    return new Region(
        tuple.get(1).getAsBoolean() ? Shape.outside(shape) : shape, tuple.get(0).getAsBoolean());
  }

  private PlaneSpace space(JsonObject json) {
    return spaces.computeIfAbsent(
        List.of(json.get("grid"), json.get("degree"), json.get("shapes")),
        key -> {
          double[] g = numbers(json.get("grid"));
          Heap.require("from", 24 * g[4] * g[5]);
          Grid grid =
              new Grid(g[0], g[1], g[2], g[3], (int) g[4], (int) g[5], g[6] == 1, g[7] == 1);
          return new PlaneSpace(
              CutMesh.of(grid, tuples(json, "shapes", PlaneForm::region)),
              Objects.checkIndex(json.get("degree").getAsInt(), 7));
        });
  }

  private static List<Double> boxed(double[] numbers) {
    return DoubleStream.of(numbers).boxed().toList();
  }
}
