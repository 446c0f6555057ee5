package telegraph.internal.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.Complex_F64;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Summary;
import telegraph.internal.text.Numbers;

/** The eigenvalues of the semidiscrete operator, and its norm in the energy. */
public final class Spectrum {
  private Spectrum() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Scheme scheme = Dense.scheme("spectrum", request, registry);
    Dense.requireHeap("spectrum", scheme);
    scheme.settings().warnings().forEach(monitor::warn);
    BandMatrix operator =
        scheme.equations().map(scheme.discretization()::orthonormal).operatorInEnergyUnknowns();
    List<Row> rows =
        Parallel.abandonable(monitor, () -> Eigenvalues.of(operator.toDense())).stream()
            .sorted(
                Comparator.<Complex_F64>comparingDouble(z -> -z.real)
                    .thenComparingDouble(z -> z.imaginary))
            .map(z -> new Row().with("real", z.real).with("imaginary", z.imaginary))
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
            .with("settings", Summary.settings(scheme.settings()))
            .with("unknowns", scheme.unknowns())
            .with("spectral_abscissa", rows.get(0).number("real"))
            .with("operator_norm", norm)
            .with("round_off", roundOff);
    Chart.Series points =
        new Chart.Series(
            "eigenvalues, " + scheme.choice(Kind.STABILIZATION) + " " + scheme.choice(Kind.FLUX),
            rows.stream().mapToDouble(row -> row.number("real")).toArray(),
            rows.stream().mapToDouble(row -> row.number("imaginary")).toArray(),
            Chart.Style.POINTS);
    return new Findings(
        values,
        Optional.of(new Table(List.of(), rows)),
        () ->
            List.of(
                Figure.of(
                    "spectrum",
                    new Chart(
                        "",
                        Chart.Axis.linear("Re λ"),
                        Chart.Axis.linear("Im λ"),
                        List.of(points)))));
  }
}
