package telegraph.internal.line.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.program.Evaluation;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Problems;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.timing.TimeStep;

class StableStepTest {
  static Stream<String> schemes() {
    Random random = new Random(12);
    List<String> equations =
        List.of(
            "model=heat",
            "epsilon=0.5",
            "epsilon=0.1",
            "epsilon=0.02",
            "epsilon=1e-3",
            "epsilon=1e-8",
            "epsilon=0.1 stepping=explicit");
    Stream<String> drawn =
        IntStream.range(0, Integer.getInteger("n", 78))
            .mapToObj(
                k ->
                    "tableau="
                        + Bench.TABLEAUX.get(k % 13)
                        + " stabilization="
                        + Bench.pick(random, Bench.SBP)
                        + " flux="
                        + Bench.pick(random, Bench.FLUXES)
                        + " "
                        + Bench.pick(random, equations)
                        + Bench.randomSpace(random, 4 + random.nextInt(5), 3));
    return Stream.concat(
        drawn,
        Stream.of(
            "cells=8 cuts=2:1e-6 stabilization=none",
            "cells=8 cuts=2:0.2 model=advection velocity=-3",
            "cells=8 cuts=2:0.2 epsilon=1e6",
            "cells=8 cuts=2:0.2 epsilon=1e-100",
            "cells=9 cuts=1:3.3e-12,6:0.25,8:0.79 degree=1 flux=central tableau=ssp2-322 epsilon=0.02",
            "cells=16 cuts=0:0.30,4:0.98,7:-1.1e-19,11:-4.2e-9 epsilon=1 tableau=ark324 flux=central stabilization=merge basis=gauss-lobatto"));
  }

  static Stream<String> problems() {
    Random random = new Random(21);
    List<String> equations =
        List.of(
            "model=heat",
            "epsilon=1",
            "epsilon=0.05",
            "epsilon=1e-3",
            "epsilon=1e-9",
            "epsilon=0.2 stepping=explicit",
            "model=advection walls=vacuum left=vacuum",
            "model=slab epsilon=1",
            "model=slab epsilon=0.02 ordinates=10",
            "model=slab epsilon=1e-7 velocities=gauss ordinates=4");
    return IntStream.range(0, Integer.getInteger("n", 60))
        .mapToObj(
            k ->
                "tableau="
                    + Bench.TABLEAUX.get(k % 13)
                    + Problems.passiveWalls(random)
                    + Problems.layers(random, 12, k % 10 != 0 && random.nextBoolean())
                    + Problems.parts(random, k % 10 < 7 ? 3 : 1)
                    + " "
                    + equations.get(k % 10));
  }

  /**
   * By squaring the step, as it acts on vectors, from 2¹⁴ to 2²² steps. That shares nothing with
   * the eigenvalues, excerpts and trials that find the stable step.
   */
  static boolean grows(LineScheme scheme, double dt) {
    Evaluation change =
        new Evaluation(
            StageFormulas.change(scheme.equations(), scheme.stepping(), scheme.pair(), dt));
    double[][] columns = new double[(int) scheme.unknowns()][(int) scheme.unknowns()];
    for (int k = 0; k < columns.length; k++) {
      columns[k][k] = 1;
      Vectors.addTo(columns[k], 1, change.at(columns[k], 0));
    }
    DMatrixRMaj power = new DMatrixRMaj(columns);
    double earlier = 0;
    for (int squarings = 1; squarings <= 22; squarings++) {
      power = CommonOps_DDRM.mult(power, power, null);
      double size = Vectors.maxAbs(power.data);
      if (!(size < 1e150) || size < 1e-30) {
        return !(size < 1);
      }
      earlier = squarings <= 14 ? Math.max(earlier, size) : earlier;
    }
    return Vectors.maxAbs(power.data) > 10 * earlier;
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theStepIsStableAndThreeTimesItIsNot(String words) {
    LineScheme scheme = Bench.scheme(words);
    assertFalse(grows(scheme, scheme.stepLimits().stable()));
    assertTrue(grows(scheme, 3 * scheme.stepLimits().stable()));
  }

  @ParameterizedTest
  @MethodSource("problems")
  @Tag("long")
  void itIsStableForEveryMaterialInterfaceAndWall(String words) {
    LineScheme scheme = Bench.scheme(words);
    assertFalse(grows(scheme, scheme.stepLimits().stable()));
  }

  @ParameterizedTest
  @CsvSource({"1,0.1,10", "0.3,0.1,3", "1,0.3,4", "0.07,0.01,7", "1,5,1"})
  void theCountIsTheCeilingRoundingNoiseAside(double end, double dt, long count) {
    assertEquals(count, TimeStep.between(Bench.scheme(""), 0, end, dt).count());
  }
}
