package telegraph.internal.solver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import telegraph.internal.scheme.Readings;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Case;

/** The result of a simulation, under the keys that scripts rely on. */
public final class Summary {
  private Summary() {}

  public static Map<String, @Nullable Object> of(Simulation simulation) {
    State state = simulation.state();
    History history = simulation.history();
    History.Effort effort = history.effort();
    History.Sample first = simulation.isSteady() ? null : history.samples().get(0);
    State.Errors errors = state.errors().orElse(null);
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
    values.put("error_l2_rho", errors == null ? null : errors.l2Rho());
    values.put(
        "error_l2_g", errors == null || errors.l2G().isEmpty() ? null : errors.l2G().getAsDouble());
    values.put("error_max_rho", errors == null ? null : errors.maxRho());
    values.put("mass_initial", first == null ? null : first.mass());
    values.put("mass_final", history.latest().mass());
    values.put("energy_initial", first == null ? null : first.energy());
    values.put("energy_final", history.latest().energy());
    values.put("solve_seconds", effort.seconds());
    values.put("check_seconds", simulation.verdict().seconds());
    values.put("steps_per_leap", effort.method().leap());
    boolean idle = effort.steps() == 0 && !simulation.isSteady();
    values.put("kernel", idle ? null : effort.method().kernel());
    values.put("stepper", idle ? null : effort.method().stepper());
    values.put("error_l2_rho_fine", errors == null ? null : state.fineError(errors));
    values.putAll(simulation.scheme().meshResults());
    Readings readings = simulation.scheme().readings(state);
    values.putAll(readings.rates());
    if (!readings.probes().isEmpty()) {
      values.put("probe_rho", readings.probes());
    }
    Verdict verdict = simulation.verdict();
    boolean wanted = simulation.settings().isChecked();
    values.put("resolved", wanted ? verdict.isResolved().orElse(null) : null);
    verdict.estimate().ifPresent(estimate -> values.put("estimated_error", estimate.error()));
    if (!readings.regions().isEmpty()) {
      values.put("regions", readings.regions().stream().map(Summary::row).toList());
    }
    return values;
  }

  /** Numbers stay numbers, and paths become text. */
  public static Map<String, Object> settings(Case settings) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, Object> setting : settings.values().entrySet()) {
      Object value = setting.getValue();
      values.put(setting.getKey(), value instanceof Path ? value.toString() : value);
    }
    return values;
  }

  private static Map<String, Object> row(Readings.Region region) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", region.name());
    row.put("size", region.size());
    row.putAll(region.values());
    return row;
  }
}
