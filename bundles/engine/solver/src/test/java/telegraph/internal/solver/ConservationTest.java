package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.scheme.State;
import telegraph.internal.settings.Request;
import telegraph.internal.tile.TileKernels;

/** The scheme for conservation laws, against identities and exact solutions. */
class ConservationTest {
  private static final String SLIVERS = " domain=-1,1,-1,1 cells=8 inside=disc(0.02,0,0.750001)";
  private static final String SOD =
      "model=euler domain=0,1 walls=reflecting initial=0.125+0.875*(x<0.5):0:0.1+0.9*(x<0.5)";
  private static final String BLAST =
      "model=euler walls=reflecting initial=1:0:0:1+9*(x^2+y^2<0.1) degree=1 end=0.06" + SLIVERS;

  private static double number(Simulation run, String key) {
    return ((Number) Summary.of(run).get(key)).doubleValue();
  }

  private static double[] density(Simulation run) {
    return run.state().snapshot().components().get(0);
  }

  private static String refusal(String words) {
    return assertThrows(InputException.class, () -> Bench.run(words)).getMessage();
  }

  @Test
  void aUniformFlowAndWaterAtRestAreKeptBesideSlivers() {
    for (String stabilization : List.of("dod", "merge", "redistribution")) {
      Simulation flow =
          Bench.run(
              "model=euler walls=1:0.3:-0.2:1 initial=1:0.3:-0.2:1 exact=1:0.3 end=0.1 stabilization="
                  + stabilization
                  + SLIVERS);
      assertEquals(
          0, number(flow, "error_l2_rho") + number(flow, "error_l2_u"), 1e-13, stabilization);
      assertTrue(number(flow, "steps") <= 10, stabilization);
    }
    Simulation rest =
        Bench.run("model=shallow-water walls=reflecting initial=2:0:0 exact=2 end=0.03" + SLIVERS);
    assertEquals(0, number(rest, "error_l2_h"), 1e-13);
    assertTrue(number(rest, "entropy_production") < 1e-11);
  }

  @Test
  void roundOffInASliverMakesNoViscosity() {
    for (String stabilization : List.of("dod end=0.3", "none end=1e-6")) {
      Simulation run =
          Bench.run(
              "model=burgers domain=0,1 cells=8 cuts=3:1e-7 degree=3 initial=0.7+1e-9*sin(2*pi*x) exact=0.7+1e-9*sin(2*pi*(x-0.7*t)) stabilization="
                  + stabilization);
      assertEquals(0, number(run, "error_max_u"), 2e-11, stabilization);
    }
  }

  @Test
  void aSmoothWaveHasOrderPPlusOneOnALineWithTinyCuts() {
    for (int degree = 1; degree <= 3; degree++) {
      String words =
          "model=euler domain=0,1 initial=2+sin(2*pi*(x-t)):1:1 exact=2+sin(2*pi*(x-t)) end=0.1 tableau=rk4 degree="
              + degree;
      double order =
          Math.log(
                  Bench.error(words + " cells=20 cuts=3:1e-20,9:0.99")
                      / Bench.error(words + " cells=40 cuts=6:1e-20,19:0.99"))
              / Math.log(2);
      assertTrue(order > degree + 0.7, "order " + order + " at degree " + degree);
    }
  }

  @Test
  @Tag("long")
  void theSupersonicVortexHasOrderPPlusOneBetweenArcs() {
    String rho = "(1+0.2*2.25^2*(1-1/(x^2+y^2)))^2.5";
    String state = rho + ":-2.25*y/(x^2+y^2):2.25*x/(x^2+y^2):(" + rho + ")^1.4/1.4";
    String words =
        "model=euler domain=0,1.43,0,1.43 inside=disc(0,0,1.384) holes=disc(0,0,1) walls=reflecting end=1 bottom=%s left=%1$s initial=%1$s exact=%s"
            .formatted(state, rho);
    for (int degree = 1; degree <= 2; degree++) {
      double ratio =
          Bench.error(words + " cells=12 degree=" + degree)
              / Bench.error(words + " cells=24 degree=" + degree);
      assertTrue(ratio > Math.pow(2, degree + 0.8), ratio + " at degree " + degree);
    }
  }

  @Test
  void eachTableHasItsOrderInTime() {
    String words =
        "model=burgers domain=0,1 cells=2 degree=1 walls=open initial=1+x limiter=none end=0.2 tableau=";
    Map.of("ssprk33", 3, "rk4", 4, "ssprk104", 4, "ars222", 2)
        .forEach(
            (table, order) -> {
              List<State> states =
                  Stream.of(8, 16, 32)
                      .map(steps -> Bench.run(words + table + " steps=" + steps).state())
                      .toList();
              assertEquals(
                  order,
                  Math.log(
                          states.get(0).distance(states.get(1))
                              / states.get(1).distance(states.get(2)))
                      / Math.log(2),
                  0.3,
                  table);
            });
  }

