package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.NearPolynomials.Term;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.space.PlaneSpace;

/** Integrates some forms, piece by piece, between the polynomials near cuts and walls. */
final class FormAssembly {
  private final StabilizationTerms stabilization;
  private final NearPolynomials polynomials;
  private final PlaneSpace space;
  private final List<Form> forms;
  private final IntToDoubleFunction scattering;
  private final List<BlockSum> sums = new ArrayList<>();

  /**
   * Starts with the stabilization's own terms.
   *
   * @param scattering the mean σ of a piece
   */
  FormAssembly(StabilizationTerms stabilization, List<Form> forms, IntToDoubleFunction scattering) {
    this.stabilization = stabilization;
    this.forms = forms;
    this.scattering = scattering;
    polynomials = stabilization.polynomials();
    space = stabilization.space();
    forms.forEach(form -> sums.add(new BlockSum(space.modes())));

    for (StabilizationTerms.Integral term : stabilization.damping()) {
      add(term, form -> form.damping() / space.mesh().spacing(term.piece(), form.d()));
    }
    for (int axis = 0; axis < 2; axis++) {
      for (StabilizationTerms.Integral term : stabilization.derivative(axis)) {
        add(term, weightOfZ(axis));
      }
    }
  }

  /** In the order of the forms. */
  List<BlockSum> sums() {
    return sums;
  }

  /** Adds all terms that are tested with the polynomial of a piece, or with what it shows. */
  void addPiece(int piece, List<Face> faces) {
    List<Term> own = List.of(polynomials.own(piece));
    List<Term> shown = stabilization.shown(piece);
    List<Term> hidden = new ArrayList<>(own);
    shown.forEach(term -> hidden.add(term.times(-1)));
    List<Term> gap = NearPolynomials.collected(hidden);
    for (int axis = 0; axis < 2; axis++) {
      List<Term> slope = new ArrayList<>();
      for (Term term : shown) {
        slope.add(term.along(axis));
      }
      add(new StabilizationTerms.Integral(1, piece, slope, own), weightOfZ(axis));
      add(new StabilizationTerms.Integral(-1, piece, gap, slope), weightOfZ(axis));
    }
    for (Face face : faces) {
      if (face.kind() != Face.Kind.WALL) {
        addFace(face, shown);
      }
    }
  }

  /** The integral as blocks between sites. */
  static void integrate(
      StabilizationTerms stabilization, StabilizationTerms.Integral integral, BlockTaker taker) {
    if (integral.u().isEmpty()) {
      return;
    }
    PlaneSpace space = stabilization.space();
    NearPolynomials polynomials = stabilization.polynomials();
    Rule rule = space.mesh().rule(integral.piece(), 2 * space.degree());
    double[] weights = Vectors.scaled(integral.weight(), rule.weight());
    List<double[][]> tests = new ArrayList<>();
    for (Term w : integral.w()) {
      tests.add(polynomials.values(w, integral.piece(), rule.x(), rule.y()));
    }
    for (Term u : integral.u()) {
      double[][] values = polynomials.values(u, integral.piece(), rule.x(), rule.y());
      for (int k = 0; k < tests.size(); k++) {
        double[] block = new double[space.modes() * space.modes()];
        Blocks.addOuters(block, weights, tests.get(k), values);
        taker.take(integral.w().get(k).site(), u.site(), block);
      }
    }
  }

  /** Takes the block of one test polynomial and one polynomial of the solution. */
  interface BlockTaker {
    void take(int row, int column, double[] block);
  }

  private void add(StabilizationTerms.Integral integral, ToDoubleFunction<Form> weight) {
    integrate(
        stabilization,
        integral,
        (row, column, block) -> {
          for (int f = 0; f < forms.size(); f++) {
            double factor = weight.applyAsDouble(forms.get(f));
            if (factor != 0) {
              sums.get(f).add(row, column, factor, block, 0);
            }
          }
        });
  }

  /** From this side a face gives ∫ (penalty − n_d/2)·(ũ − the other side's ũ)·w̃. */
  private void addFace(Face face, List<Term> shown) {
    FaceRule rule = face.rule(2 * space.degree());
    List<Term> jump = new ArrayList<>(shown);
    List<double[][]> values = new ArrayList<>();
    for (Term term : shown) {
      values.add(polynomials.values(term, face.piece(), rule.x(), rule.y()));
    }
    Rule beyond = new Rule(rule.x(), rule.y(), rule.weight()).moved(face.shift());
    for (Term term : stabilization.shown(face.other())) {
      jump.add(term);
      values.add(polynomials.values(term.times(-1), face.other(), beyond.x(), beyond.y()));
    }
    boolean isInterface = face.kind() == Face.Kind.INTERFACE;
    double side = !isInterface || isFirst(face) ? 1 : -1;
    double thickness =
        Math.max(scattering.applyAsDouble(face.piece()), scattering.applyAsDouble(face.other()))
            * Math.min(space.mesh().spacing(face.piece()), space.mesh().spacing(face.other()));
    for (int f = 0; f < forms.size(); f++) {
      Form form = forms.get(f);
      double[] normal = form.d() == 0 ? rule.nx() : rule.ny();
      double[] weights = new double[rule.size()];
      for (int q = 0; q < weights.length; q++) {
        double penalty =
            form.penalty(isInterface, side * rule.nx()[q], side * rule.ny()[q], thickness);
        weights[q] = rule.weight()[q] * (penalty - form.central() * normal[q] / 2);
      }
      for (int w = 0; w < shown.size() && Vectors.maxAbs(weights) > 0; w++) {
        for (int u = 0; u < jump.size(); u++) {
          double[] block = sums.get(f).block(shown.get(w).site(), jump.get(u).site());
          Blocks.addOuters(block, weights, values.get(w), values.get(u));
        }
      }
    }
  }

  /** The side of the greater σ, so that ρ comes from the better conductor; else the later one. */
  private boolean isFirst(Face face) {
    double own = scattering.applyAsDouble(face.piece());
    double other = scattering.applyAsDouble(face.other());
    return Math.abs(own - other) > 1e-9 * Math.max(own, other)
        ? own > other
        : space.mesh().region(face.piece()) > face.region();
  }

  private static ToDoubleFunction<Form> weightOfZ(int axis) {
    return form -> form.d() == axis ? form.central() : 0;
  }
}
