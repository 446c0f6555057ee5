package telegraph.internal.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Request;
import telegraph.internal.study.Parallel;

/** What every experiment needs. */
record PaperSetup(Registry registry, Monitor monitor, int threads) {
  /** The cuts of the condition table and of the implicit runs. */
  static final String SIX_CUTS = "cuts=2:1e-3,5:0.4,7:1e-7,10:0.25,15:0.49,20:0.1";

  static final List<String> FLUXES = List.of("alternating", "central");
  static final List<String> VARIANTS = List.of("background", "unstabilized", "DoD");

  /** λ by flux and degree, from the authors' scripts. */
  private static final double[][] LAMBDA = {
    {1, 0.511, 0.337, 0.247, 0.183, 0.148}, {1, 0.563, 0.365, 0.264, 0.191, 0.150}
  };

  Request request(String words) {
    return Request.of(words + " threads=" + threads);
  }

  <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return Parallel.map(items, threads, monitor, work);
  }

  /** The settings of one of the {@link #VARIANTS}. */
  static String variant(String variant, String flux, int degree) {
    return "flux="
        + flux
        + " degree="
        + degree
        + " "
        + switch (variant) {
          case "background" -> "cuts=none stabilization=none";
          case "unstabilized" -> SIX_CUTS + " stabilization=none";
          default -> SIX_CUTS + " lambda=" + LAMBDA[FLUXES.indexOf(flux)][degree];
        };
  }

  /** The rows that have this value, by the label that each gets. */
  static Map<List<String>, List<Row>> curves(
      List<Row> rows, String key, Object value, Function<Row, String> label) {
    return rows.stream()
        .filter(row -> value.equals(row.get(key)))
        .collect(
            Collectors.groupingBy(
                label.andThen(List::of), LinkedHashMap::new, Collectors.toList()));
  }
}
