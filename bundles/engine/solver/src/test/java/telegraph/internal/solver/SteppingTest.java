package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.ButcherTable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.state.LineState;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.StepAdvice;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stages.Stepping;

/** The assembled step against the textbook's stages, and leaps against steps. */
class SteppingTest {
  /** A plain IMEX step on dense vectors, which solves each stage's linear system as a whole. */
  static double[] stageByStage(LineScheme scheme, double[] start, double dt, int steps) {
    Equations equations = scheme.equations();
    DMatrixRMaj whole = equations.operator().toDense();
    DMatrixRMaj stiff = scheme.stepping() == Stepping.IMPLICIT ? whole : whole.createLike();
    if (scheme.stepping() == Stepping.IMEX && scheme.model().hasG()) {
      int nodes = equations.nodes();
      BandMatrix rho = BandMatrix.selection(equations.cells(), nodes, 0, 2 * nodes);
      BandMatrix g = BandMatrix.selection(equations.cells(), nodes, nodes, 2 * nodes);
      stiff =
          g.transpose()
              .times(equations.terms().g().times(rho).plus(g))
              .scaled(-Math.pow(scheme.model().epsilon(), -2))
              .toDense();
    }
    List<DMatrixRMaj> parts = List.of(CommonOps_DDRM.subtract(whole, stiff, null), stiff);
    List<ButcherTable> tables = List.of(scheme.pair().explicit(), scheme.pair().implicit());
    DMatrixRMaj u = new DMatrixRMaj(start);
    for (int step = 0; step < steps; step++) {
      List<DMatrixRMaj> stages = new ArrayList<>();
      for (int k = 0; k <= scheme.pair().stages(); k++) {
        boolean update = k == scheme.pair().stages();
        DMatrixRMaj known = u.copy();
        for (int i = 0; i < k; i++) {
          for (int part = 0; part < 2; part++) {
            double weight = update ? tables.get(part).b(i) : tables.get(part).a(k, i);
            CommonOps_DDRM.multAdd(dt * weight, parts.get(part), stages.get(i), known);
          }
        }
        if (update) {
          u = known;
        } else {
          DMatrixRMaj system = CommonOps_DDRM.identity(start.length);
          CommonOps_DDRM.addEquals(system, -dt * tables.get(1).a(k, k), stiff);
          stages.add(known.createLike());
          assertTrue(CommonOps_DDRM.solve(system, known, stages.get(k)));
        }
      }
    }
    return u.data;
  }

  static String randomParts(Random random, List<String> tableaux) {
    return " stabilization="
        + Bench.pick(random, Bench.SBP)
        + " flux="
        + Bench.pick(random, Bench.FLUXES)
        + " tableau="
        + Bench.pick(random, tableaux);
  }

  static Stream<String> moderateCases() {
    Random random = new Random(13);
    List<String> equations =
        List.of(
            "epsilon=0.05",
            "epsilon=3",
            "epsilon=0.3 stepping=explicit",
            "model=heat",
            "model=advection");
    return IntStream.range(0, 65)
        .mapToObj(
            k ->
                equations.get(k % 5)
                    + Bench.randomSpace(random, 2 + random.nextInt(12), 3)
                    + randomParts(random, List.of(Bench.TABLEAUX.get(k % 13))));
  }

  @ParameterizedTest
  @MethodSource("moderateCases")
  void bothKernelsAndTheImplicitSolverEqualStageByStageStepping(String words) {
    double dt = Bench.start(words).plan().longestStep();
    for (String how : List.of("kernel=plain", "kernel=vector", "stepping=implicit")) {
      Simulation start =
          Bench.start(words + " rho0=exp(sin(x)) g0=cos(2*x) leap=off dt=" + dt + " " + how);
      Simulation end = start.advance(3 * dt, Bench.QUIET);
      double[] expected =
          stageByStage(
              (LineScheme) start.scheme(), start.state().values(), end.history().effort().dt(), 3);
      assertArrayEquals(expected, end.state().values(), 1e-11 * Vectors.maxAbs(expected), how);
      assertEquals(start.state().mass(), end.state().mass(), 1e-13, how);
    }
  }

