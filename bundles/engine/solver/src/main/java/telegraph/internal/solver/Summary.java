package telegraph.internal.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.State;
import telegraph.internal.scheme.Surface;
import telegraph.internal.settings.Case;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Quantity;

/** The result of a simulation, under the keys that scripts rely on. */
public final class Summary {
  private Summary() {}

  public static Map<String, @Nullable Object> of(Simulation simulation) {
    State state = simulation.state();
    History history = simulation.history();
    History.Effort effort = history.effort();
    History.Sample first = simulation.isSteady() ? null : history.samples().get(0);
    List<State.Errors> errors = state.errors();
    Descriptor model = simulation.setup().model();
    List<Quantity> fields = model.fields();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    Map<String, Object> settings = settings(simulation.settings());
    simulation
        .verdict()
        .estimate()
        .ifPresent(estimate -> settings.put("tolerance", estimate.tolerance()));
    values.put("settings", settings);
    values.put("unknowns", simulation.scheme().unknowns());
    values.put("steps", effort.steps());
    values.put("dt", effort.steps() == 0 ? null : effort.dt());
    values.put("time", simulation.isSteady() ? null : state.time());
    for (int k = 0; k < fields.size(); k++) {
      values.put("error_l2_" + fields.get(k).name(), k < errors.size() ? errors.get(k).l2() : null);
    }
    values.put("error_max_" + model.main().name(), errors.isEmpty() ? null : errors.get(0).max());
    values.put(model.words().total() + "_initial", first == null ? null : first.mass());
    values.put(model.words().total() + "_final", history.latest().mass());
    model
        .words()
        .norm()
        .ifPresent(
            norm -> {
              values.put(norm + "_initial", first == null ? null : first.energy());
              values.put(norm + "_final", history.latest().energy());
            });
    values.put("solve_seconds", effort.seconds());

    values.put("steps_per_leap", effort.method().leap());
    boolean idle = effort.steps() == 0 && !simulation.isSteady();
    values.put("kernel", idle ? null : effort.method().kernel());
    values.put("stepper", idle ? null : effort.method().stepper());
    values.put(
        "error_l2_" + model.main().name() + "_fine",
        errors.isEmpty() ? null : state.fineError(errors.get(0)));
    values.putAll(simulation.scheme().meshResults());
    Readings readings = simulation.scheme().readings(state);
    readings.rates().forEach((key, rate) -> values.put(key, finite(rate)));
    values.putAll(simulation.scheme().counts(state));
    for (int k = 0; k < readings.probes().size() && !readings.probes().get(k).isEmpty(); k++) {
      values.put("probe_" + fields.get(k).name(), readings.probes().get(k));
    }
    Verdict verdict = simulation.verdict();
    boolean wanted = simulation.settings().isChecked();
    values.put("resolved", wanted ? verdict.isResolved().orElse(null) : null);
    verdict.estimate().ifPresent(estimate -> values.put("estimated_error", estimate.error()));
    extremes(simulation).forEach((key, extreme) -> values.put(key, extreme.value()));
    values.put("error_l1_" + model.main().name(), null);
    for (int k = 0; k < errors.size(); k++) {
      values.put("error_l1_" + fields.get(k).name(), errors.get(k).l1());
      values.put("error_max_" + fields.get(k).name(), errors.get(k).max());
    }
    values.put("check_seconds", verdict.seconds());
    if (!readings.regions().isEmpty()) {
      values.put("regions", readings.regions().stream().map(Summary::row).toList());
    }
    List<Surface> walls = simulation.scheme().surfaces(state);
    if (!walls.isEmpty()) {
      values.put("walls", walls.stream().map(wall -> row(wall, model.main())).toList());
    }
    return values;
  }

  /** The least and the greatest value of each field, under their keys. */
  public static Map<String, Extreme> extremes(Simulation simulation) {
    Map<String, Extreme> extremes = new LinkedHashMap<>();
    for (Quantity field : simulation.setup().model().fields()) {
      for (int sign : List.of(-1, 1)) {
        simulation
            .scheme()
            .extreme(simulation.state(), field, sign)
            .ifPresent(found -> extremes.put((sign < 0 ? "min_" : "max_") + field.name(), found));
      }
    }
    return extremes;
  }

  /** The keys of the numbers that a run of a model may give. */
  public static List<String> keys(Descriptor model) {
    List<String> keys =
        new ArrayList<>(
            List.of(
                "unknowns",
                "steps",
                "dt",
                "time",
                "pieces",
                "levels",
                "smallest_fraction",
                "estimated_error",
                "solve_seconds",
                "check_seconds",
                "steps_per_leap"));
    keys.add("error_l2_" + model.main().name() + "_fine");
    for (Quantity field : model.fields()) {
      Stream.of("error_l1_", "error_l2_", "error_max_", "probe_", "min_", "max_")
          .forEach(start -> keys.add(start + field.name()));
    }
    Stream.concat(Stream.of(model.words().total()), model.words().norm().stream())
        .forEach(total -> keys.addAll(List.of(total + "_initial", total + "_final")));
    keys.addAll(model.words().rates());
    return keys;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  /** Numbers stay numbers, and paths become text. */
  public static Map<String, Object> settings(Case settings) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, Object> setting : settings.values().entrySet()) {
      Object value = setting.getValue();
      values.put(setting.getKey(), value instanceof Path ? value.toString() : value);
    }
    values.remove("tree"); // thousands of digits, which only the saved case needs

    return values;
  }

  private static Map<String, @Nullable Object> row(Readings.Region region) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("name", region.name());
    row.put("size", region.size());
    region.values().forEach((key, value) -> row.put(key, finite(value)));
    return row;
  }

  private static Map<String, @Nullable Object> row(Surface wall, Quantity field) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("name", wall.name());
    row.put("size", wall.size());
    row.put("outflow", finite(wall.outflow()));
    row.put("mean_" + field.name(), wall.mean());
    for (String end : List.of("min_", "max_")) {
      Extreme extreme = end.equals("min_") ? wall.least() : wall.greatest();
      row.put(end + field.name(), extreme.value());
      for (int axis = 0; axis < extreme.place().size(); axis++) {
        row.put(end + "at_" + "xy".charAt(axis), extreme.place().get(axis));
      }
    }
    return row;
  }
}
