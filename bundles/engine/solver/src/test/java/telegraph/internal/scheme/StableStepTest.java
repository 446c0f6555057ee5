package telegraph.internal.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import telegraph.internal.solver.Bench;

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
        IntStream.range(0, 78)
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
            "cells=8 cuts=2:0.2 model=advection flux=central tableau=ars111",
            "cells=8 cuts=2:0.2 epsilon=1e6",
            "cells=8 cuts=2:0.2 epsilon=1e-100",
            "cells=9 cuts=1:3.3e-12,6:0.25,8:0.79 degree=1 flux=central tableau=ssp2-322 epsilon=0.02"));
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void theStepIsStableAndThreeTimesItIsNot(String words) {
    Scheme scheme = Bench.scheme(words);
    Equations equations = scheme.equations().map(scheme.discretization()::orthonormal);
    double dt = scheme.stableStep().dt();
    assertTrue(
        Growth.noEigenvalueGrows(Growth.balancedIncrement(scheme, equations, dt).toDense(), 0));
    assertFalse(
        Growth.noEigenvalueGrows(Growth.balancedIncrement(scheme, equations, 3 * dt).toDense(), 0));
  }

  @ParameterizedTest
  @CsvSource({"1,0.1,10", "0.3,0.1,3", "1,0.3,4", "0.07,0.01,7", "1,5,1"})
  void theCountIsTheCeilingRoundingNoiseAside(double end, double dt, long count) {
    assertEquals(count, TimeStep.between(Bench.scheme(""), 0, end, dt).count());
  }
}
