package telegraph.internal.verify;

import static telegraph.internal.verify.Checks.EXACTNESS;
import static telegraph.internal.verify.Checks.atMost;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.Consistency;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.line.forms.SbpDefects;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.report.Row;

/** The checks of the operators on a line. */
final class LineChecks {
  private LineChecks() {}

  static List<Row> ofOperators(LineScheme scheme, Monitor monitor) {
    Advice.aboutMaterials(scheme).forEach(monitor::warn);
    Advice.aboutRoundOff(scheme).ifPresent(monitor::warn);
    Discretization forms = scheme.discretization();
    if (scheme.space().mesh().smallCells().isEmpty()) {
      monitor.warn(
          "the mesh has no small cell, so only boundedness puts the stabilization to the test");
    }
    SbpDefects sbp = SbpDefects.of(forms, 1e-14);
    String walls = forms.walls().isEmpty() ? "0" : "W_right - W_left";
    return List.of(
        atMost("skew-symmetry", sbp.skew(), SbpDefects.TOLERANCE, "Qz + Qz' = " + walls),
        atMost("duality", sbp.duality(), SbpDefects.TOLERANCE, "Q+ + Q-' = " + walls),
        atMost(
            "dissipation",
            sbp.antiDissipation(),
            SbpDefects.TOLERANCE,
            "Q+ - Q- has no positive eigenvalue"),
        atMost(
            "conservation",
            Consistency.conservation(forms),
            SbpDefects.TOLERANCE,
            "1'Q = "
                + (forms.walls().isEmpty() ? "0" : "1'(" + walls + ")")
                + ", and 1'M is the quadrature"),
        atMost(
            "polynomial-exactness",
            Consistency.exactness(forms),
            EXACTNESS,
            "D differentiates polynomials to degree p"));
  }

  /** Those of the walls and of the balance, as far as the problem has any. */
  static List<Row> ofProblem(LineScheme scheme) {
    Discretization forms = scheme.discretization();
    List<Row> rows = new ArrayList<>();
    if (!forms.walls().isEmpty()) {
      WallDefects defects = WallDefects.of(forms);
      rows.add(
          atMost(
              "wall-form",
              defects.indefiniteness(),
              SbpDefects.TOLERANCE,
              "each W is symmetric, with no negative eigenvalue"));
      rows.add(
          atMost(
              "wall-trace",
              defects.trace(),
              EXACTNESS,
              "W1 gives the wall's value of polynomials to degree p"));
    }
    if (scheme.problem().goesPastThePaper() || scheme.model().ordinates().isPresent()) {
      rows.add(
          atMost(
              "mass-balance",
              MassBalance.defect(scheme),
              Math.max(EXACTNESS, Advice.conditioningError(scheme)),
              "mass changes by emitted - absorbed + current_left - current_right"));
    }
    return rows;
  }
}
