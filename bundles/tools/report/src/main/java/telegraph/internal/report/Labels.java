package telegraph.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the keys of settings and results are called on an axis, and in a paper. */
public final class Labels {
  /** The result α, by which a study names the values of the settings in {@link #CUTS}. */
  public static final String FRACTION = "smallest_fraction";

  public static final Set<String> CUTS = Set.of("cuts", "cuts-file", "holes", "inside");

  /** Key, words and LaTeX. */
  private static final Map<String, List<String>> KNOWN =
      """
      epsilon|ε|$\\varepsilon$
      degree|degree p|$p$
      lambda|λ|$\\lambda$
      cells|background cells|cells
      dt|step Δt|$\\Delta t$
      end|final time|$T$
      current_left|current at the left wall|$j_\\mathrm{left}$
      current_right|current at the right wall|$j_\\mathrm{right}$
      mass_final|final mass|mass
      energy_final|final energy|energy
      smallest_fraction|size α of the smallest piece|$\\alpha_{\\min}$
      stable_dt|largest stable step|stable $\\Delta t$
      auto_dt|step of dt=auto|automatic $\\Delta t$
      condition|condition number|$\\kappa$
      operator_norm|norm of the operator|$\\|L\\|$
      spectral_abscissa|greatest real part of an eigenvalue|$\\max\\mathrm{Re}\\,\\lambda$
      distance|L² distance to the heat scheme|distance
      solve_seconds|seconds|seconds
      """
          .lines()
          .map(line -> List.of(line.split("(?<!\\\\)\\|")))
          .collect(Collectors.toMap(line -> line.get(0), line -> line));

  /** The same for the keys of any field F, whose symbol stands for the F in the words. */
  private static final List<List<String>> OF_FIELDS =
      List.of(
          List.of(
              "error_l2_F_fine",
              "L² error of F, between the nodes too",
              "$\\|F-F_h\\|_\\mathrm{fine}$"),
          List.of("error_l2_F", "L² error of F", "$\\|F-F_h\\|$"),
          List.of("error_l1_F", "L¹ error of F", "$\\|F-F_h\\|_1$"),
          List.of("error_max_F", "largest error of F", "$\\|F-F_h\\|_\\infty$"),
          List.of("difference_F", "L² difference of successive F", "$\\|\\delta F\\|$"),
          List.of("order_(?:l1_|max_)?F", "order of F", "order"),
          List.of("probe_F_(\\d+)", "F at probe N", "$F(x_{N})$"),
          List.of("min_F", "least F", "$\\min F$"),
          List.of("max_F", "greatest F", "$\\max F$"));

  private Labels() {}

  /** For an axis. */
  public static String words(String key) {
    List<String> known = KNOWN.get(key);
    return known != null
        ? known.get(1)
        : ofField(key, 1, name -> name.equals("rho") ? "ρ" : name).orElse(key.replace('_', ' '));
  }

  /** For a title, before a value. */
  public static String symbol(String key) {
    return Map.of("epsilon", "ε", "degree", "p", "lambda", "λ", "dt", "Δt").getOrDefault(key, key);
  }

  /** A setting with its value, for a legend. */
  public static String phrase(String key, String value) {
    return switch (key) {
      case "model", "stabilization", "tableau", "basis", "mesh" ->
          value.equals("none") ? "no " + key : value;
      case "cells", "steps", "ordinates", "flux", "stepping", "velocities" -> value + " " + key;
      default ->
          value.equals("none")
              ? "no " + key
              : symbol(key).replace('-', ' ') + " = " + withPower(value);
    };
  }

  /** 2.5e-8 as 2.5·10⁻⁸; any other text stays. */
  public static String withPower(String value) {
    Matcher number = Pattern.compile("(-?[\\d.]+)[eE]\\+?(-?\\d+)").matcher(value);
    if (!number.matches()) {
      return value;
    }
    StringBuilder text =
        new StringBuilder(number.group(1).equals("1") ? "10" : number.group(1) + "·10");
    number
        .group(2)
        .chars()
        .forEach(sign -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))));
    return text.toString();
  }

  static Optional<String> latex(String key) {
    return Optional.ofNullable(KNOWN.get(key))
        .map(known -> known.get(2))
        .or(
            () ->
                ofField(
                    key,
                    2,
                    name ->
                        name.equals("rho")
                            ? "\\rho"
                            : name.length() == 1 ? name : "\\mathrm{" + name + "}"))
        .map(set -> set.replace("delta \\", "delta\\"));
  }

  private static Optional<String> ofField(String key, int column, UnaryOperator<String> symbol) {
    for (List<String> pattern : OF_FIELDS) {
      Matcher match = Pattern.compile(pattern.get(0).replace("F", "([a-z]+)")).matcher(key);
      if (match.matches()) {
        return Optional.of(
            pattern
                .get(column)
                .replace("N", match.group(match.groupCount()))
                .replace("F", symbol.apply(match.group(1))));
      }
    }
    return Optional.empty();
  }
}
