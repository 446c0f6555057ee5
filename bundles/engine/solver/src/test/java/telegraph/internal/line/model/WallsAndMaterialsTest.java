package telegraph.internal.line.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.Ordinates;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.initial.InitialData;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.scheme.State;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Problems;
import telegraph.internal.solver.Simulation;

/** Orders against manufactured solutions, and the laws that the equations obey. */
class WallsAndMaterialsTest {
  private static final double FIRST = 0.25 + 1e-10;

  /**
   * The current is −e⁻ᵗ·sin 3x across three materials with a = 1, so that ρₓ = σ·e⁻ᵗ·sin 3x for
   * every ε. There is a mirror on the left and an inflow on the right.
   */
  static String manufactured(double epsilon, int cells) {
    String sigma = "(1+3*step(x-" + FIRST + ")-2*step(x-0.5))";
    String rho =
        "((2-cos(3*x)+3*step(x-"
            + FIRST
            + ")*(cos(3*"
            + FIRST
            + ")-cos(3*x))-2*step(x-0.5)*(cos(1.5)-cos(3*x)))/3)";
    return "domain=0,1 cells="
        + cells
        + " cuts=0:1e-30,"
        + (cells / 2 - 1)
        + ":-1e-20,"
        + (cells - 1)
        + ":-1e-30 interfaces="
        + FIRST
        + ",0.5 scattering="
        + sigma
        + " absorption=1 source=-3*cos(3*x)*exp(-t) rho0="
        + rho
        + " g0=-sin(3*x) exact="
        + rho
        + "*exp(-t) left=reflecting right=("
        + rho.replace("x", "1")
        + "+"
        + epsilon
        + "*sin(3))*exp(-t) epsilon="
        + Math.max(epsilon, 1e-100)
        + (epsilon == 0 ? " model=heat" : "");
  }

