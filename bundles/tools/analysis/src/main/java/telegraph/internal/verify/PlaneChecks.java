package telegraph.internal.verify;

import static telegraph.internal.verify.Checks.EXACTNESS;
import static telegraph.internal.verify.Checks.atMost;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.forms.Defects;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.forms.WallPoint;
import telegraph.internal.plane.solve.FormMatrices;
import telegraph.internal.plane.space.PieceRule;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.report.Row;
import telegraph.internal.settings.Case;

/** The checks of the operators in the plane. They are made on seeded noise, so any size will do. */
final class PlaneChecks {
  /** Fits over patches round more than the single cells of a line do. */
  private static final double TOLERANCE = 1e-11;

  /** A stabilization reads no farther than so many cells. */
  private static final int REACH = 5;

  private PlaneChecks() {}

  static List<Row> ofOperators(PlaneScheme scheme, Registry registry) {
    Discretization forms =
        FormMatrices.of(PlaneComposer.stabilization(scheme.setup(), scheme.space(), registry))
            .forms();
    List<Form> central = List.of(FormMatrices.form(0, 0), FormMatrices.form(1, 0));
    List<Form> sided =
        forms.forms().keySet().stream().filter(form -> !central.contains(form)).toList();
    return List.of(
        atMost(
            "skew-symmetry",
            Defects.summationByParts(forms, central),
            TOLERANCE,
            "Qz + Qz' is the integral over the walls"),
        atMost(
            "duality", Defects.summationByParts(forms, sided), TOLERANCE, "Q+ + Q-' is the same"),
        atMost(
            "dissipation",
            worst(axis -> antiDissipation(forms, axis)),
            TOLERANCE,
            "Q+ - Q- has no positive eigenvalue"),
        atMost(
            "conservation",
            worst(axis -> conservation(forms, axis)),
            TOLERANCE,
            "1'Q is the flux through the walls"),
        atMost(
            "polynomial-exactness",
            worst(axis -> exactness(forms, axis)),
            EXACTNESS,
            "D differentiates polynomials to degree p"));
  }

  /** σ is pressed close to 1 in its order, so that the interfaces keep their sides. */
  static Row ofNullModes(PlaneScheme scheme, Registry registry, Monitor monitor) {
    IntToDoubleFunction sigma = scheme.medium().scattering().means();
    double jumps;
    try {
      jumps =
          NullModes.jumps(
              PlaneComposer.stabilization(scheme.setup(), scheme.space(), registry),
              piece -> 1 + Math.log(sigma.applyAsDouble(piece) + Double.MIN_NORMAL) / 1000,
              monitor);
    } catch (ArithmeticException singular) {
      jumps = Double.NaN;
    }
    return atMost(
        "null-modes",
        jumps,
        NullModes.LIMIT,
        "between mirrors, heat leaves only a constant on each part");
  }

  static Row ofBalance(PlaneScheme scheme) {
    return atMost(
        "mass-balance",
        MassBalance.defect(scheme),
        EXACTNESS,
        "mass changes by emitted - absorbed - outflow");
  }

  /**
   * Δx times the M-norm of the upwind derivative, beside strips and beside corners of the size α.
   */
  static double scaledNorm(Case settings, double alpha, Registry registry) {
    double gap = 2 * alpha;
    double norm = 0;
    for (Shape solid :
        List.of(
            Shape.box(1 + alpha, 4 - alpha, 1 + alpha, 4 - alpha),
            Shape.polygon(gap, 2, 2, gap, 4 - gap, 2, 2, 4 - gap))) {
      CutMesh mesh =
          CutMesh.of(
              new Grid(0, 5, 0, 5, 5, 5, true, true),
              List.of(Region.BACKGROUND, new Region(solid, true)));
      Form upwind = FormMatrices.form(0, 1);
      FormMatrices matrices =
          new FormMatrices(
              new Discretization(
                  PlaneComposer.stabilization(
                      settings.setup(), new PlaneSpace(mesh, settings.setup().degree()), registry),
                  List.of(upwind),
                  piece -> 1));
      norm =
          Math.max(
              norm, Lanczos.norm(matrices.orthonormal(u -> matrices.derivative(upwind, u)), 1e-5));
    }
    return norm;
  }

  private static double worst(IntToDoubleFunction alongAxis) {
    return Math.max(alongAxis.applyAsDouble(0), alongAxis.applyAsDouble(1));
  }

  private static double integral(PlaneSpace space, double[] field) {
    return Arrays.stream(space.integrals(field, 1)).sum();
  }

  private static double antiDissipation(Discretization forms, int axis) {
    Lanczos.Ends ends =
        Lanczos.ends(
            u -> {
              double[] jumps = Defects.apply(forms, FormMatrices.form(axis, 1), u);
              Vectors.addTo(jumps, -1, Defects.apply(forms, FormMatrices.form(axis, -1), u));
              return jumps;
            },
            Vectors.noise(forms.space().pieces().size()),
            1e-3);
    return Math.max(0, -ends.lowest()) / Math.max(Double.MIN_NORMAL, ends.highest());
  }

  private static double conservation(Discretization forms, int axis) {
    double[] u = Vectors.noise(forms.space().pieces().size());
    double[] image = Defects.apply(forms, FormMatrices.form(axis, 1), u);
    double[] atWalls = Defects.trace(forms, u);
    double excess = integral(forms.space(), image);
    for (int k = 0; k < forms.walls().points().size(); k++) {
      WallPoint point = forms.walls().points().get(k);
      excess -= point.weight() * point.normal(axis) * atWalls[k];
    }
    return Math.abs(excess)
        / Math.max(
            Double.MIN_NORMAL,
            integral(forms.space(), Arrays.stream(image).map(Math::abs).toArray()));
  }

  /** Away from the periodic sides, across which a polynomial jumps. */
  private static double exactness(Discretization forms, int axis) {
    PlaneSpace space = forms.space();
    Grid grid = space.grid();
    int degree = space.degree();
    double[] slopes = {1 / (grid.right() - grid.left()), 0.7 / (grid.top() - grid.bottom())};
    double[] u = new double[space.pieces().size()];
    double[] derivative = new double[u.length];
    for (int piece = 0; piece < space.pieces().count(); piece++) {
      PieceRule rule = space.rule(piece);
      for (int q = 0; q < rule.size(); q++) {
        double s =
            slopes[0] * (space.x(piece, rule.rule().x()[q]) - grid.left())
                + slopes[1] * (space.y(piece, rule.rule().y()[q]) - grid.bottom())
                - 0.8;
        rule.project(q, Math.pow(s, degree), u, piece * space.modes());
        rule.project(
            q,
            degree * Math.pow(s, Math.max(0, degree - 1)) * slopes[axis],
            derivative,
            piece * space.modes());
      }
    }
    double[] miss = Defects.apply(forms, FormMatrices.form(axis, 1), u);
    Vectors.addTo(miss, -1, forms.mass().apply(derivative));
    double defect = 0;
    for (int k = 0; k < miss.length; k++) {
      int cell = space.mesh().cell(k / space.modes());
      boolean inner =
          isInner(grid.column(cell), grid.nx(), grid.periodicX())
              && isInner(grid.row(cell), grid.ny(), grid.periodicY());
      defect = inner ? Math.max(defect, Math.abs(miss[k])) : defect;
    }
    return defect * Math.min(grid.dx(), grid.dy()) / ((2 * degree + 1) * Vectors.maxAbs(u));
  }

  private static boolean isInner(int index, int count, boolean periodic) {
    return !periodic || Math.min(index, count - 1 - index) >= Math.min(REACH, (count - 1) / 2);
  }
}
