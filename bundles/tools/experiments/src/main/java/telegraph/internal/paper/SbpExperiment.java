package telegraph.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.experiment.Section;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.line.LineComposer;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;

/** The paper's lemmas and theorems, checked on its mesh. */
final class SbpExperiment {
  private SbpExperiment() {}

  static Section run(PaperSetup setup) {
    List<Supplier<Row>> tasks = new ArrayList<>();
    for (int degree = 0; degree <= 4; degree++) {
      for (String name : List.of("dod", "dod-classic", "dod-half")) {
        int p = degree;
        tasks.add(() -> operators(setup, name, p));
      }
    }
    for (String flux : List.of("alternating", "alternating-reversed", "central")) {
      for (String epsilon : List.of("0.5", "0.01")) {
        tasks.add(() -> energy(setup, flux, epsilon));
      }
    }
    List<Row> checks = setup.map(tasks, Supplier::get);
    return new Section(
        "sbp",
        "Summation by parts, and the energy estimate",
        "On 16 cells with the five small cells. Defects are relative to the operator's size. The energy's growth rate is"
            + " the largest eigenvalue of the symmetric part of the operator in the energy norm, at p = 2.",
        List.of(
            "The printed volume term of the dissipation lacks a factor 1/2. We take the dissipation as Q⁻ − Qᶻ, which"
                + " does not use it.",
            "The summary defines the operators by uᵀDw. It means wᵀMDu."),
        checks,
        checks,
        Optional.empty());
  }

  private static Row operators(PaperSetup setup, String name, int degree) {
    SbpDefects defects =
        SbpDefects.of(
            scheme(setup, "stabilization=" + name + " degree=" + degree).discretization(), 1e-14);
    boolean sbp = name.equals("dod") || degree == 0;
    return Section.check(
        name + ", p = " + degree,
        sbp ? "upwind SBP" : "Dᶻ skew, but no dual pair",
        String.format(
            Locale.ROOT,
            "skew %.1e, duality %.1e, sign %.1e",
            defects.skew(),
            defects.duality(),
            defects.antiDissipation()),
        sbp
            ? defects.failure().isEmpty()
            : defects.skew() <= SbpDefects.TOLERANCE && defects.duality() > 1e-6);
  }

  private static Row energy(PaperSetup setup, String flux, String epsilon) {
    LineScheme scheme = scheme(setup, "flux=" + flux + " epsilon=" + epsilon);
    BandMatrix operator =
        scheme.equations().map(scheme.discretization()::orthonormal).operatorInEnergyUnknowns();
    DMatrixRMaj symmetric =
        operator.plus(operator.transpose()).scaled(0.5 / operator.maxAbs()).toDense();
    double rate =
        Eigenvalues.of(symmetric).stream().mapToDouble(value -> value.real).max().orElseThrow();
    return Section.check(
        "energy, " + flux + ", ε = " + epsilon,
        "does not grow",
        String.format(Locale.ROOT, "growth rate %.1e", rate),
        rate <= SbpDefects.TOLERANCE);
  }

  private static LineScheme scheme(PaperSetup setup, String words) {
    return LineComposer.compose(
        Case.resolve(setup.request("cells=16 " + words), setup.registry()).setup(),
        setup.registry());
  }
}