  static Stream<String> longCases() {
    Random random = new Random(14);
    List<String> equations =
        List.of(
            "epsilon=0.3",
            "epsilon=0.01",
            "epsilon=1e-5",
            "epsilon=1e-14",
            "model=heat",
            "model=advection");
    List<String> soundAtSmallEpsilon =
        List.of(
            "ars111", "ars222", "ars443", "bpr353", "ssp2-222", "ssp2-322", "ssp2-332", "ssp3-433");
    return IntStream.range(0, 72)
        .mapToObj(
            k ->
                equations.get(k % 6)
                    + Bench.randomSpace(random, k < 24 ? 2 + k / 6 : 10 + random.nextInt(30), 3)
                    + randomParts(
                        random, k % 6 == 2 || k % 6 == 3 ? soundAtSmallEpsilon : Bench.TABLEAUX));
  }

  @ParameterizedTest
  @MethodSource("longCases")
  void leapingEqualsStepping(String words) {
    Simulation start = Bench.start(words + " rho0=exp(sin(x))");
    LineScheme scheme = (LineScheme) start.scheme();
    int steps = 129 + 2 * Math.floorMod(words.hashCode(), 200);
    double[] stepped = start.state().values().clone();
    double[] leapt = stepped.clone();
    try (Workers workers = new Workers(1)) {
      Leap leap = Leap.of(step(scheme, start.plan().longestStep()), true, () -> {});
      apply(leap, steps, stepped, workers);
      for (int passes = steps; passes > 0; passes /= 2, leap = leap.doubled(workers, () -> {})) {
        apply(leap, passes % 2, leapt, workers);
      }
    }
    assertFieldsAgree(
        scheme,
        ((LineState) start.state()).with(stepped, 0),
        ((LineState) start.state()).with(leapt, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cells=16 epsilon=1e-14",
        "cells=300 model=heat degree=1",
        "cells=2 cuts=none epsilon=0.01"
      })
  void aRunThatLeapsEqualsOneThatDoesNot(String words) {
    String run =
        words
            + " rho0=exp(sin(x)) end="
            + 20_011 * Bench.start(words).plan().longestStep() / 50
            + " steps=20011 ";
    Simulation leapt = Bench.run(run + "leap=auto");
    assertTrue(leapt.history().effort().method().leap() > 4);
    assertEquals(20_011, leapt.history().effort().steps());
    assertFieldsAgree(
        (LineScheme) leapt.scheme(),
        (LineState) Bench.run(run + "leap=off").state(),
        (LineState) leapt.state());
  }

  @Test
  void threadsChangeNoBit() {
    String run = "cells=3000 degree=1 epsilon=0.01 end=0.02 threads=";
    assertArrayEquals(Bench.run(run + 1).state().values(), Bench.run(run + 2).state().values());
  }

  @Test
  void assemblyByWindowsEqualsTheStepOnVectors() {
    LineScheme scheme =
        Bench.scheme("cells=1500 degree=1 mesh=random-cuts cut-count=600 flux=central");
    assertTrue(scheme.equations().terms().rho().runs() > 1024);
    Program step = step(scheme, 1e-5);
    double[] u = Vectors.noise((int) scheme.unknowns());
    double[] expected = new Evaluation(step).at(u, 0);
    assertArrayEquals(expected, Assembly.of(step).apply(u), 1e-14 * Vectors.maxAbs(expected));
  }

  private static Program step(LineScheme scheme, double dt) {
    return StageFormulas.change(scheme.equations(), scheme.stepping(), scheme.pair(), dt);
  }

  private static void apply(Leap leap, int passes, double[] state, Workers workers) {
    Propagator propagator = new Propagator(leap.increment(), state, Kernel.CHOICE.plain(), workers);
    IntStream.range(0, passes).forEach(pass -> propagator.pass());
    propagator.store(state);
  }

  /**
   * To 1e-10. A pair that is not GSA multiplies the round-off in g by Δt/ε in any arithmetic, so
   * there it is εg, the unknown of the energy, that has a value to agree on.
   */
  private static void assertFieldsAgree(LineScheme scheme, LineState expected, LineState actual) {
    double size = Vectors.maxAbs(expected.field(0));
    assertArrayEquals(expected.field(0), actual.field(0), 1e-10 * size);
    if (scheme.model().hasG()) {
      boolean spurious = StepAdvice.spoilsG(scheme, scheme.stepLimits().stable());
      size =
          Math.max(
              spurious ? size / scheme.model().epsilon() : size, Vectors.maxAbs(expected.field(1)));
      assertArrayEquals(expected.field(1), actual.field(1), 1e-10 * size);
    }
  }
}
