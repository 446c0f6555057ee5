package telegraph.internal.saved;

import static telegraph.internal.saved.ResumeJson.number;
import static telegraph.internal.saved.ResumeJson.numbers;
import static telegraph.internal.saved.ResumeJson.tuples;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.model.Mode;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Quantity;

/** Saves what lies on a line. */
final class LineForm implements SavedForm {
  @Override
  public Row describe(State saved) {
    LineState state = (LineState) saved;
    return new Row()
        .with("model", state.model().name())
        .with("epsilon", state.model().epsilon())
        .with("velocity", state.model().velocity())
        .with("ordinates", state.model().ordinates().map(LineForm::pairs).orElse(List.of()))
        .withAll(of(state.space()))
        .with("exact_time", state.exact().time())
        .with("exact_unknown", state.exact().whyUnknown())
        .with(
            "exact_modes",
            state.exact().modes().stream()
                .map(m -> List.of(m.n(), m.rhoCos(), m.rhoSin(), m.gCos(), m.gSin()))
                .toList());
  }

  @Override
  public State state(
      JsonObject json, double time, Clock clock, Function<long[], List<double[]>> numbers) {
    List<double[]> pairs =
        json.has("ordinates") ? tuples(json, "ordinates", ResumeJson::numbers) : List.of();
    Model model =
        Model.named(
            json.get("model").getAsString(),
            number(json, "epsilon"),
            number(json, "velocity"),
            pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    Ordinates.of(
                        pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
                        pairs.stream().mapToDouble(pair -> pair[1]).toArray())));

    List<Mode> modes =
        tuples(
            json,
            "exact_modes",
            tuple -> {
              double[] v = ResumeJson.numbers(tuple);
              return new Mode((int) v[0], v[1], v[2], v[3], v[4]);
            });
    ExactSolution exact =
        new ExactSolution(
            number(json, "exact_time"), modes, json.get("exact_unknown").getAsString());
    Space space = space(json);
    return new LineState(
        space,
        model,
        numbers.apply(new long[] {(long) space.size() * model.fields()}).get(0),
        time,
        exact,
        clock);
  }

  @Override
  public Row describe(Snapshot snapshot) {
    return of(((LineSnapshot) snapshot).space());
  }

  @Override
  public boolean shareTheirSpace(Snapshot one, Snapshot next) {
    return ((LineSnapshot) one).space().equals(((LineSnapshot) next).space());
  }

  @Override
  public Series series(JsonObject json, List<Quantity> fields) {
    Space space = space(json);
    return new Series(
        space.size(),
        fields.size(),
        (time, arrays) -> new LineSnapshot(time, space, fields, arrays));
  }

  private static Row of(Space space) {
    Mesh mesh = space.mesh();
    Quadrature basis = space.basis();
    return new Row()
        .with("left", mesh.left())
        .with("right", mesh.right())
        .with("cells", mesh.backgroundCells())
        .with(
            "splits",
            mesh.splits().stream().map(split -> List.of(split.cell(), split.fractions())).toList())
        .with("nodes", IntStream.range(0, basis.size()).mapToObj(basis::node).toList())
        .with("weights", IntStream.range(0, basis.size()).mapToObj(basis::weight).toList());
  }

  /** Enough to read values on it; walls and interfaces come from the settings. */
  private static Space space(JsonObject json) {
    Mesh mesh =
        Mesh.uniform(number(json, "left"), number(json, "right"), json.get("cells").getAsInt())
            .withSplits(
                tuples(
                    json,
                    "splits",
                    t ->
                        new Mesh.Split(
                            t.get(0).getAsInt(),
                            DoubleStream.of(ResumeJson.numbers(t.get(1))).boxed().toList())));
    return Space.of(
        mesh,
        Quadrature.of(
            ResumeJson.numbers(json.get("nodes")), ResumeJson.numbers(json.get("weights"))));
  }

  private static List<List<Double>> pairs(Ordinates set) {
    return IntStream.range(0, set.size())
        .mapToObj(k -> List.of(set.velocity(k), set.weight(k)))
        .toList();
  }
}