  @Test
  void sodsTubeHasItsPlateausInAnyUnits() {
    Simulation sod = Bench.run(SOD + " cells=100 cuts=30:1e-7 end=0.2 probe=0.58,0.77");
    List<Double> rho = sod.scheme().readings(sod.state()).probes().get(0);
    assertEquals(0.42631943, rho.get(0), 1e-3);
    assertEquals(0.26557371, rho.get(1), 1e-3);
    Simulation scaled =
        Bench.run(
            "model=euler domain=0,1e-6 walls=reflecting cells=100 cuts=30:1e-7 end=0.2e-12 probe=0.58e-6,0.77e-6 initial=1e-9*(0.125+0.875*(x<5e-7)):0:1e3*(0.1+0.9*(x<5e-7))");
    assertEquals(
        rho.get(0), 1e9 * scaled.scheme().readings(scaled.state()).probes().get(0).get(0), 1e-6);
  }

  @Test
  void everyDegreeIsStableAtTheDefaultCourant() {
    for (int degree : List.of(3, 4, 6, 10)) {
      Simulation run =
          Bench.run(
              "model=burgers domain=0,1 cells=4 cuts=none initial=1+1e-6*sin(2*pi*x) exact=1+1e-6*sin(2*pi*(x-t)) limiter=none end=3 degree="
                  + degree);
      assertEquals(0, number(run, "error_l2_u"), 2e-8, "degree " + degree);
    }
  }

  @Test
  void aGapThinnerThanACellShortensTheStepAndStaysStable() {
    Simulation run =
        Bench.run(
            "model=euler domain=0,1,0,1 cells=8 degree=1 walls=reflecting inside=box(0.01,0.99,0.26,0.27) initial=1:0:0:1+1e-3*sin(777*x*y) limiter=none end=0.2");
    assertTrue(number(run, "max_p") < 1.001);
    assertTrue(run.warnings().toString().contains("times shorter"));
  }

  @Test
  void anInflowThatStartsFromRestIsNotSteppedOver() {
    Simulation run =
        Bench.run(
            "model=burgers domain=0,1 cells=40 initial=0 left=(t>0.3)*(t<0.4) right=open end=1");
    assertEquals(0.05, run.state().mass(), 2e-3);
  }

  @Test
  void dataThatBothRunsWouldMissAreDoubted() {
    String still = "model=euler domain=0,1 cells=10 walls=open end=0.2 initial=1:0:1";
    Function<String, String> warning =
        words -> Bench.judged(still + words).verdict().warning().orElse("");
    assertTrue(warning.apply("+1e4*(abs(x-0.5123)<1e-5)").contains("initial is too narrow"));
    assertTrue(
        warning
            .apply(" left=1:0:1+1e3*(t>0.1234)*(t<0.12341)")
            .contains("left changes too briefly"));
    assertTrue(
        warning
            .apply(" left=1:0:1+1e3*exp(-((t-0.1234)/1e-6)^2)")
            .contains("left changes too briefly"));
    assertEquals("", warning.apply(" left=1:0:1+0.1*sin(10*t)"));
    assertTrue(
        Bench.start("model=euler holes=disc(0,0,1) cells=4 initial=1:1:0:1 walls=1:1:0:1")
            .warnings()
            .toString()
            .contains("add shape-walls=reflecting"));
  }

  @Test
  void threadsKernelsSnapshotsAndPausesChangeNoBit() {
    double[] usual = density(Bench.run(BLAST + " cells=14 threads=1 kernel=plain"));
    assertArrayEquals(
        usual,
        density(
            Bench.run(
                BLAST
                    + " cells=14 threads=2"
                    + (TileKernels.CHOICE.vector().isPresent() ? " kernel=vector" : ""))));
    Simulation paused =
        Simulations.start(
                Bench.settings(BLAST + " cells=14 snapshots=3"), Bench.PARTS, Bench.QUIET, 0, true)
            .advance(0.013, Bench.QUIET);
    Simulation resumed =
        Simulations.swap(paused, Request.EMPTY, Bench.PARTS, Bench.QUIET).finish(Bench.QUIET);
    assertArrayEquals(usual, density(resumed));
    assertEquals(4, resumed.history().snapshots().size());
  }