  static Stream<String> manufacturedCases() {
    List<String> cases = new ArrayList<>();
    for (double epsilon : new double[] {1, 1e-2, 1e-6, 1e-18, 1e-40, 0}) {
      for (int degree = 0; degree <= 3; degree++) {
        cases.add(
            epsilon
                + " "
                + degree
                + " "
                + Problems.STABILIZATIONS.get((cases.size() + cases.size() / 4) % 4));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("manufacturedCases")
  void theOrderIsOneMoreThanTheDegree(String epsilonDegreeAndStabilization) {
    String[] words = epsilonDegreeAndStabilization.split(" ");
    assertOrder(
        Integer.parseInt(words[1]),
        cells ->
            manufactured(Double.parseDouble(words[0]), cells)
                + " stabilization="
                + words[2]
                + (words[0].equals("1.0")
                    ? " end=0.5 steps=3000"
                    : words[1].compareTo("2") < 0 ? " end=0.02" : " end=0.004"));
  }

  /**
   * f = e^(−κx)/(1 + ε²a − εκv) is steady, with ρ = e^(−κx), for a κ that depends on the ordinates.
   */
  @ParameterizedTest
  @CsvSource({"1,1,dod", "1,3,merge", "1e-12,2,ghost-penalty", "1e-40,2,dod"})
  void soItIsWithManyVelocities(double epsilon, int degree, String stabilization) {
    Ordinates set = Bench.scheme("model=slab").model().ordinates().orElseThrow();
    double total = 1 + epsilon * epsilon / 2;
    double kappa = 0;
    for (double stride = 1; stride > 1e-17; stride /= 2) {
      double sum = 0;
      for (int k = 0; k < set.size(); k++) {
        double square = Math.pow((kappa + stride) * set.velocity(k), 2);
        sum +=
            set.weight(k)
                * (square - total / 2)
                / Math.max(1e-9, total * total - epsilon * epsilon * square);
      }
      kappa += sum < 0 ? stride : 0;
    }
    String data =
        " left=1/("
            + total
            + "-"
            + epsilon * kappa
            + "*v) right="
            + Math.exp(-kappa)
            + "/("
            + total
            + "+"
            + epsilon * kappa
            + "*v) exact=exp(-"
            + kappa
            + "*x)";
    assertOrder(
        degree,
        cells ->
            "model=slab domain=0,1 end=steady absorption=0.5 interfaces=0.500000001 cuts=0:1e-30,"
                + (cells - 1)
                + ":-1e-12 cells="
                + cells
                + " epsilon="
                + epsilon
                + " stabilization="
                + stabilization
                + data);
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,left=sin(-2*t)*exp(-t) right=vacuum",
    "-2,2,left=reflecting right=sin(1+2*t)*exp(-t)"
  })
  void andForAdvection(int velocity, int degree, String walls) {
    assertOrder(
        degree,
        cells ->
            "model=advection domain=0,1 absorption=1 end=0.5 steps=2000 rho0=sin(x) cuts=0:1e-30,"
                + (cells - 1)
                + ":-1e-30 cells="
                + cells
                + " velocity="
                + velocity
                + " exact=sin(x-("
                + velocity
                + ")*t)*exp(-t) "
                + walls);
  }

  static Stream<String> problems() {
    Random random = new Random(22);
    List<String> equations =
        List.of(
            "model=heat",
            "epsilon=2",
            "epsilon=0.03",
            "epsilon=1e-5",
            "model=slab epsilon=1",
            "model=slab epsilon=0.01 velocities=gauss ordinates=4");
    return IntStream.range(0, 48)
        .mapToObj(
            k ->
                equations.get(k % 6)
                    + Problems.layers(random, 12, k % 6 != 0 && k % 6 != 3)
                    + Problems.parts(random, 3));
  }

  /** Implicit Euler has the energy estimate of the operator itself, for any step. */
  @ParameterizedTest
  @MethodSource("problems")
  void withoutDataTheEnergyDoesNotGrow(String words) {
    Random random = new Random(words.hashCode());
    Simulation simulation =
        Bench.start(
            words
                + Problems.passiveWalls(random)
                + " stepping=implicit tableau=ars111 dt=1e-5 rho0=sin(900*x^2) g0=cos(700*x)");
    for (int step = 1; step <= 3; step++) {
      double before = simulation.history().latest().energy();
      simulation = simulation.advance(step * 1e-5, Bench.QUIET);
      assertTrue(simulation.history().latest().energy() <= before * (1 + 1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theMassChangesByTheCurrentsTheSourceAndTheAbsorption(String words) {
    String driven = words + Problems.drivenWalls(new Random(words.hashCode())) + " source=x*cos(t)";
    Simulation step =
        Bench.run(
            driven + " stepping=implicit tableau=ars111 end=0.1 steps=1 rho0=1+sin(9*x) g0=x");
    assertBalances(
        (step.history().latest().mass() - step.history().samples().get(0).mass()) / 0.1, step);
    assertBalances(0, Bench.run(driven + " end=steady absorption=x"));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aSteadyStateStaysAsItIs(String words) {
    Simulation steady = Bench.run(words + " left=1+v right=vacuum source=x end=steady");
    double[] rho = ((LineState) steady.state()).field(0);
    assertArrayEquals(
        rho,
        ((LineState)
                steady
                    .advance(20 * ((LineScheme) steady.scheme()).stepLimits().stable(), Bench.QUIET)
                    .state())
            .field(0),
        1e-10 * Vectors.maxAbs(rho));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "end=0.002 epsilon=0.3",
        "end=0.002 epsilon=1e-9",
        "end=0.05 steps=7 stepping=implicit",
        "end=steady"
      })
  void twoStreamsAreTheTelegraphEquation(String how) {
    String words =
        Problems.layers(new Random(3), 12, false)
            + " left=1+t right=reflecting source=x rho0=cos(x) dt=1e-6 ";
    LineState telegraph = (LineState) Bench.run(words + how).state();
    LineState slab =
        (LineState) Bench.run(words + how + " model=slab velocities=two-stream").state();
    for (int field = 0; field < 2; field++) {
      assertArrayEquals(telegraph.field(field), slab.field(field), 1e-11);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "left=1+t right=reflecting",
        "model=slab left=v right=vacuum",
        "model=slab walls=periodic"
      })
  void theDistanceToTheDiffusionLimitFallsWithEpsilonToRoundOff(String walls) {
    for (double epsilon : new double[] {1e-4, 1e-8, 1e-12, 1e-20, 1e-100}) {
      LineScheme kinetic =
          Bench.scheme(
              walls
                  + " domain=0,1 cells=12 cuts=0:1e-9,7:0.2 scattering=1+x source=x rho0=cos(x) epsilon="
                  + epsilon);
      double[] rho = InitialData.of(kinetic).field(0);
      List<double[]> ends = new ArrayList<>();
      for (LineScheme scheme : List.of(kinetic, kinetic.limit())) {
        ends.add(
            Simulation.of(
                    Bench.settings(""),
                    scheme,
                    1e-5,
                    LineState.of(scheme, rho, null, 0, ExactSolution.unknown("none")))
                .advance(0.002, Bench.QUIET)
                .state()
                .snapshot()
                .components()
                .get(0));
      }
      assertEquals(
          0, Nodes.distance(kinetic.space(), ends.get(0), ends.get(1)), 10 * epsilon + 1e-14);
    }
  }

  /** The flux of the steady slab varies smoothly on each side of v = 0, so little of it is lost. */
  @Test
  void aSwapOfOrdinatesKeepsTheDensityAndTheCurrentAndMostOfTheRest() {
    String words =
        "model=slab epsilon=1 domain=0,1 cells=8 left=v^2 right=vacuum end=steady ordinates=";
    LineState coarse = (LineState) Bench.run(words + 16).state();
    Simulation fine = Bench.run(words + 32);
    LineState carried = coarse.carriedTo((LineScheme) fine.scheme());
    for (int field = 0; field < 2; field++) {
      assertArrayEquals(coarse.field(field), carried.field(field), 1e-14);
    }
    LineState linear =
        coarse
            .carriedTo(Bench.scheme("epsilon=1 domain=0,1 cells=8 cuts=none"))
            .carriedTo((LineScheme) fine.scheme());
    assertArrayEquals(coarse.field(1), linear.field(1), 1e-14);
    double[] f = ((LineState) fine.state()).angularFlux(31);
    assertTrue(
        Nodes.distance(coarse.space(), f, carried.angularFlux(31))
            < 1e-2 * Nodes.distance(coarse.space(), f, linear.angularFlux(31)));
  }

  private static void assertOrder(int degree, IntFunction<String> words) {
    int cells = degree == 0 ? 64 : 16;
    State.Errors coarse =
        Bench.run(words.apply(cells) + " degree=" + degree).state().errors().get(0);
    State.Errors fine =
        Bench.run(words.apply(2 * cells) + " degree=" + degree).state().errors().get(0);
    double l2 = Math.log(coarse.l2() / fine.l2()) / Math.log(2);
    double max = Math.log(coarse.max() / fine.max()) / Math.log(2);
    assertTrue(
        Math.min(l2, max) > degree + 0.75,
        l2 + " in L2 and " + max + " in the maximum norm, at " + fine);
  }

  private static void assertBalances(double massRate, Simulation simulation) {
    Balance rates = Balance.of((LineScheme) simulation.scheme(), (LineState) simulation.state());
    double entering = rates.currents().get(0) - rates.currents().get(1);
    assertEquals(
        massRate,
        rates.emitted() - rates.absorbed() + entering,
        1e-9 * (1 + Math.abs(rates.absorbed())));
  }
}
