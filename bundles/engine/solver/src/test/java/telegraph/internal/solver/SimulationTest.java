package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.RunException;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.LineState;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.settings.Request;

class SimulationTest {
  static Simulation swap(Simulation simulation, String words) {
    return Simulations.swap(simulation, Request.of(words), Bench.PARTS, Bench.QUIET);
  }

  static double error(Simulation simulation) {
    return simulation.state().errors().get(0).l2();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dod", "merge", "ghost-penalty"})
  void alternatingFluxesConvergeWithOrderPPlusOne(String stabilization) {
    for (int p = 0; p <= 4; p++) {
      String run =
          "epsilon=0.5 end=0.5 steps=20000 stabilization="
              + stabilization
              + " degree="
              + p
              + " cells=";
      int cells = p == 0 ? 128 : 48;
      double order =
          Math.log(Bench.error(run + cells) / Bench.error(run + 2 * cells)) / Math.log(2);
      assertTrue(order > p + 0.85, "order " + order + " at degree " + p);
    }
  }

  @Test
  void swapsOfMeshBasisAndDegreeConserveMass() {
    Random random = new Random(15);
    Simulation simulation = Bench.start("rho0=exp(sin(x))+step(x)");
    double mass = simulation.state().mass();
    for (int k = 0; k < 60; k++) {
      simulation =
          swap(
              simulation,
              "basis=gauss-legendre stabilization="
                  + Bench.pick(random, Bench.SBP)
                  + Bench.randomSpace(random, 3 + random.nextInt(60), 6));
      assertEquals(mass, simulation.state().mass(), 1e-13 * mass);
    }
  }

  @Test
  void aSwapToARicherSpaceAndBackLosesNothing() {
    Simulation coarse = Bench.run("cells=16 cuts=3:1e-20,7:0.25 end=0.1");
    Simulation fine =
        swap(coarse, "cells=32 degree=4 basis=gauss-lobatto cuts=6:2e-20,14:0.5,20:0.3");
    Simulation back = swap(fine, "cells=16 degree=2 basis=gauss-legendre cuts=3:1e-20,7:0.25");
    assertArrayEquals(coarse.state().values(), back.state().values(), 1e-13);
  }

  @Test
  void theExactSolutionFollowsAChangeOfModel() {
    Simulation simulation = Bench.start("degree=4 rho0=exp(sin(x))");
    for (String change :
        List.of("epsilon=0.4", "model=advection", "model=heat", "model=telegraph epsilon=1e-9")) {
      simulation = swap(simulation, change).advance(simulation.state().time() + 0.1, Bench.QUIET);
      assertTrue(error(simulation) < 1e-7, change);
    }
    assertEquals(5, simulation.history().schemes().size());
  }

  @Test
  void aBlowUpNamesItsFirstStepWhetherOrNotItLeaps() {
    String run = "cells=16 dt=0.0004 epsilon=1e-8 end=8 leap=";
    String message = assertThrows(RunException.class, () -> Bench.run(run + "off")).getMessage();
    assertEquals(
        message, assertThrows(RunException.class, () -> Bench.run(run + "auto")).getMessage());
    int step = Integer.parseInt(message.replaceFirst(".*step (\\d+) of.*", "$1"));
    Simulation before = Bench.start(run + "off").advance((step - 1) * 0.0004, Bench.QUIET);
    assertThrows(RunException.class, () -> before.advance(step * 0.0004, Bench.QUIET));
    assertTrue(message.contains("a stable dt is"));
  }

  @Test
  void aStoppedAdvanceKeepsItsStepsAndCanGoOn() {
    Simulation start = Bench.start("dt=1e-4 leap=off");
    AtomicInteger polls = new AtomicInteger();
    Simulation stopped =
        start.advance(1, Monitor.of(warning -> {}, () -> polls.incrementAndGet() > 777));
    assertTrue(stopped.state().time() > 0.01 && stopped.state().time() < 0.1);
    Simulation finished = stopped.advance(1, Bench.QUIET);
    assertEquals(10_000, finished.history().effort().steps());
    assertArrayEquals(
        start.advance(1, Bench.QUIET).state().values(), finished.state().values(), 1e-13);
  }

  @Test
  void billionsOfStepsLeaveNoDriftAboveTheSpatialError() {
    double stepped = Bench.error("model=heat cells=256 degree=3 end=0.5 steps=2000000000");
    assertEquals(1, stepped / Bench.error("model=heat cells=256 degree=3 end=0.5"), 1e-2);
  }

  @Test
  void theImplicitStepIsSoundOnAFineMeshAndAtTheSmallestEpsilon() {
    String run = "stepping=implicit steps=50 degree=1 cells=4000 ";
    assertEquals(1, Bench.error(run + "epsilon=1e-100") / Bench.error(run + "model=heat"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "cells=16 dt=0.00219,true",
    "cells=16 dt=0.0021,false",
    "cells=16 model=heat degree=1 dt=0.00263 end=0.263,true",
    "cells=16 model=advection steps=3 end=0.5,true",
    "cells=16 walls=vacuum rho0=1 model=slab dt=0.001,false"
  })
  void aStepPastTheLimitDrawsAWarningBeforeItBlowsUp(String words, boolean unstable) {
    List<String> warnings = new ArrayList<>();
    Simulations.run(
        Bench.settings(words), Bench.PARTS, Monitor.of(warnings::add, () -> false), false);
    assertEquals(
        unstable,
        warnings.stream().anyMatch(warning -> warning.startsWith("the step is unstable")),
        warnings.toString());
  }

  /** Against the same run with a tenth of the step. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=advection velocity=100 end=0.05",
        "model=heat domain=0,0.01 end=3e-6",
        "model=heat rho0=sin(7*x) end=0.03",
        "epsilon=0.01 domain=0,0.01 end=1e-4",
        "left=sin(300*t) right=vacuum end=0.02",
        "left=1 right=vacuum end=0.001",
        "absorption=300 end=0.01"
      })
  void theAutomaticImplicitStepFollowsTheProblemsTimeScale(String problem) {
    String words = "cells=16 stepping=implicit " + problem;
    Simulation automatic = Bench.run(words);
    double[] rho =
        ((LineState)
                Bench.run(words + " steps=" + 10 * automatic.history().effort().steps()).state())
            .field(0);
    assertArrayEquals(rho, ((LineState) automatic.state()).field(0), 1e-5 * Vectors.maxAbs(rho));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "stepping=implicit", "model=slab"})
  void aSnapshotBetweenTwoStepsIsAccurateAndChangesNoResult(String how) {
    String words = "cells=16 left=sin(9*t) right=vacuum rho0=cos(x) dt=1e-3 " + how;
    Simulation run =
        Simulations.run(
            Bench.settings(words + " end=0.1 snapshots=0,0.0333,0.1"),
            Bench.PARTS,
            Bench.QUIET,
            true);
    List<LineSnapshot> snapshots =
        run.history().snapshots().stream().map(LineSnapshot.class::cast).toList();
    assertEquals(List.of(0.0, 0.0333, 0.1), snapshots.stream().map(LineSnapshot::time).toList());
    assertArrayEquals(Bench.run(words + " end=0.1").state().values(), run.state().values());
    assertArrayEquals(
        ((LineState) Bench.run(words + " end=0.033").advance(0.0333, Bench.QUIET).state()).field(0),
        snapshots.get(1).components().get(0),
        1e-13);
  }

  @ParameterizedTest
  @CsvSource({
    "walls=1,steps",
    "walls=1 interfaces=0 scattering=1+step(x),steps",
    "walls=1 end=100 cells=16,leaps",
    "scattering=2+sin(x),stages",
    "walls=t,stages",
    "model=slab,stages",
    "stepping=implicit,implicit",
    "walls=1 end=steady,steady"
  })
  void theResultSaysWhichWayWasTaken(String words, String stepper) {
    assertEquals(stepper, Summary.of(Bench.run("end=0.01 " + words)).get("stepper"));
  }

  @ParameterizedTest
  @CsvSource({"midpoint,true", "ars443,false", "ark436,false"})
  void anImplicitTableThatLetsTheCurrentsRingDrawsAWarning(String tableau, boolean rings) {
    LineScheme scheme = Bench.scheme("walls=1 stepping=implicit tableau=" + tableau);
    assertEquals(rings, !StepAdvice.aboutSteps(scheme, 0.1, 10).isEmpty());
  }
}
