package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Numbers;

/** Finds the {@code lambda} of a stabilization that minimises its worst operator norm over α. */
public final class Tuning {
  private static final double[] ALPHAS = {
    1e-8, 0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.499999
  };

  private Tuning() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    if (Kinetics.named(settings.setup().model().name()).isEmpty()) {
      throw Composer.notFor("tune", settings.setup().model());
    }
    Provider provider = settings.setup().provider(Kind.STABILIZATION);
    Setting<?> lambda =
        registry.settings(provider).stream()
            .filter(setting -> setting.name().equals("lambda") && setting.type() == Double.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "stabilization: '" + provider.name() + "' has no setting lambda to tune"));
    Search search = new Search(value -> worstNorm(value, request, registry), monitor);
    double best = search.minimum(lambda.min(), lambda.max());
    double least = Objects.requireNonNull(search.values().get(best));
    double spacing = settings.setup().spacing();
    List<Row> rows = new ArrayList<>();
    search
        .values()
        .forEach(
            (value, norm) ->
                rows.add(new Row().with("lambda", value).with("operator_norm", norm / spacing)));
    Chart.Series curve =
        new Chart.Series(
            provider.name()
                + ", "
                + settings.setup().provider(Kind.FLUX).name()
                + ", p = "
                + settings.setup().degree(),
            rows.stream().mapToDouble(row -> row.number("lambda")).toArray(),
            rows.stream().mapToDouble(row -> row.number("operator_norm")).toArray(),
            Chart.Style.LINE_AND_POINTS);
    return new Findings(
        new Row()
            .with("settings", Summary.settings(settings))
            .with("lambda", best)
            .with("operator_norm", least / spacing)
            .with("operator_norm_times_dx", least)
            .with("trials", rows),
        Optional.empty(),
        () ->
            List.of(
                Figure.of(
                    "tune",
                    new Chart(
                        "",
                        new Chart.Axis("λ", search.values().firstKey() > 0),
                        Chart.Axis.log("worst operator norm over α"),
                        List.of(curve)))));
  }

  /** α = λ is tried too: there the stabilization ends, and the norm has a peak. */
  private static double worstNorm(double lambda, Request request, Registry registry) {
    Case settings = Case.resolve(request.with("lambda", Numbers.full(lambda)), registry);
    return DoubleStream.concat(DoubleStream.of(ALPHAS), DoubleStream.of(lambda))
        .filter(alpha -> alpha >= ALPHAS[0] && alpha < 0.5)
        .map(alpha -> CutProbe.scaledNorm(settings, alpha, registry))
        .max()
        .orElseThrow();
  }
}
