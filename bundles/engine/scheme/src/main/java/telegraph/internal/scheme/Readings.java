package telegraph.internal.scheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What people read from a state, but for its mass.
 *
 * @param rates the currents or outflows, {@code absorbed} and {@code emitted}, under their keys and
 *     in their order; none for the paper's problems
 * @param probes ρ at each probe
 * @param regions none without materials or interfaces
 */
public record Readings(Map<String, Double> rates, List<Double> probes, List<Region> regions) {
  /** The rates and the probes, under the names that they have in a table. */
  public Map<String, Double> columns() {
    Map<String, Double> columns = new LinkedHashMap<>(rates);
    for (int k = 0; k < probes.size(); k++) {
      columns.put("probe_rho_" + (k + 1), probes.get(k));
    }
    return columns;
  }

  /**
   * One row of {@code regions}.
   *
   * @param size its length or area
   * @param values {@code mean_rho}, {@code absorbed} and {@code emitted}; for a solid, {@code
   *     outflow}
   */
  public record Region(String name, double size, Map<String, Double> values) {}
}
