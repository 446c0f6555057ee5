package telegraph.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;
import telegraph.internal.study.Parallel;
import telegraph.internal.text.Numbers;
import telegraph.internal.timing.TimeStep;

/**
 * The eigenvalues of the semidiscrete operator, and its norm in the energy. With a step, also
 * whether that is stable.
 */
public final class Spectrum {
  private Spectrum() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    LinearScheme scheme = Dense.scheme("spectrum", settings, registry);
    Dense.requireHeap("spectrum", scheme);
    settings.warnings().forEach(monitor::warn);
    if (scheme instanceof LineScheme line) {
      Advice.aboutMaterials(line).forEach(monitor::warn);
    }
    Optional<Double> dt =
        request.has("dt") || request.has("steps")
            ? Optional.of(TimeStep.longest(scheme, 0))
            : Optional.empty();
    BandMatrix operator = Matrices.of(scheme).operator();
    List<Complex_F64> eigenvalues =
        Parallel.abandonable(monitor, () -> Eigenvalues.of(operator.toDense())).stream()
            .sorted(
                Comparator.<Complex_F64>comparingDouble(z -> -z.real)
                    .thenComparingDouble(z -> z.imaginary))
            .toList();
    double norm = Lanczos.norm(operator, 1e-10);
    double roundOff = 100 * Math.ulp(1.0) * norm;
    if (roundOff > 1e-6) {
      monitor.warn(
          "the operator is so stiff that its eigenvalues are uncertain by "
              + Numbers.rounded(roundOff, 1));
    }
    Row values =
        new Row()
            .with("settings", Summary.settings(settings))
            .with("unknowns", scheme.unknowns())
            .with("spectral_abscissa", eigenvalues.get(0).real)
            .with("operator_norm", norm)
            .with("round_off", roundOff);
    Optional<StepSpectrum> step =
        dt.map(each -> StepSpectrum.of(scheme, each, eigenvalues, monitor));
    step.ifPresent(each -> addVerdict(values, each, monitor));
    List<Row> rows =
        eigenvalues.stream()
            .map(z -> new Row().with("real", z.real).with("imaginary", z.imaginary))
            .toList();
    return new Findings(
        values, Optional.of(new Table(List.of(), rows)), () -> figures(scheme, eigenvalues, step));
  }

  private static void addVerdict(Row values, StepSpectrum step, Monitor monitor) {
    values
        .with("dt", step.dt())
        .with("spectral_radius", Double.isFinite(step.radius()) ? step.radius() : null)
        .with("stable", step.isStable());
    if (step.swells() && !step.anyFactorGrows()) {
      monitor.warn(
          "no eigenvalue grows at dt = "
              + Numbers.brief(step.dt())
              + ", but waves do on their way to a wall, so the step is unstable");
    }
  }

  private static List<Figure> figures(
      LinearScheme scheme, List<Complex_F64> eigenvalues, Optional<StepSpectrum> step) {
    String label =
        "eigenvalues, " + scheme.choice(Kind.STABILIZATION) + " " + scheme.choice(Kind.FLUX);
    List<Chart> panels = new ArrayList<>();
    panels.add(
        new Chart(
            "",
            Chart.Axis.linear("Re λ"),
            Chart.Axis.linear("Im λ"),
            List.of(StepSpectrum.series(label, eigenvalues, Chart.Style.POINTS))));
    step.ifPresent(each -> panels.add(each.chart()));
    return List.of(new Figure("spectrum", panels.size(), panels));
  }
}
