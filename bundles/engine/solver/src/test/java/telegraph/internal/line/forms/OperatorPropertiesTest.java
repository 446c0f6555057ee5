package telegraph.internal.line.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.Blend;
import telegraph.api.InputException;
import telegraph.api.Operators;
import telegraph.api.Space;
import telegraph.internal.linalg.Eigenvalues;
import telegraph.internal.line.Advice;
import telegraph.internal.solver.Bench;

/** The identities of the operators, over degrees, bases and random cuts down to 1e-30. */
class OperatorPropertiesTest {
  static Stream<String> schemes() {
    Random random = new Random(11);
    return IntStream.range(0, 90)
        .mapToObj(
            k ->
                "stabilization="
                    + Bench.SBP.get(k % 3)
                    + Bench.randomSpace(random, 3 + random.nextInt(8), k < 60 ? 4 : 10));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theFormsAreUpwindSbpAndConservative(String words) {
    Discretization forms = Bench.scheme(words).discretization();
    DMatrixRMaj minus = forms.form(Blend.MINUS).toDense();
    DMatrixRMaj plus = forms.form(Blend.PLUS).toDense();
    DMatrixRMaj central = forms.form(Blend.CENTRAL).toDense();
    double tolerance = 1e-12 * CommonOps_DDRM.elementMaxAbs(minus);
    assertEquals(0, largestOfSum(central, central), tolerance, "skew");
    assertEquals(0, largestOfSum(plus, minus), tolerance, "dual");
    for (Complex_F64 value : Eigenvalues.of(CommonOps_DDRM.subtract(plus, minus, null))) {
      assertTrue(value.real <= tolerance, "dissipative");
    }
    for (DMatrixRMaj form : List.of(minus, plus, central)) {
      assertEquals(
          0,
          CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.sumCols(form, null)),
          tolerance,
          "conservative");
    }
    assertEquals(Optional.empty(), SbpDefects.of(forms, 1e-14).failure());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod-classic", "dod-half"})
  void theUnsymmetrizedVariantsAreDodAtDegreeZeroAndNoDualPairAbove(String name) {
    Discretization variant = Bench.scheme("degree=0 stabilization=" + name).discretization();
    assertEquals(
        0,
        variant
            .form(Blend.MINUS)
            .minus(Bench.scheme("degree=0").discretization().form(Blend.MINUS))
            .maxAbs(),
        1e-15);
    assertTrue(
        Advice.warnings(Bench.scheme("degree=1 stabilization=" + name))
            .get(0)
            .contains("no dual pair"));
  }

  @Test
  void dissipationOfTheWrongSignIsFound() {
    Space space = Bench.scheme("").space();
    Operators q = space.background();
    Discretization swapped =
        new Discretization(space, new Operators(q.norm(), q.plus(), q.minus(), q.central()));
    assertTrue(SbpDefects.of(swapped, 0.1).failure().orElseThrow().contains("wrong sign"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod", "merge", "ghost-penalty"})
  void accuracyDoesNotSufferAsTheCellVanishes(String name) {
    DoubleFunction<Double> error =
        alpha ->
            Bench.run("degree=3 end=0.1 steps=1500 stabilization=" + name + " cuts=5:" + alpha)
                .state()
                .errors()
                .get(0)
                .max();
    assertEquals(1, error.apply(1e-30) / error.apply(1e-8), 1e-4);
  }

  @Test
  void mergeCoversRunsOfSmallCellsThatDodRefuses() {
    String mesh = "cuts=0:0.1,0:0.2,0:0.45,0:0.7,1:1e-9,15:0.9 end=0.1 cells=16 ";
    assertThrows(InputException.class, () -> Bench.scheme(mesh));
    assertThrows(InputException.class, () -> Bench.scheme(mesh + "stabilization=ghost-penalty"));
    assertEquals(
        Optional.empty(),
        SbpDefects.of(Bench.scheme(mesh + "stabilization=merge").discretization(), 1e-14)
            .failure());
    double coarse = Bench.error(mesh + "stabilization=merge cells=32");
    assertTrue(coarse / Bench.error(mesh + "stabilization=merge cells=64") > 7, "third order");
  }

  /** Of a + bᵀ. */
  private static double largestOfSum(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.elementMaxAbs(
        CommonOps_DDRM.add(a, CommonOps_DDRM.transpose(b, null), null));
  }
}