  @Test
  void swapsInMidRunKeepTheMass() {
    Simulation run = Bench.run(BLAST);
    double mass = run.state().mass();
    for (String change :
        List.of(
            "flux=rusanov",
            "stabilization=merge",
            "degree=2",
            "limiter=none",
            "cells=11",
            "tableau=rk4",
            "stabilization=dod")) {
      run = Simulations.swap(run, Request.of(change), Bench.PARTS, Bench.QUIET);
      run = run.advance(run.state().time() + 0.005, Bench.QUIET);
      assertEquals(mass, run.state().mass(), 1e-13, change);
    }
  }

  @Test
  @Tag("long")
  void strongBlastsAmongRandomShapesKeepTheirMassAndLoseEntropy() {
    for (int seed = 0; seed < Integer.getInteger("blasts", 24); seed++) {
      Random random = new Random(seed);
      Supplier<String> place =
          () -> random.nextDouble(-0.6, 0.6) + "," + random.nextDouble(-0.6, 0.6);
      String room =
          random.nextBoolean()
              ? "disc(0,0," + (5. / 6 + Math.pow(10, random.nextDouble(-9, -1))) + ")"
              : "polygon(-0.9,-0.8,0.95,-0.9,0.8,0.9," + random.nextDouble(-0.9, -0.7) + ",0.85)";
      String hole =
          random.nextBoolean()
              ? "disc(" + place.get() + "," + random.nextDouble(0.02, 0.2) + ")"
              : "polygon(" + place.get() + "," + place.get() + "," + place.get() + ")";
      String blast = "((x-" + random.nextDouble(0.3) + ")^2+y^2<0.1)";
      String law =
          seed % 4 == 3
              ? "model=shallow-water initial=0.01+" + blast + ":0:0 end=0.2"
              : "model=euler initial=1:0:0:"
                  + Math.pow(10, -random.nextInt(1, 7))
                  + "+"
                  + blast
                  + " end=0.5";
      String words =
          law
              + " domain=-1,1,-1,1 cells=12 walls=reflecting inside="
              + room
              + " holes="
              + hole
              + " degree="
              + random.nextInt(1, 4)
              + " flux="
              + Bench.pick(random, List.of("hll", "rusanov"))
              + " stabilization="
              + Bench.pick(random, List.of("dod", "dod", "merge", "redistribution"));
      Simulation run =
          assertDoesNotThrow(
              () -> Simulations.run(Bench.settings(words), Bench.PARTS, Bench.QUIET, true), words);
      List<History.Sample> samples = run.history().samples();
      assertEquals(samples.get(0).mass(), run.state().mass(), 1e-12 * run.state().mass(), words);
      assertTrue(number(run, "entropy_production") < 1e-11, words);
      for (int k = 1; k < samples.size(); k++) {
        assertTrue(samples.get(k).energy() < samples.get(k - 1).energy(), words);
      }
    }
  }

  @Test
  void aRunThatCannotGoOnSaysWhereAndWhenAndKeepsWhatItHad() {
    RunException failure =
        assertThrows(
            RunException.class,
            () ->
                Bench.run(
                    "model=shallow-water domain=0,1 cells=20 walls=reflecting initial=1e-10+(x<0.5):0 end=0.5"));
    assertTrue(
        failure
            .getMessage()
            .matches("the run cannot go on at t = 0\\.0\\d+ near x = 0\\.[5-9].* h must .*"),
        failure.getMessage());
    assertEquals(0.5, Simulation.before(failure).orElseThrow().state().mass(), 1e-9);
  }

  @Test
  void badStatesAndPartsAreRefusedInOneLine() {
    assertTrue(
        refusal("model=euler initial=1:0:1" + SLIVERS)
            .contains("in the plane is rho:u:v:p, but this has 3"));
    assertTrue(refusal("model=euler").contains("on a line is rho:u:p"));
    assertTrue(
        refusal(SOD + " initial=1:0:x-0.5")
            .matches("initial: the state is not admissible at x = 0\\.\\d+: p is -0\\.\\d+.*"));
    assertTrue(refusal(SOD + " left=1:0:1-20*t").matches("left: .* at x = 0 and t = 0\\.05.*"));
    assertTrue(refusal(SOD + " cuts=3:0.01 stabilization=ghost-penalty").contains("ghost-penalty"));
    assertTrue(refusal(SOD + " left=vacuum").contains("reflecting or open"));
    assertTrue(refusal(SOD + " end=steady").contains("no steady"));
    assertTrue(refusal("model=burgers initial=1" + SLIVERS).contains("no reflecting wall"));
  }
}
