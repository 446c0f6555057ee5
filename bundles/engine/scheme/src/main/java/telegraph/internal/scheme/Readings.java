package telegraph.internal.scheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import telegraph.internal.setup.Quantity;

/**
 * What people read from a state, but for its mass.
 *
 * @param rates such as the outflows, under their keys and in their order; NaN for one that is
 *     infinite
 * @param probes for each field in the model's order, as far as it is probed, its value at each
 *     probe
 * @param regions none without materials or interfaces
 */
public record Readings(Map<String, Double> rates, List<List<Double>> probes, List<Region> regions) {
  /** The rates, and the probes of the main field, under the names that they have in a table. */
  public Map<String, Double> columns(Quantity main) {
    Map<String, Double> columns = new LinkedHashMap<>(rates);
    for (int k = 0; k < probes.get(0).size(); k++) {
      columns.put("probe_" + main.name() + "_" + (k + 1), probes.get(0).get(k));
    }
    return columns;
  }

  /**
   * One row of {@code regions}.
   *
   * @param size its length or area
   * @param values such as {@code mean_rho}; for a solid, {@code outflow}
   */
  public record Region(String name, double size, Map<String, Double> values) {}
}
