package telegraph.internal.line.stepper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.RunException;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.line.state.LineState;
import telegraph.internal.program.Evaluation;
import telegraph.internal.solver.Bench;
import telegraph.internal.solver.Problems;
import telegraph.internal.solver.Simulation;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stepper.CostedStepper;
import telegraph.internal.stepper.KrylovLeaps;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.stepper.Trajectory;

/** Every way to step gives the same result. */
class SteppersTest {
  private static final List<String> SOUND_AT_SMALL_EPSILON =
      List.of("ars111", "ars222", "ars443", "bpr353", "ssp2-222", "ssp2-332", "ssp3-433");

  static Stream<String> cases() {
    Random random = new Random(23);
    List<String> equations =
        List.of(
            "model=heat",
            "epsilon=1",
            "epsilon=1e-6",
            "epsilon=0.3 stepping=explicit",
            "model=advection walls=1 left=1 right=1",
            "model=slab epsilon=0.1 ordinates=4");
    return IntStream.range(0, 36)
        .mapToObj(
            k ->
                Problems.drivenWalls(random)
                    + Problems.layers(
                        random, 12 + 4 * random.nextInt(k % 4 == 0 ? 120 : 4), k % 6 == 1)
                    + Problems.parts(random, 3)
                    + " source=x^2 rho0=sin(40*x) g0=x tableau="
                    + Bench.pick(random, SOUND_AT_SMALL_EPSILON)
                    + " "
                    + equations.get(k % 6));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void stagesOnTilesEqualThoseOnVectorsAndKernelsAndThreadsChangeNoBit(String constant) {
    String words =
        constant
            + " source=x*cos(1e4*t)"
            + (constant.contains("walls=v^2") ? " walls=v*sin(1e4*t)" : "");
    Simulation start = Bench.start(words + " kernel=plain threads=1");
    LineScheme scheme = (LineScheme) start.scheme();
    double dt = start.plan().longestStep();
    Evaluation change =
        new Evaluation(
            StageFormulas.change(scheme.equations(), scheme.stepping(), scheme.pair(), dt));
    double[] expected = start.state().values().clone();
    for (int step = 0; step < 3; step++) {
      Vectors.addTo(expected, 1, change.at(expected, step * dt));
    }
    // With a step of its own, the run does not shorten it for the data.
    Simulation end =
        Bench.start(words + " kernel=plain threads=1 dt=" + dt).advance(3 * dt, Bench.QUIET);
    assertEquals("stages", end.history().effort().method().stepper());
    assertAgree(start, expected, end.state().values(), dt, 1e-11);
    assertArrayEquals(
        end.state().values(),
        Bench.start(words + " kernel=vector threads=2 dt=" + dt)
            .advance(3 * dt, Bench.QUIET)
            .state()
            .values());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void leapsWithMaterialsAndDataEqualStages(String words) {
    Simulation start = Bench.start(words);
    try (Workers workers = new Workers(1)) {
      Step step =
          new Step((LineScheme) start.scheme(), start.plan().longestStep(), workers, Bench.QUIET);
      Leap leap = step.assembled();
      for (int doubling = 0; doubling < 4; doubling++) {
        leap = leap.doubled(workers, () -> {});
      }
      double[] leapt = start.state().values().clone();
      Propagator propagator =
          new Propagator(leap.increment(), leap.constant(), leapt, Kernel.CHOICE.plain(), workers);
      propagator.pass();
      propagator.pass();
      propagator.store(leapt);
      assertAgree(start, walk(start, new Stages(step), 32).state(), leapt, step.dt(), 1e-10);
    }
  }

  /** The third word is the span, in lifetimes of the waves. */
  static Stream<String> longCases() {
    Random random = new Random(24);
    return IntStream.range(0, Integer.getInteger("n", 48))
        .mapToObj(
            k ->
                Bench.pick(random, List.of(0.1, 0.9, 1.1, 1.1, 3.0, 3.0))
                    + " "
                    + Bench.pick(
                        random,
                        List.of(
                            "epsilon=0.02", "epsilon=0.005", "model=slab ordinates=4 epsilon=0.01"))
                    + Problems.drivenWalls(random)
                    + Problems.layers(random, 12, k % 8 == 7)
                    + Problems.parts(random, 2)
                    + " tableau="
                    + Bench.TABLEAUX.get(k % 13)
                    + Bench.pick(
                        random,
                        List.of(
                            " source=x",
                            " rho0=sin(900*x^2) g0=cos(700*x)",
                            " rho0=step(x-0.4) source=1")));
  }

  /** Some spaces do not converge, or meet a fast mode; but a good share must be taken. */
  @Test
  void krylovLeapsEqualStepsAndAreNotTakenWhileWavesSurvive() {
    long taken = longCases().filter(SteppersTest::leapsOnlyOnceWavesAreGone).count();
    assertTrue(taken >= 12, taken + " are taken");
  }

  private static boolean leapsOnlyOnceWavesAreGone(String lifetimesAndWords) {
    String[] split = lifetimesAndWords.split(" ", 2);
    Simulation start = Bench.start(split[1]);
    double lifetime =
        ((LineScheme) start.scheme())
            .model()
            .lifetimeOfWaves(((LineScheme) start.scheme()).medium().scattering().least());
    long steps =
        (long)
            Math.min(
                40_000,
                Math.ceil(Double.parseDouble(split[0]) * lifetime / start.plan().longestStep()));
    boolean leapt = stepperThatAgrees(start, steps).equals("krylov");
    assertTrue(steps * start.plan().longestStep() > lifetime || !leapt, lifetimesAndWords);
    return leapt;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=heat left=1 right=vacuum",
        "epsilon=1e-7 walls=reflecting source=x rho0=step(x-0.3)",
        "model=slab epsilon=1e-3 left=v right=reflecting scattering=1+x",
        "epsilon=1e-2 walls=vacuum rho0=1 source=100 absorption=500"
      })
  void whereWavesAreGoneTheyAreTaken(String words) {
    assertEquals(
        "krylov",
        stepperThatAgrees(
            Bench.start(words + " domain=0,1 cells=24 cuts=0:1e-9 interfaces=0.51"), 20_000));
  }

  @Test
  void aLongRunTakesThemAndAnUnstableStepStillBlowsUp() {
    String words = "cells=1024 epsilon=1e-6 walls=vacuum source=1 degree=1 end=10";
    Simulation run = Bench.run(words);
    assertEquals("krylov", run.history().effort().method().stepper());
    RunException failure =
        assertThrows(
            RunException.class, () -> Bench.run(words + " dt=" + 2 * run.plan().longestStep()));
    assertTrue(failure.getMessage().startsWith("the run blew up"));
  }

  /** Against a fallback that claims to be slow, so that the space is tried wherever it is safe. */
  private static String stepperThatAgrees(Simulation start, long steps) {
    try (Workers workers = new Workers(1)) {
      Step step =
          new Step((LineScheme) start.scheme(), start.plan().longestStep(), workers, Bench.QUIET);
      Stepper plain =
          ((LineScheme) start.scheme()).model().fields() > 2
              ? new Stages(step)
              : new Leaps(step, false);
      Trajectory leapt =
          walk(
              start,
              new KrylovLeaps(
                  (LineScheme) start.scheme(),
                  step.dt(),
                  new BandKrylov(step),
                  new CostedStepper() {
                    @Override
                    public void advance(Trajectory trajectory, long count) {
                      plain.advance(trajectory, count);
                    }

                    @Override
                    public double cost(long count) {
                      return 1e8 * count;
                    }
                  }),
              steps);
      if (leapt.method().stepper().equals("krylov")) {
        assertAgree(start, walk(start, plain, steps).state(), leapt.state(), step.dt(), 1e-9);
      }
      return leapt.method().stepper();
    }
  }

  private static Trajectory walk(Simulation start, Stepper stepper, long steps) {
    Trajectory trajectory =
        new Trajectory(
            start.state().values(),
            step -> step * start.plan().longestStep(),
            steps,
            new Trajectory.Watcher() {
              @Override
              public int samples() {
                return 100;
              }

              @Override
              public boolean isSound(long done, double[] values) {
                return true;
              }

              @Override
              public boolean wantsSamples() {
                return false;
              }

              @Override
              public void sample(long done, double[] values) {
                throw new AssertionError("no sample was wanted");
              }
            },
            Bench.QUIET);
    stepper.advance(trajectory, steps);
    assertEquals(steps, trajectory.done());
    return trajectory;
  }

  /** g is a slope of ρ, and a pair that is not GSA multiplies its round-off by Δt/ε. */
  private static void assertAgree(
      Simulation start, double[] expected, double[] actual, double dt, double tolerance) {
    LineState one = ((LineState) start.state()).with(expected, 0);
    LineState other = ((LineState) start.state()).with(actual, 0);
    double size = Vectors.maxAbs(one.field(0));
    assertArrayEquals(one.field(0), other.field(0), tolerance * size);
    if (one.model().hasG()) {
      double spurious =
          ((LineScheme) start.scheme()).pair().isGloballyStifflyAccurate()
              ? 0
              : dt / one.model().epsilon();
      assertArrayEquals(
          one.field(1),
          other.field(1),
          tolerance
              * (1 + spurious)
              * Math.max(size / one.space().mesh().spacing(), Vectors.maxAbs(one.field(1))));
    }
  }
}
