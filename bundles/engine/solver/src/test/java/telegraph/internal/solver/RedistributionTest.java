package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.forms.Defects;
import telegraph.internal.plane.forms.Norm;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Setup;

/** The bundle {@code redistribution}, in the schemes that it serves. */
class RedistributionTest {
  private static final String CHOSEN = " stabilization=redistribution ";

  private static PlaneScheme scheme(String words) {
    return PlaneComposer.compose(Bench.settings(words + CHOSEN).setup(), Bench.PARTS);
  }

  /**
   * A strip of 0.1 shares with the cell above it, which has N = 2, and not with those beside it.
   */
  @Test
  void aStripShowsTheAverageOfBergerAndGiuliani() {
    Setup setup =
        Bench.settings(
                "domain=0,4,0,4 cells=4 degree=0 walls=vacuum holes=box(-1,5,-1,0.9)" + CHOSEN)
            .setup();
    CutMesh mesh = ((PlaneProblem) setup.problem()).cut();
    PlaneSpace space = new PlaneSpace(mesh, 0);
    StabilizationTerms terms = PlaneComposer.stabilization(setup, space, Bench.PARTS);
    int strip = mesh.pieceAt(1.5, 0.95);
    int above = mesh.pieceAt(1.5, 1.5);
    double[] u = Vectors.filled(mesh.pieces(), 100);
    u[strip] = 7 * space.firstMoment(strip);
    u[above] = 1;
    double[] near = Norm.of(terms).gather().apply(u);
    double[] middle = {0.5};
    IntToDoubleFunction shown =
        piece ->
            terms.shown(piece).stream()
                .mapToDouble(
                    term ->
                        near[term.site()]
                            * terms.polynomials().values(term, piece, middle, middle)[0][0])
                .sum();
    double shared = (0.1 * 7 + 0.5 * 1) / (0.1 + 0.5);
    assertEquals(shared, shown.applyAsDouble(strip), 1e-13);
    assertEquals((1 + shared) / 2, shown.applyAsDouble(above), 1e-13);
  }

  @Test
  void randomShapesSumByParts() {
    Random random = new Random(29);
    for (int k = 0; k < 8; k++) {
      String words =
          "domain=0,1,0,1 cells="
              + (5 + random.nextInt(4))
              + " degree="
              + k % 4
              + " flux="
              + Bench.pick(random, Bench.FLUXES)
              + " holes=disc("
              + random.nextDouble()
              + ","
              + random.nextDouble()
              + ","
              + random.nextDouble(0.1, 0.3)
              + ")";
      PlaneScheme scheme = scheme(words);
      assertEquals(
          0,
          Defects.summationByParts(scheme.equations().terms().forms(), scheme.model().forms()),
          1e-11,
          words);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"telegraph", "heat"})
  void mirrorsKeepTheMassAndTheEnergyNeverGrows(String model) {
    String words =
        PlaneSchemeTest.ROOM + CHOSEN + "epsilon=0.3 walls=reflecting end=0.05 model=" + model;
    List<History.Sample> samples =
        Simulations.run(Bench.settings(words), Bench.PARTS, Bench.QUIET, true).history().samples();
    assertTrue(samples.size() > 3);
    for (int k = 1; k < samples.size(); k++) {
      assertEquals(samples.get(0).mass(), samples.get(k).mass(), 1e-14);
      assertTrue(samples.get(k).energy() < samples.get(k - 1).energy());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theOrderIsPPlusOneAmongSlivers(int degree) {
    String rho = "sin(2*x+1)*exp(y)";
    String words =
        PlaneSchemeTest.SLIVERS
            + CHOSEN
            + "model=heat end=steady walls="
            + rho
            + " exact="
            + rho
            + " source=3*"
            + rho
            + " degree="
            + degree;
    double order =
        Math.log(Bench.error(words + " cells=8") / Bench.error(words + " cells=16")) / Math.log(2);
    assertTrue(order > degree + 0.7, "order " + order);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=heat", "epsilon=1"})
  void theStepDoesNotShrinkWithTheThinnestPiece(String model) {
    DoubleUnaryOperator step =
        alpha ->
            scheme(
                    model
                        + " domain=0,6,0,6 cells=6 degree=1 walls=vacuum holes=box("
                        + (2 + alpha)
                        + ",4,2,4)")
                .stepLimits()
                .stable();
    assertTrue(step.applyAsDouble(1e-8) > 0.7 * step.applyAsDouble(1));
  }
}
