package telegraph.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import telegraph.api.Blend;
import telegraph.api.ButcherPair;
import telegraph.api.FluxChoice;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.CellSets;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.scheme.Composer;
import telegraph.internal.scheme.Discretization;
import telegraph.internal.scheme.SbpDefects;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Monitor;
import telegraph.internal.solver.Summary;

/** Checks the operators and the tableau. Defects are relative to the size of the operator. */
public final class Verification {
  private static final List<Blend> FORMS = List.of(Blend.MINUS, Blend.PLUS, Blend.CENTRAL);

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
                conservation(forms),
                SbpDefects.TOLERANCE,
                "1'Q = 0, and 1'M is the quadrature"),
            atMost(
                "polynomial-exactness",
                exactness(forms),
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

  private static double conservation(Discretization forms) {
    BandMatrix mass = forms.space().mass().adapt(BandMatrix.class);
    double defect = largestColumnSum(forms.norm().minus(mass)) / forms.norm().maxAbs();
    for (Blend blend : FORMS) {
      BandMatrix form = forms.form(blend);
      defect =
          Math.max(defect, largestColumnSum(form) / Math.max(Double.MIN_NORMAL, form.maxAbs()));
    }
    return defect;
  }

  private static double largestColumnSum(BandMatrix matrix) {
    BandMatrix transpose = matrix.transpose();
    BandMatrix columns = transpose.select(CellSets.excerpt(transpose));
    double[] ones = new double[columns.cells() * columns.height()];
    Arrays.fill(ones, 1);
    return Vectors.maxAbs(columns.apply(ones));
  }

  /** Q·xᵏ = M·k·xᵏ⁻¹ line by line, with x counted from each cell, as no polynomial is periodic. */
  private static double exactness(Discretization forms) {
    Space space = forms.space();
    double defect = 0;
    for (Blend blend : FORMS) {
      BandMatrix form = forms.form(blend);
      for (int cell : CellSets.excerpt(form, forms.norm())) {
        BlockRow q = form.row(cell);
        BlockRow m = forms.norm().row(cell).scaled(1 / space.mesh().spacing());
        double[] qNodes = localNodes(space, cell, q);
        double[] mNodes = localNodes(space, cell, m);
        for (int i = 0; i <= space.degree(); i++) {
          double size = Vectors.maxAbs(q.lines()[i]) + Vectors.maxAbs(m.lines()[i]);
          for (int k = 0; k <= space.degree(); k++) {
            double miss =
                Vectors.dot(q.lines()[i], powers(qNodes, k))
                    - k * Vectors.dot(m.lines()[i], powers(mNodes, Math.max(0, k - 1)));
            defect =
                Math.max(
                    defect, Math.abs(miss) / size / Math.max(1, Vectors.maxAbs(powers(qNodes, k))));
          }
        }
      }
    }
    return defect;
  }

  /** The nodes that a row reads, in units of Δx from its cell's left face. */
  private static double[] localNodes(Space space, int cell, BlockRow row) {
    Mesh mesh = space.mesh();
    double left = 0;
    for (int d = Math.min(0, row.first()); d < Math.max(0, row.first()); d++) {
      left += Integer.signum(row.first()) * mesh.fraction(cell + d);
    }
    double[] x = new double[row.lines()[0].length];
    for (int j = 0; j < x.length; j++) {
      double fraction = mesh.fraction(cell + row.first() + j / row.columns());
      x[j] = left + fraction * (space.basis().node(j % row.columns()) + 1) / 2;
      left += j % row.columns() == space.degree() ? fraction : 0;
    }
    return x;
  }

  private static double[] powers(double[] x, int k) {
    return DoubleStream.of(x).map(value -> Math.pow(value, k)).toArray();
  }
}
