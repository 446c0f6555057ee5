package telegraph.internal.saved;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import telegraph.internal.solver.History;
import telegraph.internal.stepper.StepMethod;

/** The keys of {@code resume.json}, spelled out so that no renaming in the code changes them. */
final class ResumeJson {
  private ResumeJson() {}

  static Row of(LineState state, History history) {

    History.Effort effort = history.effort();
    return new Row()
        .with("time", state.time())
        .with("model", state.model().name())
        .with("epsilon", state.model().epsilon())
        .with("velocity", state.model().velocity())
        .with("ordinates", state.model().ordinates().map(ResumeJson::pairs).orElse(List.of()))
        .withAll(of(state.space()))
        .with("exact_time", state.exact().time())
        .with("exact_unknown", state.exact().whyUnknown())
        .with(
            "exact_modes",
            state.exact().modes().stream()
                .map(m -> List.of(m.n(), m.rhoCos(), m.rhoSin(), m.gCos(), m.gSin()))
                .toList())
        .with("steps", effort.steps())
        .with("seconds", effort.seconds())
        .with("dt", effort.dt())
        .with("leap", effort.method().leap())
        .with("kernel", effort.method().kernel())
        .with("stepper", effort.method().stepper())
        .with("clock", List.of(state.clock().origin(), state.clock().dt(), state.clock().count()))
        .with(
            "schemes",
            history.schemes().stream()
                .map(p -> List.of(p.since(), p.settings(), p.bundles()))
                .toList())
        .with(
            "samples",
            history.samples().stream()
                .map(
                    s ->
                        Arrays.asList(
                            s.time(), s.mass(), s.energy(), s.error(), s.scheme(), s.readings()))
                .toList());
  }

  static Row of(Space space) {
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
  static Space space(JsonObject json) {
    Mesh mesh =
        Mesh.uniform(number(json, "left"), number(json, "right"), json.get("cells").getAsInt())
            .withSplits(
                tuples(
                    json,
                    "splits",
                    t ->
                        new Mesh.Split(
                            t.get(0).getAsInt(),
                            DoubleStream.of(numbers(t.get(1))).boxed().toList())));
    return Space.of(mesh, Quadrature.of(numbers(json.get("nodes")), numbers(json.get("weights"))));
  }

  /** The state, still without its values. */
  static LineState state(JsonObject json) {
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
    double[] clock = json.has("clock") ? numbers(json.get("clock")) : new double[3];
    List<Mode> modes =
        tuples(
            json,
            "exact_modes",
            tuple -> {
              double[] v = numbers(tuple);
              return new Mode((int) v[0], v[1], v[2], v[3], v[4]);
            });
    ExactSolution exact =
        new ExactSolution(
            number(json, "exact_time"), modes, json.get("exact_unknown").getAsString());
    return new LineState(
        space(json),
        model,
        new double[0],
        number(json, "time"),
        exact,
        new Clock(clock[0], clock[1], (long) clock[2]));
  }

  static History history(JsonObject json, List<LineSnapshot> snapshots) {
    List<History.Period> schemes =
        tuples(
            json,
            "schemes",
            t ->
                new History.Period(
                    t.get(0).getAsDouble(), t.get(1).getAsString(), t.get(2).getAsString()));
    List<History.Sample> samples =
        tuples(
            json,
            "samples",
            t ->
                new History.Sample(
                    t.get(0).getAsDouble(),
                    t.get(1).getAsDouble(),
                    t.get(2).getAsDouble(),
                    t.get(3).isJsonNull() ? null : t.get(3).getAsDouble(),
                    Objects.checkIndex(t.get(4).getAsInt(), schemes.size()),
                    t.size() > 5 ? readings(t.get(5).getAsJsonObject()) : Map.of()));
    return new History(
        samples,
        schemes,
        List.copyOf(snapshots),
        new History.Effort(
            json.get("steps").getAsLong(),
            number(json, "seconds"),
            number(json, "dt"),
            method(json)));
  }

  /** Version 1 names no stepper. */
  private static StepMethod method(JsonObject json) {
    long leap = json.get("leap").getAsLong();
    String kernel = json.get("kernel").getAsString();
    String implied = kernel.equals("band-lu") ? "implicit" : leap > 1 ? "leaps" : "steps";
    return new StepMethod(
        json.has("stepper") ? json.get("stepper").getAsString() : implied, leap, kernel);
  }

  private static List<List<Double>> pairs(Ordinates set) {
    return IntStream.range(0, set.size())
        .mapToObj(k -> List.of(set.velocity(k), set.weight(k)))
        .toList();
  }

  private static double number(JsonObject json, String key) {
    return json.get(key).getAsDouble();
  }

  static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  private static <T> List<T> tuples(JsonObject json, String key, Function<JsonArray, T> reader) {
    return json.getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonArray)
        .map(reader)
        .toList();
  }

  private static Map<String, Double> readings(JsonObject json) {
    Map<String, Double> readings = new LinkedHashMap<>();
    json.asMap()
        .forEach(
            (key, value) ->
                readings.put(key, value.isJsonNull() ? Double.NaN : value.getAsDouble()));
    return readings;
  }
}
