package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Monitor;
import telegraph.internal.solver.Summary;
import telegraph.internal.text.Numbers;

/** Finds the {@code lambda} of a stabilization that minimises its worst operator norm over α. */
public final class Tuning {
  private static final double[] ALPHAS = {
    1e-8, 0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.499999
  };
  private static final int SCAN = 12;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Request request;
  private final Registry registry;
  private final Monitor monitor;
  private final TreeMap<Double, Double> worstNorms = new TreeMap<>();

  private Tuning(Request request, Registry registry, Monitor monitor) {
    this.request = request;
    this.registry = registry;
    this.monitor = monitor;
  }

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    Provider provider = settings.provider(Kind.STABILIZATION);
    Setting<?> lambda =
        registry.settings(provider).stream()
            .filter(setting -> setting.name().equals("lambda") && setting.type() == Double.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "stabilization: '" + provider.name() + "' has no setting lambda to tune"));
    double high = lambda.min() < 1 ? Math.min(1, lambda.max()) : lambda.max();
    Tuning tuning = new Tuning(request, registry, monitor);
    double best = tuning.minimum(Math.max(high / 100, lambda.min()), high);
    double spacing = settings.background().spacing();
    List<Row> rows = new ArrayList<>();
    tuning.worstNorms.forEach(
        (value, norm) ->
            rows.add(new Row().with("lambda", value).with("operator_norm", norm / spacing)));
    Chart.Series curve =
        new Chart.Series(
            provider.name() + ", p = " + settings.degree(),
            rows.stream().mapToDouble(row -> row.number("lambda")).toArray(),
            rows.stream().mapToDouble(row -> row.number("operator_norm")).toArray(),
            Chart.Style.LINE_AND_POINTS);
    return new Findings(
        new Row()
            .with("settings", Summary.settings(settings))
            .with("lambda", best)
            .with("operator_norm", tuning.worstNorm(best) / spacing)
            .with("operator_norm_times_dx", tuning.worstNorm(best))
            .with("trials", rows),
        Optional.empty(),
        () ->
            List.of(
                Figure.of(
                    "tune",
                    new Chart(
                        "",
                        Chart.Axis.log("λ"),
                        Chart.Axis.log("worst operator norm over α"),
                        List.of(curve)))));
  }

  /** A coarse scan brackets the minimum, and golden sections close in on it. */
  private double minimum(double low, double high) {
    double ratio = Math.pow(high / low, 1.0 / SCAN);
    for (int k = 0; k <= SCAN; k++) {
      worstNorm(Math.max(low, high / Math.pow(ratio, k)));
      monitor.progress(0.5 * k / SCAN);
    }
    double a = Math.max(low, best() / ratio);
    double b = Math.min(high, best() * ratio);
    double left = b - GOLDEN * (b - a);
    double right = a + GOLDEN * (b - a);
    while (b - a > 1e-3 * b) {
      if (worstNorm(left) < worstNorm(right)) {
        b = right;
        right = left;
        left = b - GOLDEN * (b - a);
      } else {
        a = left;
        left = right;
        right = a + GOLDEN * (b - a);
      }
    }
    return best();
  }

  private double best() {
    return Collections.min(worstNorms.descendingMap().entrySet(), Map.Entry.comparingByValue())
        .getKey();
  }

  /** α = λ is tried too: there the stabilization ends, and the norm has a peak. */
  private double worstNorm(double lambda) {
    return worstNorms.computeIfAbsent(
        lambda,
        value -> {
          monitor.checkpoint();
          Case settings = Case.resolve(request.with("lambda", Numbers.full(value)), registry);
          return DoubleStream.concat(DoubleStream.of(ALPHAS), DoubleStream.of(value))
              .filter(alpha -> alpha < 0.5)
              .map(alpha -> CutProbe.scaledNorm(settings, alpha, registry))
              .max()
              .orElseThrow();
        });
  }
}
