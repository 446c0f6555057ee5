package telegraph.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the keys of settings and results are called on an axis, and in a paper. */
public final class Labels {
  /** Key, words and LaTeX. */
  private static final Map<String, List<String>> KNOWN =
      """
      epsilon|ε|$\\varepsilon$
      degree|degree p|$p$
      lambda|λ|$\\lambda$
      cells|background cells|cells
      dt|step Δt|$\\Delta t$
      end|final time|$T$
      error_l2_rho|L² error of ρ|$\\|\\rho-\\rho_h\\|$
      error_l2_rho_fine|L² error of ρ, between the nodes too|$\\|\\rho-\\rho_h\\|_\\mathrm{fine}$
      error_l2_g|L² error of g|$\\|g-g_h\\|$
      error_max_rho|largest error of ρ|$\\|\\rho-\\rho_h\\|_\\infty$
      difference_rho|L² difference of successive ρ|$\\|\\delta\\rho\\|$
      difference_g|L² difference of successive g|$\\|\\delta g\\|$
      order_rho|order of ρ|order
      order_g|order of g|order
      current_left|current at the left wall|$j_\\mathrm{left}$
      current_right|current at the right wall|$j_\\mathrm{right}$
      mass_final|final mass|mass
      energy_final|final energy|energy
      smallest_fraction|size α of the smallest piece|$\\alpha_{\\min}$
      stable_dt|largest stable step|stable $\\Delta t$
      auto_dt|step of dt=auto|automatic $\\Delta t$
      condition|condition number|$\\kappa$
      distance|L² distance to the heat scheme|distance
      solve_seconds|seconds|seconds
      """
          .lines()
          .map(line -> List.of(line.split("(?<!\\\\)\\|")))
          .collect(Collectors.toMap(line -> line.get(0), line -> line));

  private Labels() {}

  /** For an axis. */
  public static String words(String key) {
    List<String> known = KNOWN.get(key);
    return known != null
        ? known.get(1)
        : key.replaceFirst("^probe_rho_?", "ρ at probe ").replace('_', ' ').strip();
  }

  /** For a title, before a value. */
  public static String symbol(String key) {
    return Map.of("epsilon", "ε", "degree", "p", "lambda", "λ", "dt", "Δt").getOrDefault(key, key);
  }

  static Optional<String> latex(String key) {
    return key.matches("probe_rho_\\d+")
        ? Optional.of("$\\rho(x_{" + key.substring("probe_rho_".length()) + "})$")
        : Optional.ofNullable(KNOWN.get(key)).map(known -> known.get(2));
  }
}
