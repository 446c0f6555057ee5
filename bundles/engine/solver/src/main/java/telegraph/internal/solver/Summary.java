package telegraph.internal.solver;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import telegraph.api.Mesh;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Measures;
import telegraph.internal.line.state.Probes;
import telegraph.internal.settings.Case;

/** The result of a simulation, under the keys that scripts rely on. */
public final class Summary {
  private Summary() {}

  public static Map<String, @Nullable Object> of(Simulation simulation) {
    LineState state = simulation.state();
    History history = simulation.history();
    History.Effort effort = history.effort();
    History.Sample first = simulation.isSteady() ? null : history.samples().get(0);
    Measures.Errors errors = Measures.errors(state).orElse(null);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("settings", settings(simulation.scheme().settings()));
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
    values.put("steps_per_leap", effort.way().leap());
    boolean idle = effort.steps() == 0 && !simulation.isSteady();
    values.put("kernel", idle ? null : effort.way().kernel());
    values.put("stepper", idle ? null : effort.way().stepper());
    values.put("error_l2_rho_fine", errors == null ? null : Measures.fineError(state));
    values.put("smallest_fraction", smallestFraction(state.space().mesh()));
    addReadings(values, simulation.scheme(), state);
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

  /** α of the smallest cell. */
  public static double smallestFraction(Mesh mesh) {
    double smallest = 1;
    for (Mesh.Split split : mesh.splits()) {
      smallest = Math.min(smallest, Collections.min(split.fractions()));
    }
    return smallest;
  }

  private static void addReadings(
      Map<String, @Nullable Object> values, LineScheme scheme, LineState state) {
    if (scheme.problem().goesPastThePaper()) {
      Balance balance = Balance.of(scheme, state);
      if (!balance.currents().isEmpty()) {
        values.put("current_left", balance.currents().get(0));
        values.put("current_right", balance.currents().get(1));
      }
      values.put("absorbed", balance.absorbed());
      values.put("emitted", balance.emitted());
    }
    if (!scheme.problem().probes().isEmpty()) {
      double[] rho = state.field(0);
      values.put(
          "probe_rho",
          scheme.problem().probes().stream().map(x -> Probes.at(state.space(), rho, x)).toList());
    }
  }
}
