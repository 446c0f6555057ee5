package telegraph.internal.verify;

import static telegraph.internal.verify.Checks.EXACTNESS;
import static telegraph.internal.verify.Checks.atMost;
import static telegraph.internal.verify.Checks.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.api.Ordinates;
import telegraph.api.RunException;
import telegraph.internal.conservation.LawScheme;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Parts;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Composer;
import telegraph.internal.solver.Summary;
import telegraph.internal.study.Findings;
import telegraph.internal.text.Numbers;

/**
 * Checks the operators, the tableau, and what a problem adds. Defects are relative to the size of
 * the operator.
 */
public final class Verification {

  /** A norm that grows even as α^(−0.1) is past this, over six decades of α. */
  private static final double BOUNDED = 2;

  private Verification() {}

  public static Findings of(Request request, Registry registry, Monitor monitor) {
    Case settings = Case.resolve(request, registry);
    Scheme composed = Composer.compose(settings, registry);
    if (composed instanceof LawScheme law) {
      Stream.concat(settings.warnings().stream(), law.warnings().stream()).forEach(monitor::warn);
      return LawChecks.of(settings, law.law(), registry);
    }
    LinearScheme scheme = Composer.linear("verify", composed);
    settings.warnings().forEach(monitor::warn);
    ButcherPair pair = scheme.pair();
    List<Row> rows =
        new ArrayList<>(
            scheme instanceof PlaneScheme plane
                ? PlaneChecks.ofOperators(plane, registry)
                : LineChecks.ofOperators((LineScheme) scheme, monitor));
    rows.addAll(
        List.of(
            boundedness(settings, registry, monitor),
            atMost(
                "flux-pairing",
                fluxPairing(Parts.flux(settings.setup(), registry)),
                SbpDefects.TOLERANCE,
                "the flux chooses D^g as the dual of D^rho"),
            fact("tableau-order", pair.order(), "by the additive order conditions, through 4"),
            fact("tableau-type", pair.type().name(), "I, II, ARS or OTHER"),
            fact(
                "tableau-gsa",
                pair.isGloballyStifflyAccurate(),
                "types II and ARS are asymptotic preserving only if GSA")));
    rows.addAll(
        scheme instanceof PlaneScheme plane
            ? List.of(
                PlaneChecks.ofBalance(plane), PlaneChecks.ofNullModes(plane, registry, monitor))
            : LineChecks.ofProblem((LineScheme) scheme));
    Parts.ordinates(settings.setup(), registry).ifPresent(set -> rows.addAll(velocities(set)));
    boolean passed = rows.stream().allMatch(row -> Boolean.TRUE.equals(row.get("passed")));
    return Findings.of(
        new Row().with("settings", Summary.settings(settings)).with("passed", passed),
        Table.of(rows));
  }

  /** A probe that fails is a failed check, and leaves the others standing. */
  private static Row boundedness(Case settings, Registry registry, Monitor monitor) {
    // In the plane, a piece of 1e-12 is merged away by the geometry.
    double least = settings.setup().problem() instanceof PlaneProblem ? 1e-10 : 1e-12;
    List<Double> norms = new ArrayList<>();
    for (double alpha : new double[] {1e-6, least}) {
      try {
        norms.add(CutProbe.scaledNorm(settings, alpha, registry));
      } catch (InputException | RunException | ArithmeticException failure) {
        String probe = "the probe at alpha = " + Numbers.brief(alpha) + " failed";
        monitor.warn(probe + ": " + failure.getMessage());
        return atMost("boundedness", Double.NaN, BOUNDED, probe);
      }
    }
    return atMost(
        "boundedness",
        norms.get(1) / norms.get(0),
        BOUNDED,
        "norm of D at alpha = " + Numbers.brief(least) + " over that at 1e-6");
  }

  private static List<Row> velocities(Ordinates set) {
    double mean = 0;
    for (int k = 0; k < set.size(); k++) {
      mean += set.weight(k) * set.velocity(k);
    }
    // Odd powers vanish by symmetry, and no K points are exact beyond the degree 2K − 1.
    int degree = 1;
    while (degree < 2 * set.size() - 1
        && Math.abs(set.moment(degree + 1) * (degree + 2) - 1) <= EXACTNESS) {
      degree += 2;
    }
    return List.of(
        atMost(
            "velocities-symmetry",
            Math.max(Math.abs(set.moment(0) - 1), Math.abs(mean)),
            SbpDefects.TOLERANCE,
            "<1> = 1 and <v> = 0"),
        fact("velocities-degree", degree, "<v^n> is the mean over (-1, 1) to this n, within 1e-11"),
        fact("velocities-mean-square", set.moment(2), "<v^2>, the diffusivity of the limit"));
  }

  private static double fluxPairing(FluxChoice flux) {
    return Math.abs(
        (flux.rho().minus() - flux.rho().plus()) + (flux.g().minus() - flux.g().plus()));
  }
}
