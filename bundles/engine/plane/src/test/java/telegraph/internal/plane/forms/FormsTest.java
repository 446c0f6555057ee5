package telegraph.internal.plane.forms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.Samples;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;

/** The identities of the forms, on meshes with walls, a hole and an interface. */
class FormsTest {
  private final Random random = new Random(25);

  /** (M·D^ρ)(u, w) + (M·D^g)(w, u) = ∫ n_d·ũ·w̃ over the walls, for every dual pair. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theDerivativesSumByParts(int degree) {
    for (Blend blend : List.of(Blend.MINUS, Blend.CENTRAL, Blend.PLUS)) {
      for (int d = 0; d < 2; d++) {
        Form divergence = Form.divergence(d, FluxChoice.dualPair(blend));
        Form gradient = Form.gradient(d, FluxChoice.dualPair(blend));
        Discretization forms = forms(degree, divergence, gradient);
        double[] u = noise(forms);
        double[] w = noise(forms);
        double[] image = Defects.apply(forms, divergence, u);
        assertEquals(
            overWalls(forms, d, u, w),
            Vectors.dot(w, image) + Vectors.dot(u, Defects.apply(forms, gradient, w)),
            1e-12 * Math.sqrt(Vectors.dot(image, image)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void thePenaltiesAreSymmetricAndOnlyDissipate(int degree) {
    Form[] penalties = {Form.jumps(0, 0), Form.jumps(1, 1), Form.interfacePenalty(0.1)};
    Discretization forms = forms(degree, penalties);
    for (Form penalty : penalties) {
      double[] u = noise(forms);
      double[] w = noise(forms);
      double[] image = Defects.apply(forms, penalty, u);
      double loss = Vectors.dot(u, image);
      assertTrue(loss > 0);
      assertEquals(
          Vectors.dot(w, image), Vectors.dot(u, Defects.apply(forms, penalty, w)), 1e-12 * loss);
    }
  }

  /** The bases are orthonormal and the mass form is plain, so a form gives a projection. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aPolynomialOfTheDegreeHasItsExactDerivatives(int degree) {
    Discretization forms = forms(degree, Form.upwind(0, 1), Form.upwind(1, -1));
    String base = "((x - 2*y)/10)";
    double[] u = projection(forms, base + "^" + degree);
    String slope = degree + "/10*" + base + "^" + (degree - 1);
    assertArrayEquals(projection(forms, slope), Defects.apply(forms, Form.upwind(0, 1), u), 1e-10);
    assertArrayEquals(
        projection(forms, "2*" + slope), Defects.apply(forms, Form.upwind(1, -1), u), 1e-10);
  }

  private Discretization forms(int degree, Form... wanted) {
    return Samples.forms(Samples.mesh(10, 8, false, random), degree, List.of(wanted));
  }

  private double[] noise(Discretization forms) {
    return random.doubles(forms.space().pieces().size(), -1, 1).toArray();
  }

  private static double overWalls(Discretization forms, int d, double[] u, double[] w) {
    double[] left = Defects.trace(forms, u);
    double[] right = Defects.trace(forms, w);
    List<WallPoint> points = forms.walls().points();
    return IntStream.range(0, points.size())
        .mapToDouble(k -> points.get(k).weight() * points.get(k).normal(d) * left[k] * right[k])
        .sum();
  }

  private static double[] projection(Discretization forms, String text) {
    Formula formula = Formula.of("u", text, "x", "y", "t");
    Sites pieces = forms.space().pieces();
    Field field =
        Field.given(PlaneDatum.projection(forms.space(), false, region -> Optional.of(formula)), 0);
    return new Evaluation(
            new Program(pieces.count(), pieces.modes(), Field.unknowns(1), List.of(field)))
        .ofData(0);
  }
}
