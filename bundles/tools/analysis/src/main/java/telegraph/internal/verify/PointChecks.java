package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import telegraph.api.law.Normal;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.law.Formulas;
import telegraph.internal.law.Jacobian;
import telegraph.internal.law.RecordedLaw;
import telegraph.internal.law.Recording;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.report.Row;
import telegraph.internal.text.Numbers;

/** The identities of a law and of a Riemann solver, at random states and normals. */
final class PointChecks {
  private static final int SAMPLES = 200;

  /** An inverse loses digits, as Euler's does by 1/(γ − 1). A wrong formula is off by far more. */
  static final double TOLERANCE = 1e-9;

  /** A state, one nearby, and a normal. */
  private record Sample(Tuple w, Tuple other, Normal n) {}

  private final RecordedLaw law;
  private final List<Sample> samples = new ArrayList<>();
  private final Jacobian conserved;
  private final Jacobian entropyVariables;
  private final Jacobian flux;

  PointChecks(RecordedLaw law, RandomStates states) {
    this.law = law;
    while (samples.size() < SAMPLES) {
      double[] w = states.any();
      samples.add(new Sample(Tuple.of(w), Tuple.of(states.near(w)), states.normal()));
    }
    conserved = new Jacobian(law.size(), (w, n) -> law.conserved(w));
    entropyVariables = new Jacobian(law.size(), (w, n) -> law.entropyVariables(w));
    flux = new Jacobian(law.size(), law::flux);
  }

  /**
   * All derivatives are by w. With U = u′, V = v′ and F = f′, the matrices VᵀU and VᵀF are
   * congruent to H and f′·H, and need no inverse.
   */
  List<Row> ofLaw() {
    Jacobian entropy = new Jacobian(law.size(), (w, n) -> Tuple.of(law.entropy(w)));
    Jacobian potential = new Jacobian(law.size(), (w, n) -> Tuple.of(law.potential(w, n)));
    List<Row> rows =
        new ArrayList<>(
            List.of(
                check(
                    "primitive",
                    "w(u) is the inverse of u(w)",
                    at -> gap(law.primitive(law.conserved(at.w)), at.w)),
                check(
                    "entropy-variables",
                    "v is the derivative of the entropy by u",
                    at ->
                        gap(
                            of(entropy, at),
                            product(row(law.entropyVariables(at.w)), of(conserved, at)))),
                check(
                    "entropy-inverse",
                    "w(v) is the inverse of v(w)",
                    at -> gap(law.fromEntropyVariables(law.entropyVariables(at.w)), at.w)),
                check("convexity", "H = du/dv is positive definite", this::concavity),
                check(
                    "linearity", "the flux and the potential are linear in n", this::nonlinearity),
                check(
                    "potential",
                    "the flux is the derivative of the potential by v",
                    at ->
                        gap(
                            of(potential, at),
                            product(row(law.flux(at.w, at.n)), of(entropyVariables, at)))),
                check("symmetry", "f'H is symmetric", this::asymmetry),
                check("speed", "no eigenvalue of f' exceeds the speed", this::excessSpeed)));
    if (law.mirror(samples.get(0).w, Normal.X).isPresent()) {
      rows.add(
          check(
              "mirror",
              "it undoes itself, keeps the entropy, and reverses its flux",
              this::distortion));
    }
    return rows;
  }

  List<Row> ofSolver(Recording solver) {
    Function<Sample, Tuple> across = at -> solver.at(Formulas.joined(at.w, at.other), at.n);
    return List.of(
        check(
            "consistency",
            "between equal states, f* is the flux",
            at -> gap(across.apply(new Sample(at.w, at.w, at.n)), law.flux(at.w, at.n))),
        check(
            "antisymmetry",
            "f* changes its sign with the sides",
            at ->
                gap(
                    across.apply(at).times(Real.of(-1)),
                    across.apply(new Sample(at.other, at.w, at.n.reversed())))),
        check(
            "tadmor",
            "f*.[v] <= [psi].n, for moderate jumps",
            at -> production(across.apply(at), at)));
  }

