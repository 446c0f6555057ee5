package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.PlaneComposer;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.stepper.ProgramRunner;
import telegraph.internal.program.Evaluation;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.stages.StageFormulas;
import telegraph.internal.stepper.Passes;

/** The automatic step in the plane, judged by noise under the true step on the whole mesh. */
class PlaneStepTest {
  private static final List<String> MODELS =
      List.of(
          "telegraph",
          "heat",
          "advection",
          "transport ordinates=4",
          "transport ordinates=6 degree=1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void isStableAmongRandomShapes(int seed) throws IOException {
    assertStable(randomCase(seed));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("seeds")
  void andAmongManyMore(int seed) throws IOException {
    assertStable(randomCase(seed));
  }

  /** The directions near the axes cross these pieces sooner than the diagonal ones. */
  @ParameterizedTest
  @ValueSource(strings = {"disc(0,0,0.2)", "box(-1,0.05,-1,9)"})
  void isStableForATinyMaterialAtMirrors(String shape) throws IOException {
    assertStable(
        "model=transport ordinates=4 epsilon=1 walls=reflecting domain=0,4,0,4 cells=4 materials="
            + table("\"" + shape + "\",1,0\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1,0,30", "0,30,0,1"})
  @Tag("long")
  void isStableOnLongCells(String domain) {
    assertStable(
        "model=transport ordinates=6 epsilon=1 scattering=0 degree=1 cells=4 domain=" + domain);
  }

  static IntStream seeds() {
    return IntStream.range(5, 100);
  }

  private String randomCase(int seed) throws IOException {
    Random random = new Random(1_000_003L * seed);
    String model = MODELS.get(seed % MODELS.size());
    StringBuilder rows = new StringBuilder();
    for (int k = random.nextInt(3); k >= 0; k--) {
      rows.append("\"" + shape(random) + "\",")
          .append(Bench.pick(random, List.of("0.01", "1", "1", "100")))
          .append(Bench.pick(random, List.of(",0\n", ",0\n", ",1\n")));
    }
    return "model="
        + model
        + " domain=0,1,0,"
        + Bench.pick(random, List.of("1", "1", "3"))
        + " cells="
        + (4 + random.nextInt(3))
        + (model.contains("degree") ? "" : " degree=" + Bench.pick(random, List.of(0, 1, 2, 2, 2)))
        + " epsilon="
        + Bench.pick(random, List.of("1", "1", "0.1", "0.01", "1e-6"))
        + " flux="
        + Bench.pick(random, List.of("alternating", "alternating", "central"))
        + " stabilization="
        + Bench.pick(random, List.of("dod", "dod", "merge", "ghost-penalty"))
        + " walls="
        + (model.equals("advection") || random.nextInt(3) == 0 ? "vacuum" : "reflecting")
        + (random.nextBoolean() ? " holes=" + shape(random) : "")
        + " materials="
        + table(rows.toString());
  }

  /** Many are smaller than a cell, and many lie at a wall or in a corner. */
  private static String shape(Random random) {
    double x = random.nextBoolean() ? 0 : random.nextDouble();
    double y = random.nextBoolean() ? 0 : random.nextDouble();
    double size = 0.4 * Math.pow(20, -random.nextDouble());
    double turn = size * random.nextDouble();
    return switch (random.nextInt(3)) {
      case 0 -> String.format(Locale.ROOT, "disc(%f,%f,%f)", x, y, size);
      case 1 -> String.format(Locale.ROOT, "box(%f,%f,%f,%f)", x, x + size, y, y + 0.5);
      default ->
          String.format(
              Locale.ROOT,
              "polygon(%f,%f,%f,%f,%f,%f)",
              x,
              y,
              x + size,
              y + turn,
              x - turn,
              y + size);
    };
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("shapes.csv"), "shape,scattering,absorption\n" + rows);
  }

  private static void assertStable(String words) {
    PlaneScheme scheme = PlaneComposer.compose(Bench.settings(words).setup(), Bench.PARTS);
    assertTrue(noiseStaysSmall(scheme, scheme.stepLimits().stable()), words);
  }

  private static boolean noiseStaysSmall(PlaneScheme scheme, double dt) {
    Equations equations = scheme.homogeneous();
    int size = (int) scheme.unknowns();
    try (Workers workers = new Workers(1)) {
      ProgramRunner runner =
          new ProgramRunner(
              StageFormulas.change(equations, scheme.stepping(), scheme.pair(), dt).plusIdentity(),
              scheme.excerpts(),
              workers);
      runner.choose("auto", 10_000);
      runner.load(
          new Evaluation(equations.program((u, data) -> equations.withoutMeanOfG(u)))
              .at(Vectors.noise(size), 0));
      Passes passes =
          new Passes() {
            @Override
            public void pass() {
              runner.run(0);
            }

            @Override
            public void store(double[] state) {
              runner.store(state);
            }
          };
      return StepSearch.staysSmall(passes, size, 300);
    }
  }
}
