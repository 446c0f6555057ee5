package telegraph.internal.conduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.runs.Runs;
import telegraph.internal.settings.Case;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Simulations;
import telegraph.internal.solver.Summary;

/** Orders, balances and digits of conduction, and its refinement. */
class ConductionTest {
  @TempDir Path folder;

  private static Simulation run(String settings) {
    return Runs.toEnd(
        Case.resolve(Request.of("check=off " + settings), Bench.PARTS),
        Bench.PARTS,
        Bench.QUIET,
        false);
  }

  private static double number(Simulation run, String key) {
    return ((Number) Summary.of(run).get(key)).doubleValue();
  }

  private static double order(String settings) {
    return Math.log(
            number(run(settings + " cells=8"), "error_l2_temperature")
                / number(run(settings + " cells=16"), "error_l2_temperature"))
        / Math.log(2);
  }

  private String table(String text) throws IOException {
    return " materials=" + Files.writeString(folder.resolve("table.csv"), text);
  }

  @ParameterizedTest
  @CsvSource({"1,dod", "2,dod", "3,dod", "2,merge", "2,ghost-penalty", "2,none"})
  void aFilmOnAnArcKeepsTheFullOrder(int degree, String stabilization) {
    // On the unit circle the ambient is T + (k/h)·∂T/∂n.
    String exact = "exp(x)*sin(y)";
    String ambient = exact + "+0.4*exp(x)*(x*sin(y)+y*cos(y))";
    assertEquals(
        degree + 1,
        order(
            "conductivity=2 inside=disc(0,0,1) walls=film(5,"
                + ambient
                + ") exact="
                + exact
                + " degree="
                + degree
                + " stabilization="
                + stabilization),
        0.4);
  }

  @ParameterizedTest
  @CsvSource({"1,dod", "2,dod", "3,dod", "2,merge", "2,ghost-penalty"})
  void anAxisymmetricBodyKeepsTheFullOrder(int degree, String stabilization) {
    String exact = "1/sqrt(x^2+(y-3)^2)";
    assertEquals(
        degree + 1,
        order(
            "conductivity=1 geometry=axisymmetric domain=0,1.05,-1.02,1.08 inside=disc(0,0,1) shape-walls="
                + exact
                + " exact="
                + exact
                + " degree="
                + degree
                + " stabilization="
                + stabilization),
        0.4);
  }

