package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.hardware.Workers;
import telegraph.internal.krylov.Krylov;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.forms.Defects;
import telegraph.internal.plane.stepper.SparseKrylov;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.settings.Request;
import telegraph.internal.setup.Kinetics;

/** Orders and identities in the plane. */
class PlaneSchemeTest {
  /** A turned square, with a hole that leaves slivers of 1e-8 on 8 and on 16 cells. */
  static final String SLIVERS =
      " domain=-1,1,-1,1 inside=polygon(0.1,-0.9,0.9,0.1,-0.1,0.9,-0.9,-0.1) holes=box(-0.2499999975,0.2499999975,-0.2499999975,0.2499999975) ";

  static final String ROOM =
      " inside=disc(0,0,1) holes=disc(0.3,0,0.2) cells=9 rho0=exp(-8*((x+0.4)^2+y^2)) ";

  @ParameterizedTest
  @CsvSource({"0,dod", "1,dod", "2,dod", "3,dod", "4,dod", "2,merge", "2,ghost-penalty"})
  void steadyHeatHasTheOrderPPlusOneAmongSlivers(int degree, String stabilization) {
    String rho = "sin(2*x+1)*exp(y)";
    assertOrder(
        degree,
        SLIVERS
            + "model=heat end=steady stabilization="
            + stabilization
            + " walls="
            + rho
            + " exact="
            + rho
            + " source=3*"
            + rho,
        degree == 0 ? 32 : 8);
  }

