package telegraph.internal.solver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import telegraph.internal.settings.Case;
import telegraph.internal.state.Measures;
import telegraph.internal.state.State;

/** The result of a simulation, under the keys that scripts rely on. */
public final class Summary {
  private Summary() {}

  public static Map<String, @Nullable Object> of(Simulation simulation) {
    State state = simulation.state();
    History history = simulation.history();
    History.Effort effort = history.effort();
    Measures.Errors errors = Measures.errors(state).orElse(null);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("settings", settings(simulation.scheme().settings()));
    values.put("unknowns", simulation.scheme().unknowns());
    values.put("steps", effort.steps());
    values.put("dt", effort.steps() == 0 ? null : effort.dt());
    values.put("time", state.time());
    values.put("error_l2_rho", errors == null ? null : errors.l2Rho());
    values.put("error_l2_g", errors == null || !state.physics().hasG() ? null : errors.l2G());
    values.put("error_max_rho", errors == null ? null : errors.maxRho());
    values.put("mass_initial", history.samples().get(0).mass());
    values.put("mass_final", history.latest().mass());
    values.put("energy_initial", history.samples().get(0).energy());
    values.put("energy_final", history.latest().energy());
    values.put("solve_seconds", effort.seconds());
    values.put("steps_per_leap", effort.leap());
    values.put("kernel", effort.steps() == 0 ? null : effort.kernel());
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
}