  /** Not for the ghost penalty, whose mass is weighted by a root that is no polynomial. */
  @ParameterizedTest
  @ValueSource(strings = {"dod", "dod lambda=1", "merge", "none"})
  void aPolynomialIsExactInAnAxisymmetricBody(String stabilization) {
    Simulation run =
        run(
            "conductivity=2 geometry=axisymmetric domain=0,1.05,-1.02,1.08 inside=disc(0,0,1) shape-walls=300+x^2+y source=-8 exact=300+x^2+y cells=7 stabilization="
                + stabilization);
    assertEquals(0, number(run, "error_max_temperature"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod", "merge", "ghost-penalty"})
  void flowsBalanceTheSourcesBesideAMetal(String stabilization) throws IOException {
    Simulation run =
        run(
            "conductivity=1 source=1+x domain=0,1,0,1 left=293.15 right=293.16 top=film(3,293)+flux(y) cells=9 stabilization="
                + stabilization
                + table("shape,k\n\"disc(0,0.4,0.23)\",1e8\n\"disc(1,0.5,0.3)\",1e8"));
    assertEquals(number(run, "emitted"), number(run, "outflow"), 1e-12);
  }

  @Test
  void aMetalBetweenTwoLayersCostsNoDigits() throws IOException {
    Simulation run =
        run("left=300.01 right=300" + table("thickness,k\n0.1,1e8\n0.5,1\n0.2,1e8\n0.2,2"));
    double flow = (300.01 - 300) / (0.3e-8 + 0.6);
    assertEquals(flow, number(run, "outflow_right"), 1e-12 * flow);
    assertEquals(-flow, number(run, "outflow_left"), 1e-12 * flow);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod", "merge", "ghost-penalty"})
  void anInsulatedBodyKeepsItsHeat(String stabilization) {
    Simulation run =
        run(
            "conductivity=1+x^2 capacity=3+y inside=disc(2,0,1) geometry=axisymmetric initial=20+x*y source=step(t-0.3) end=1 cells=6 stabilization="
                + stabilization);
    assertEquals(
        number(run, "heat_initial") + 0.7 * 4 * Math.PI * Math.PI, number(run, "heat_final"), 1e-9);
  }

  @Test
  void stepsHaveTheOrderOfTheirTable() {
    String settings =
        "conductivity=1 domain=0,pi walls=0 initial=sin(x) exact=sin(x)*exp(-t) end=1 cells=8 degree=8 steps=";
    assertEquals(
        16,
        number(run(settings + 8), "error_l2_temperature")
            / number(run(settings + 16), "error_l2_temperature"),
        1);
  }

  @Test
  void automaticStepsFindAShortPulse() {
    Simulation run =
        run(
            "conductivity=1 domain=0,1 initial=0 left=flux(exp(-((t-400)/0.01)^2)) end=1000 tolerance=1e-6");
    assertEquals(0.01 * Math.sqrt(Math.PI), number(run, "heat_final"), 2e-8);
  }

  @Test
  void kelvinAndCelsiusGiveOneMeshWhichRerunsToTheSameBits() {
    String plate =
        "conductivity=52 domain=0,0.6,0,1 probe=0.6:0.2 tolerance=1e-5 bottom=%s right=film(750,%s)";
    Simulation celsius = run(plate.formatted(100, 0));
    assertEquals(
        celsius.setup().method().tree(),
        run(plate.formatted(373.15, 273.15)).setup().method().tree());
    Simulation again =
        Runs.toEnd(
            Case.resolve(celsius.settings().carried(), Bench.PARTS),
            Bench.PARTS,
            Bench.QUIET,
            false);
    assertArrayEquals(celsius.state().values(), again.state().values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod", "merge", "ghost-penalty", "none"})
  void everyStabilizationRefines(String stabilization) throws IOException {
    Simulation run =
        run(
            "model=heat end=steady inside=disc(0,0,1) walls=0 tolerance=1e-4 stabilization="
                + stabilization
                + table("shape,wall\n\"disc(0,0,1e-3)\",1"));
    double flow = run.scheme().readings(run.state()).regions().get(0).values().get("outflow");
    assertEquals(-2 * Math.PI / Math.log(1e3), flow, 1e-4);
    assertEquals(Optional.of(true), run.verdict().isResolved());
  }

  @Test
  void twoPeaksInOneCellAreBothFound() {
    String peak = "exp(-((x-%s)^2+(y-0.51)^2)/1e-10)/(pi*1e-10)";
    Simulation run =
        run(
            "conductivity=1 domain=0,1,0,1 walls=0 source=1+"
                + peak.formatted(0.52)
                + "+"
                + peak.formatted(0.61));
    assertEquals(3, number(run, "outflow"), 3e-3);
  }

  @Test
  void anInfiniteFlowIsNullAndTheOthersConverge() {
    Map<String, Object> results =
        Summary.of(run("conductivity=1 domain=0,1,0,1 walls=0 top=1 tolerance=1e-5"));
    assertNull(results.get("outflow_top"));
    assertEquals(
        List.of(0.0, 1.0), List.of(results.get("min_temperature"), results.get("max_temperature")));
    assertEquals(Math.log(2) / Math.PI, (Double) results.get("outflow_bottom"), 2e-6);
  }

  @Test
  void aSwapCarriesTheStateFromATree() {
    Simulation refined = run("model=heat domain=0,1,0,1 walls=0 rho0=1 end=0.01 tolerance=1e-2");
    for (String change : List.of("stabilization=merge", "cells=12 stepping=imex")) {
      Simulation swapped = Simulations.swap(refined, Request.of(change), Bench.PARTS, Bench.QUIET);
      assertEquals(refined.state().mass(), swapped.state().mass(), 1e-12);
      assertEquals(0, swapped.state().distance(refined.state()), 1e-2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "left=1 epsilon=1|give conductivity",
        "left=1 end=5|initial: is missing",
        "left=vacuum|no wall of conduction",
        "left=film(t,1)|not with t",
        "left=film(1,2)+3|one of each",
        "left=1 initial=1 tableau=midpoint|stiffly accurate",
        "left=1 capacity=0|must be positive",
        "left=flux(1)|insulated",
        "left=y|on a line",
        "left=1 geometry=spherical|insulated"
      })
  void badInputNamesItsCause(String settings, String cause) {
    String message =
        assertThrows(InputException.class, () -> run("conductivity=1 domain=0,1 " + settings))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
