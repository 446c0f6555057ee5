package telegraph.internal.saved;

import static telegraph.internal.saved.ResumeJson.number;
import static telegraph.internal.saved.ResumeJson.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.internal.formula.Formula;
import telegraph.internal.plane.model.Directions;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.FieldState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.problem.Point;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Quantity;

/**
 * Saves what lies on pieces. A state of a model that is not kinetic is kept as its numbers and its
 * fields, so the model need not be there to read it.
 */
final class PlaneForm implements SavedForm {
  private final SavedSpaces spaces = new SavedSpaces();

  @Override
  public Row describe(State saved) {
    if (!(saved instanceof PlaneState state)) {
      return describe(saved.snapshot())
          .with("fields", SavedForm.tuples(saved.snapshot().quantities()))
          .with("unknowns", saved.values().length)
          .with("total", saved.mass());
    }
    Model model = state.model();
    return new Row()
        .with("model", model.name())
        .with("epsilon", model.epsilon())
        .with("velocity", List.of(model.velocity().x(), model.velocity().y()))
        .with("speeds", model.directions().speeds())
        .with("shares", model.directions().shares())
        .with("azimuths", model.directions().azimuths())
        .withAll(SavedSpaces.describe(state.space()))
        .with(
            "exact",
            state.exact().map(exact -> List.of(exact.what(), exact.text())).orElse(List.of()));
  }

  @Override
  public List<double[]> numbers(State state) {
    return state instanceof PlaneState
        ? List.of(state.values())
        : Stream.concat(Stream.of(state.values()), state.snapshot().components().stream()).toList();
  }

  @Override
  public State state(
      JsonObject json, double time, Clock clock, Function<long[], List<double[]>> numbers) {
    if (json.has("fields")) {
      Series series = series(json, SavedForm.fields(json));
      long[] lengths =
          LongStream.rangeClosed(0, series.components())
              .map(k -> k == 0 ? json.get("unknowns").getAsLong() : series.length())
              .toArray();
      List<double[]> arrays = numbers.apply(lengths);
      return new FieldState(
          (PlaneSnapshot) series.maker().apply(time, arrays.subList(1, arrays.size())),
          arrays.get(0),
          number(json, "total"),
          List.of());
    }
    PlaneSpace space = spaces.space(json);
    double[] velocity = ResumeJson.numbers(json.get("velocity"));
    Directions directions =
        new Directions(
            SavedSpaces.boxed(ResumeJson.numbers(json.get("speeds"))),
            SavedSpaces.boxed(ResumeJson.numbers(json.get("shares"))),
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
        numbers.apply(new long[] {(long) space.pieces().size() * model.fields()}).get(0),
        time,
        exact.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Formula.of(exact.get(0).getAsString(), exact.get(1).getAsString(), "x", "y", "t")),
        clock);
  }

  @Override
  public Row describe(Snapshot snapshot) {
    return SavedSpaces.describe(((PlaneSnapshot) snapshot).space());
  }

  @Override
  public boolean shareTheirSpace(Snapshot one, Snapshot next) {
    return ((PlaneSnapshot) one).space() == ((PlaneSnapshot) next).space();
  }

  @Override
  public Series series(JsonObject json, List<Quantity> fields) {
    PlaneSpace space = spaces.space(json);
    return new Series(
        space.pieces().size(),
        fields.stream().mapToInt(field -> field.components(space.mesh().dimension())).sum(),
        (time, arrays) -> new PlaneSnapshot(time, space, fields, arrays));
  }
}