  /** With j = −∇ρ a mode decays at the slow root of ε²r² − r + k² = 0; here k² = 2π². */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-8, 1e-30})
  void theTelegraphEquationHasItForEveryEpsilon(double epsilon) {
    double square = 2 * Math.PI * Math.PI;
    double rate = 2 * square / (1 + Math.sqrt(1 - 4 * epsilon * epsilon * square));
    String mode = "cos(pi*x)*cos(pi*y)";
    double current = rate / square * Math.PI;
    assertOrder(
        2,
        "domain=-1e-9,1.13,-0.07,1.04 inside=box(0,1,0,1) walls=reflecting end=0.01 epsilon="
            + epsilon
            + " rho0="
            + mode
            + " g0="
            + current
            + "*sin(pi*x)*cos(pi*y):"
            + current
            + "*cos(pi*x)*sin(pi*y) exact=exp(-"
            + rate
            + "*t)*"
            + mode,
        6);
  }

  /** A cylinder of conductivity 10 in a uniform field, by its dipole. */
  @Test
  void andAcrossACurvedInterface(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("rod.csv"), "shape,scattering,absorption\n\"disc(0,0,0.5)\",0.1,0\n");
    String rho = "x*(1-9/11*0.25/max(0.25,x^2+y^2))";
    assertOrder(
        2,
        "domain=-1,1.1,-1,1.1 model=heat end=steady materials="
            + table
            + " walls="
            + rho
            + " exact="
            + rho,
        16);
  }

  @ParameterizedTest
  @CsvSource({
    "telegraph,dod",
    "telegraph,merge",
    "telegraph,ghost-penalty",
    "heat,dod",
    "transport ordinates=4,dod",
    "transport ordinates=2,merge"
  })
  void mirrorsKeepTheMassAndTheEnergyNeverGrows(String model, String stabilization) {
    Simulation run =
        Simulations.run(
            Bench.settings(
                ROOM
                    + "epsilon=0.3 walls=reflecting end=0.05 model="
                    + model
                    + " stabilization="
                    + stabilization),
            Bench.PARTS,
            Bench.QUIET,
            true);
    List<History.Sample> samples = run.history().samples();
    assertTrue(samples.size() > 3);
    for (int k = 1; k < samples.size(); k++) {
      assertEquals(samples.get(0).mass(), samples.get(k).mass(), 1e-14);
      assertTrue(samples.get(k).energy() < samples.get(k - 1).energy());
    }
  }

  @Test
  void randomShapesSumByParts() {
    Random random = new Random(7);
    for (int k = 0; k < 24; k++) {
      String words =
          "domain=0,1,0,1 cells="
              + (5 + random.nextInt(6))
              + " degree="
              + random.nextInt(4)
              + " stabilization="
              + Bench.pick(random, Bench.SBP)
              + " flux="
              + Bench.pick(random, Bench.FLUXES)
              + " holes=disc("
              + random.nextDouble()
              + ","
              + random.nextDouble()
              + ","
              + (0.1 + 0.2 * random.nextDouble())
              + ")";
      PlaneScheme scheme = PlaneComposer.compose(Bench.settings(words).setup(), Bench.PARTS);
      assertEquals(
          0,
          Defects.summationByParts(scheme.equations().terms().forms(), scheme.model().forms()),
          1e-11,
          words);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"epsilon=1", "epsilon=1e-6", "model=heat", "model=heat stepping=implicit"})
  void dataConstantInYGiveTheResultsOfTheLine(String model) {
    String words =
        model
            + " cells=10 left=1+t right=vacuum absorption=0.5 source=x rho0=x*x dt=1e-5 end=1e-3 ";
    Simulation line = Bench.run(words + "domain=0,1 probe=0.33");
    Simulation plane = Bench.run(words + "domain=0,1,0,0.3 probe=0.33:0.1");
    Map<String, Double> expected = line.scheme().readings(line.state()).columns(Kinetics.DENSITY);
    Map<String, Double> actual = plane.scheme().readings(plane.state()).columns(Kinetics.DENSITY);
    assertEquals(expected.get("probe_rho_1"), actual.get("probe_rho_1"), 1e-11);
    assertEquals(expected.get("current_right"), actual.get("outflow_right") / 0.3, 1e-9);
    assertEquals(line.state().mass(), plane.state().mass() / 0.3, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "telegraph",
        "heat degree=3",
        "advection degree=0 shape-walls=vacuum",
        "transport ordinates=2 degree=1"
      })
  void threadsLeaveNoTrace(String model) {
    String words =
        "holes=disc(-2,-2,0.5) cells=40 source=t*x rho0=sin(x*y) end=1e-4 steps=3 model=" + model;
    assertArrayEquals(
        Bench.run(words + " threads=1").state().values(),
        Bench.run(words + " threads=2").state().values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=heat", "epsilon=1e-3 stabilization=merge"})
  void krylovLeapsEqualStepsAndReachTheSteadyState(String model) {
    String words = model + " inside=disc(0,0,1) walls=vacuum source=1 cells=6 degree=1 ";
    Simulation start = Bench.start(words);
    PlaneScheme scheme = (PlaneScheme) start.scheme();
    double dt = start.plan().longestStep();
    try (Workers workers = new Workers(1)) {
      SparseKrylov step = new SparseKrylov(scheme, dt, workers, Bench.QUIET);
      double[] leapt =
          Krylov.of(
                  step, step.source(), start.state().values(), 500, 500, scheme::gram, share -> {})
              .orElseThrow()
              .end();
      assertEquals(
          0,
          ((LinearState) start.state())
              .with(leapt, 0)
              .distance(Bench.run(words + "leap=off steps=500 end=" + 500 * dt).state()),
          1e-10);
    }
    Simulation late = Bench.run(words + "end=1e4");
    assertEquals("krylov", late.history().effort().method().stepper());
    assertEquals(0, late.state().distance(Bench.run(words + "end=steady").state()), 1e-8);
  }

  @Test
  void aSwapOfCellsDegreeAndStabilizationKeepsTheMass() {
    Simulation run = Bench.run(ROOM + "walls=reflecting epsilon=1 end=0.1");
    for (String change :
        List.of("cells=14", "degree=3", "stabilization=merge", "model=transport ordinates=2")) {
      Simulation swapped = Simulations.swap(run, Request.of(change), Bench.PARTS, Bench.QUIET);
      assertEquals(
          run.state().mass(), swapped.advance(0.11, Bench.QUIET).state().mass(), 1e-13, change);
      assertEquals(0, swapped.state().distance(run.state()), 0.02, change);
    }
  }

  private static void assertOrder(int degree, String words, int cells) {
    double coarse = Bench.error(words + " degree=" + degree + " cells=" + cells);
    double fine = Bench.error(words + " degree=" + degree + " cells=" + 2 * cells);
    double order = Math.log(coarse / fine) / Math.log(2);
    assertTrue(order > degree + 0.7, "order " + order + " from " + coarse + " for " + words);
  }
}
