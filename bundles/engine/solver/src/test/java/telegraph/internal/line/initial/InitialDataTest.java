package telegraph.internal.line.initial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.line.model.Mode;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.LineState;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Simulation;

class InitialDataTest {
  private static final Mesh DOMAIN = Mesh.uniform(-Math.PI, Math.PI, 1);

  @TempDir Path folder;

  static Mode after(double epsilon, double t) {
    return Model.named("telegraph", epsilon, 0, Optional.empty())
        .evolution()
        .orElseThrow()
        .after(new Mode(1, 0, 1, 0.5, 0), t, 1);
  }

  String table(int rows, IntFunction<String> row) throws IOException {
    String text =
        IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "x,rho\n", "\n"));
    return "domain=0,2 end=0.01 initial-file="
        + Files.writeString(folder.resolve("data.csv"), text);
  }

  @Test
  void aModeIsContinuousThroughTheDoubleRootAndRightThere() {
    // At ε = 1/2: ρ = (1 + 2.5t)·exp(−2t) for these data.
    for (double epsilon : new double[] {0.5, Math.nextUp(0.5), Math.nextDown(0.5)}) {
      assertEquals(3.5 * Math.exp(-2), after(epsilon, 1).rhoSin(), 1e-15);
      assertEquals(-4.5 * Math.exp(-2), after(epsilon, 1).gCos(), 2e-15);
    }
  }

  @Test
  void aStiffModeIsTheHeatEquations() {
    for (double epsilon : new double[] {1e-9, 1e-100}) {
      assertEquals(Math.exp(-1), after(epsilon, 1).rhoSin(), 1e-15);
      assertEquals(-Math.exp(-1), after(epsilon, 1).gCos(), 1e-15);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epsilon=0.3 g0=sin(3*pi*x)",
        "epsilon=0.01",
        "model=heat",
        "model=advection velocity=-2"
      })
  void errorsOfASmoothFormulaFallAtTheDesignOrderOnAnyDomain(String words) {
    String run = "domain=1,5 rho0=exp(-20*(x-3.1)^2) end=0.05 " + words + " cells=";
    assertEquals(3, Math.log(Bench.error(run + 128) / Bench.error(run + 256)) / Math.log(2), 0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step(x)", "x", "abs(sin(x))", "exp(-x^2)", "sin(32768*x+1)"})
  void aSeriesThatDoesNotConvergeGivesNoErrorAndSaysWhy(String formula) {
    assertTrue(FourierSeries.of(Formula.of("rho0", formula), DOMAIN).isEmpty());
    assertTrue(
        ((LineState) Bench.start("rho0=" + formula).state())
            .exact()
            .whyUnknown()
            .contains("does not converge"));
  }

  @Test
  void smoothSamplesInAnyOrderGiveTheRunOfTheirFormula() throws IOException {
    String run =
        table(51, k -> (50 - k) / 25.0 + "," + Math.exp(Math.sin(Math.PI * (50 - k) / 25)));
    Simulation sampled = Bench.run(run);
    assertArrayEquals(
        Bench.run("domain=0,2 end=0.01 rho0=exp(sin(pi*x))").state().values(),
        sampled.state().values(),
        1e-11);
    assertTrue(((LineState) sampled.state()).exact().isKnown());
  }

  @Test
  void roughSamplesAreJoinedByStraightLinesAndMayJump() throws IOException {
    LineState state =
        (LineState) Bench.start(table(4, k -> List.of("0,0", "1,1", "1,3", "2,3").get(k))).state();
    assertArrayEquals(
        ((LineState) Bench.start("domain=0,2 rho0=x*(x<1)+3*(x>1)").state()).field(0),
        state.field(0),
        1e-15);
    assertFalse(state.exact().isKnown());
  }

  @Test
  void samplesThatMissTheDomainAreRefused() throws IOException {
    String narrow = table(10, k -> k / 10.0 + ",1");
    assertTrue(
        assertThrows(InputException.class, () -> Bench.start(narrow))
            .getMessage()
            .contains("covers only"));
    String wide = table(10, k -> k + ",1");
    assertTrue(
        assertThrows(InputException.class, () -> Bench.start(wide))
            .getMessage()
            .contains("data.csv:5"));
  }
}
