package telegraph.internal.analysis;

import java.util.List;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Composer;
import telegraph.internal.scheme.Consistency;
import telegraph.internal.scheme.Discretization;
import telegraph.internal.scheme.SbpDefects;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Summary;

/** Checks the operators and the tableau. Defects are relative to the size of the operator. */
public final class Verification {

  /** A norm that grows even as α^(−0.1) is past this, over six decades of α. */
  private static final double BOUNDED = 2;

  private static final double EXACTNESS = 1e-11;

  private Verification() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    Scheme scheme = Composer.compose(settings, registry);
    settings.warnings().forEach(monitor::warn);
    Discretization forms = scheme.discretization();
    if (scheme.space().mesh().smallCells().isEmpty()) {
      monitor.warn(
          "the mesh has no small cell, so only boundedness puts the stabilization to the test");
    }
    SbpDefects sbp = SbpDefects.of(forms, 1e-14);
    double growth =
        CutProbe.scaledNorm(settings, 1e-12, registry)
            / CutProbe.scaledNorm(settings, 1e-6, registry);
    ButcherPair pair = scheme.pair();
    List<Row> rows =
        List.of(
            atMost("skew-symmetry", sbp.skew(), SbpDefects.TOLERANCE, "Qz + Qz' = 0"),
            atMost("duality", sbp.duality(), SbpDefects.TOLERANCE, "Q+ + Q-' = 0"),
            atMost(
                "dissipation",
                sbp.antiDissipation(),
                SbpDefects.TOLERANCE,
                "Q+ - Q- has no positive eigenvalue"),
            atMost(
                "conservation",
                Consistency.conservation(forms),
                SbpDefects.TOLERANCE,
                "1'Q = 0, and 1'M is the quadrature"),
            atMost(
                "polynomial-exactness",
                Consistency.exactness(forms),
                EXACTNESS,
                "D differentiates polynomials to degree p"),
            atMost("boundedness", growth, BOUNDED, "norm of D at alpha = 1e-12 over that at 1e-6"),
            atMost(
                "flux-pairing",
                fluxPairing(scheme.flux()),
                SbpDefects.TOLERANCE,
                "the flux chooses D^g as the dual of D^rho"),
            fact("tableau-order", pair.order(), "by the additive order conditions, through 4"),
            fact("tableau-type", pair.type().name(), "I, II, ARS or OTHER"),
            fact(
                "tableau-gsa",
                pair.isGloballyStifflyAccurate(),
                "type II is asymptotic preserving only if GSA"));
    boolean passed = rows.stream().allMatch(row -> Boolean.TRUE.equals(row.get("passed")));
    return Findings.of(
        new Row().with("settings", Summary.settings(settings)).with("passed", passed),
        Table.of(rows));
  }

  private static Row atMost(String check, double value, double limit, String meaning) {
    return new Row()
        .with("check", check)
        .with("value", value)
        .with("limit", limit)
        .with("passed", value <= limit)
        .with("meaning", meaning);
  }

  /** A property to know about, which no scheme fails. */
  private static Row fact(String check, Object value, String meaning) {
    return new Row()
        .with("check", check)
        .with("value", value)
        .with("limit", null)
        .with("passed", true)
        .with("meaning", meaning);
  }

  private static double fluxPairing(FluxChoice flux) {
    return Math.abs(
        (flux.rho().minus() - flux.rho().plus()) + (flux.g().minus() - flux.g().plus()));
  }
}
