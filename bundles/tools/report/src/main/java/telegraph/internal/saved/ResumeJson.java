package telegraph.internal.saved;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Clock;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.scheme.State;
import telegraph.internal.solver.History;
import telegraph.internal.solver.Simulation;
import telegraph.internal.stepper.StepMethod;
import telegraph.internal.text.TextFile;

/** The keys of {@code resume.json}, spelled out so that no renaming in the code changes them. */
final class ResumeJson {
  static final String FILE = "resume.json";

  private ResumeJson() {}

  static Row of(Simulation simulation, SavedForm form) {
    State state = simulation.state();
    History history = simulation.history();
    History.Effort effort = history.effort();
    Clock clock = state instanceof LinearState linear ? linear.clock() : Clock.NONE;
    return new Row()
        .with("time", state.time())
        .withAll(form.describe(state))
        .with(
            "doubts",
            simulation.verdict().doubts().stream()
                .map(doubt -> List.of(doubt.cause(), doubt.remedy()))
                .toList())
        .with("steps", effort.steps())
        .with("seconds", effort.seconds())
        .with("dt", effort.dt())
        .with("leap", effort.method().leap())
        .with("kernel", effort.method().kernel())
        .with("stepper", effort.method().stepper())
        .with("clock", List.of(clock.origin(), clock.dt(), clock.count()))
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

  static State state(JsonObject json, SavedForm form, Function<long[], List<double[]>> numbers) {
    double[] clock = json.has("clock") ? numbers(json.get("clock")) : new double[3];
    return form.state(
        json, number(json, "time"), new Clock(clock[0], clock[1], (long) clock[2]), numbers);
  }

  /** Those that no later step mends. */
  static List<Doubt> doubts(JsonObject json) {
    return json.has("doubts")
        ? tuples(json, "doubts", t -> new Doubt(t.get(0).getAsString(), t.get(1).getAsString()))
        : List.of();
  }

  static History history(JsonObject json, List<Snapshot> snapshots) {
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

  static double number(JsonObject json, String key) {
    return json.get(key).getAsDouble();
  }

  static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  static <T> List<T> tuples(JsonObject json, String key, Function<JsonArray, T> reader) {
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

  static JsonObject read(Path file) {
    return JsonParser.parseString(TextFile.read(file, TextFile.LARGE_MEGABYTES)).getAsJsonObject();
  }
}