  /** A row that fails says where it is worst. */
  private Row check(String name, String meaning, ToDoubleFunction<Sample> defect) {
    Sample worst = Collections.max(samples, Comparator.comparingDouble(defect));
    Row row = Checks.atMost(name, defect.applyAsDouble(worst), TOLERANCE, meaning);
    return row.passed()
        ? row
        : row.with(
            "meaning",
            meaning
                + "; not at "
                + String.join(":", law.variables())
                + " = "
                + typed(worst.w)
                + ", n = "
                + typed(Tuple.of(worst.n.x(), worst.n.y())));
  }

  /** 1 where it is not positive definite. */
  private double concavity(Sample at) {
    DMatrixRMaj form = product(transposed(of(entropyVariables, at)), of(conserved, at));
    CommonOps_DDRM.addEquals(form, transposed(form));
    return !MatrixFeatures_DDRM.hasUncountable(form) && MatrixFeatures_DDRM.isPositiveDefinite(form)
        ? 0
        : 1;
  }

  private double nonlinearity(Sample at) {
    Function<Normal, Tuple> both =
        n -> Formulas.joined(law.flux(at.w, n), Tuple.of(law.potential(at.w, n)));
    return gap(
        both.apply(at.n),
        both.apply(Normal.X).times(at.n.x()).plus(both.apply(Normal.Y).times(at.n.y())));
  }

  private double asymmetry(Sample at) {
    DMatrixRMaj form = product(transposed(of(entropyVariables, at)), of(flux, at));
    return gap(form, transposed(form));
  }

  private double excessSpeed(Sample at) {
    DMatrixRMaj waves = new DMatrixRMaj(law.size(), law.size());
    if (!CommonOps_DDRM.solve(of(conserved, at), of(flux, at), waves)
        || MatrixFeatures_DDRM.hasUncountable(waves)) {
      return Double.NaN;
    }
    double[] speeds = Eigenvalues.of(waves).stream().mapToDouble(value -> value.real).toArray();
    double excess = Arrays.stream(speeds).max().orElseThrow() - law.speed(at.w, at.n).value();
    return Math.max(0, excess) / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(speeds));
  }

  private double distortion(Sample at) {
    Tuple image = law.mirror(at.w, at.n).orElseThrow();
    return Math.max(
        gap(law.mirror(image, at.n).orElseThrow(), at.w),
        gap(
            Tuple.of(law.entropy(image), entropyFlux(image, at.n)),
            Tuple.of(law.entropy(at.w), entropyFlux(at.w, at.n).negated())));
  }

  private Real entropyFlux(Tuple w, Normal n) {
    return law.entropyVariables(w).dot(law.flux(w, n)).minus(law.potential(w, n));
  }

  /** The entropy that a face makes, over the sizes of the terms. */
  private double production(Tuple across, Sample at) {
    double[] terms =
        Formulas.values(
            Tuple.of(
                across.dot(law.entropyVariables(at.other)),
                across.dot(law.entropyVariables(at.w)).negated(),
                law.potential(at.other, at.n).negated(),
                law.potential(at.w, at.n)));
    return Math.max(0, Arrays.stream(terms).sum())
        / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(terms));
  }

  private static DMatrixRMaj of(Jacobian jacobian, Sample at) {
    return new DMatrixRMaj(jacobian.at(at.w, at.n));
  }

  private static DMatrixRMaj row(Tuple values) {
    return new DMatrixRMaj(new double[][] {Formulas.values(values)});
  }

  private static double gap(Tuple a, Tuple b) {
    return gap(row(a), row(b));
  }

  private static double gap(DMatrixRMaj a, DMatrixRMaj b) {
    if (MatrixFeatures_DDRM.hasUncountable(a) || MatrixFeatures_DDRM.hasUncountable(b)) {
      return Double.NaN;
    }
    double size = Math.max(Vectors.maxAbs(a.data), Vectors.maxAbs(b.data));
    return Vectors.maxAbs(CommonOps_DDRM.subtract(a, b, a.createLike()).data)
        / Math.max(Double.MIN_NORMAL, size);
  }

  private static String typed(Tuple values) {
    return values.entries().stream()
        .map(entry -> Numbers.rounded(entry.value(), 3))
        .collect(Collectors.joining(":"));
  }

  private static DMatrixRMaj product(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(a.numRows, b.numCols));
  }

  private static DMatrixRMaj transposed(DMatrixRMaj a) {
    return CommonOps_DDRM.transpose(a, a.createLike());
  }
}
