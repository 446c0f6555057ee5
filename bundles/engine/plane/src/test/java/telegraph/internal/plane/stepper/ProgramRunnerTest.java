package telegraph.internal.plane.stepper;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.Blend;
import telegraph.api.ButcherPair;
import telegraph.api.ButcherTable;
import telegraph.api.FluxChoice;
import telegraph.api.Ordinates;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.Samples;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.medium.Material;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.medium.PlaneDatum;
import telegraph.internal.plane.model.Directions;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.model.Terms;
import telegraph.internal.plane.model.WallPlace;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.sweep.RegularProgram;
import telegraph.internal.problem.Point;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stages.Stepping;

/** The fast runner against {@link Evaluation}, which applies one operator after another. */
class ProgramRunnerTest {
  private static final int STEPS = 3;
  private static final double DT = 0.01;
  private static final double GAMMA = 1 - Math.sqrt(0.5);

  /** SSP2(2,2,2) of Pareschi and Russo (2005). */
  private static final ButcherPair PAIR =
      new ButcherPair(
          ButcherTable.of(new double[][] {{0, 0}, {1, 0}}, new double[] {0.5, 0.5}),
          ButcherTable.of(
              new double[][] {{GAMMA, 0}, {1 - 2 * GAMMA, GAMMA}}, new double[] {0.5, 0.5}));

  private final Random random = new Random(25);

  /**
   * A sweep splits a grid into strips if it is wider than 192 cells, and into bands for threads. An
   * excerpt is split into patches if it is long, and for threads.
   */
  @ParameterizedTest
  @CsvSource({
    "TELEGRAPH, 2, 10, 8, false, false",
    "TELEGRAPH, 2, 70, 20, false, true",
    "TELEGRAPH, 1, 64, 34, true, true",
    "TELEGRAPH, 1, 300, 12, true, true",
    "TRANSPORT, 0, 200, 16, false, true",
    "TRANSPORT, 2, 40, 12, false, false",
    "TRANSPORT, 3, 8, 8, true, false",
    "HEAT, 1, 260, 32, false, true",
    "ADVECTION, 3, 193, 8, true, true"
  })
  void takesTheStepsOfAnEvaluationWithAnyKernelAndThreads(
      Kinetics kind, int degree, int nx, int ny, boolean periodic, boolean swept) {
    Equations equations = equations(kind, degree, Samples.mesh(nx, ny, periodic, random));
    Program step = StageFormulas.change(equations, Stepping.IMEX, PAIR, DT).plusIdentity();
    Excerpts excerpts = new Excerpts(equations.terms().forms());
    assertEquals(swept, !excerpts.of(step, new RegularProgram(step).reach()).excerpt().isAllCore());

    double[] start = random.doubles((long) equations.cells() * equations.block(), -1, 1).toArray();
    double[] expected = start;
    Evaluation evaluation = new Evaluation(step);
    for (int n = 0; n < STEPS; n++) {
      expected = evaluation.at(expected, n * DT);
    }
    double[] plain = run(step, excerpts, "plain", 1, start);
    assertArrayEquals(expected, plain, 1e-13 * Vectors.maxAbs(expected));
    String fastest = SumKernel.CHOICE.vector().isPresent() ? "vector" : "plain";
    assertArrayEquals(plain, run(step, excerpts, fastest, 2, start));
  }

  private static double[] run(
      Program step, Excerpts excerpts, String kernel, int threads, double[] start) {
    try (Workers workers = new Workers(threads)) {
      ProgramRunner runner = new ProgramRunner(step, excerpts, workers);
      runner.choose(kernel, STEPS);
      runner.load(start);
      for (int n = 0; n < STEPS; n++) {
        runner.run(n * DT);
      }
      double[] end = new double[start.length];
      runner.store(end);
      return end;
    }
  }

  /** With a source that depends on time, and open walls. */
  private Equations equations(Kinetics kind, int degree, CutMesh mesh) {
    Model model =
        new Model(
            kind,
            kind.relaxes() ? 0.5 : 0,
            new Point(1, -0.6),
            FluxChoice.dualPair(Blend.MINUS),
            kind == Kinetics.TRANSPORT
                ? Directions.of(
                    Ordinates.of(
                        new double[] {-Math.sqrt(1.0 / 3), Math.sqrt(1.0 / 3)},
                        new double[] {0.5, 0.5}))
                : Directions.NONE);
    Discretization forms = Samples.forms(mesh, degree, model.forms());
    Sites pieces = forms.space().pieces();
    Formula source = Formula.of("source", "sin(x + 50*t)*y", "x", "y", "t");
    Medium medium =
        new Medium(
            Material.constant(pieces, 2),
            Material.constant(pieces, 0.3),
            Optional.of(PlaneDatum.projection(forms.space(), true, region -> Optional.of(source))),
            Optional.empty());
    List<WallPlace> wall =
        forms.walls().points().stream().map(point -> new WallPlace(point, 1, 1.4)).toList();
    return Equations.of(model, new Terms(forms, medium, wall));
  }
}
