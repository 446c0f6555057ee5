package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimate of the error is honest, and a run that misses by 5 % says so. */
class ToleranceTest {
  @TempDir Path folder;

  /** Layers of thickness, scattering and absorption between an inflow of 1 and a vacuum. */
  record Slab(List<double[]> layers) {
    static Slab random(Random random) {
      return new Slab(
          Stream.generate(
                  () -> {
                    double thickness = Math.pow(10, -2 + 2.5 * random.nextDouble());
                    return new double[] {
                      thickness,
                      Math.pow(10, -1 + 2 * random.nextDouble()) / thickness,
                      Math.pow(10, -2 + 2.7 * random.nextDouble()) / thickness
                    };
                  })
              .limit(2 + random.nextInt(4))
              .toList());
    }

    /** With two streams, j′ = −a·ρ and ρ′ = −(σ + a)·j, which each layer solves exactly. */
    double transmitted() {
      double rho = 1;
      double current = 1;
      for (int k = layers.size() - 1; k >= 0; k--) {
        double[] layer = layers.get(k);
        double depth = layer[0] * Math.sqrt(layer[2] * (layer[1] + layer[2]));
        double impedance = Math.sqrt((layer[1] + layer[2]) / layer[2]);
        double before = rho * Math.cosh(depth) + impedance * current * Math.sinh(depth);
        current = current * Math.cosh(depth) + rho / impedance * Math.sinh(depth);
        rho = before;
      }
      return 1 / (rho + current);
    }

    String words(Path file) throws IOException {
      Files.writeString(
          file,
          layers.stream()
              .map(layer -> layer[0] + "," + layer[1] + "," + layer[2] + "\n")
              .collect(Collectors.joining("", "thickness,scattering,absorption\n", "")));
      return "epsilon=1 left=1 right=vacuum end=steady materials=" + file;
    }
  }

  @Test
  void randomSlabsMeetTheirToleranceOrAreFlaggedWithoutOne() throws IOException {
    Random random = new Random(3);
    int flagged = 0;
    for (int k = 0; k < 40; k++) {
      Slab slab = Slab.random(random);
      String words = slab.words(folder.resolve("slab.csv"));
      double tolerance = Math.pow(10, -3 - random.nextInt(6));
      Map<String, Object> refined = Summary.of(Bench.judged(words + " tolerance=" + tolerance));
      double estimate = (double) refined.get("estimated_error");
      assertTrue(estimate <= tolerance, "slab " + k);
      assertEquals(
          1,
          (double) refined.get("current_right") / slab.transmitted(),
          Math.max(estimate, 1e-11),
          "slab " + k);
      Map<String, Object> plain = Summary.of(Bench.judged(words + " cells=16"));
      boolean resolved = (boolean) plain.get("resolved");
      assertTrue(
          !resolved
              || Math.abs((double) plain.get("current_right") / slab.transmitted() - 1) < 0.05,
          "slab " + k);
      flagged += resolved ? 0 : 1;
    }
    assertTrue(flagged > 4 && flagged < 36, flagged + " are flagged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // E₃(2)/2, over all directions.
        "model=slab epsilon=1 domain=0,1 scattering=0 absorption=2 left=1 right=vacuum end=steady|current_right|0.015066689898907946",
        "model=heat domain=0,1 walls=0 rho0=sin(pi*x) end=2|mass_final|1.703141169e-9",
        "domain=0,10 epsilon=1 walls=vacuum source=exp(-((x-5.01)/0.005)^2)/0.005/sqrt(pi) end=steady|emitted|1",
        "model=heat inside=disc(0,0,1) cells=8 walls=0 source=1 end=steady|mass_final|0.39269908169872414"
      })
  void closedFormsAreWithinTheEstimate(String words, String key, double exact) {
    Map<String, Object> values = Summary.of(Bench.judged(words + " tolerance=1e-6"));
    double estimate = (double) values.get("estimated_error");
    assertTrue(estimate <= 1e-6);
    assertEquals(1, (double) values.get(key) / exact, Math.max(estimate, 1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"imex", "explicit", "implicit"})
  void automaticStepsMeetJumpsPulsesAndAbsorption(String stepping) {
    String room = "domain=0,100 epsilon=1 walls=reflecting stepping=" + stepping;
    assertEquals(10, Bench.run(room + " source=(t>1)*(t<1.1) end=5").state().mass(), 1e-2);
    assertEquals(
        1,
        Bench.run(room + " rho0=1 absorption=20 end=0.2").state().mass() / (100 * Math.exp(-4)),
        1e-3);
    Simulation pulse = Bench.run(room + " source=exp(-((t-7)/0.002)^2) end=100");
    assertEquals(1, pulse.state().mass() / (0.2 * Math.sqrt(Math.PI)), 1e-3);
    assertTrue(pulse.history().effort().steps() < 20_000);
  }

  @Test
  void manySnapshotsShareKrylovSpacesAndChangeNoResult() {
    String words = "model=heat cells=512 walls=vacuum source=1 end=1";
    Simulation many =
        Simulations.run(Bench.settings(words + " snapshots=100"), Bench.PARTS, Bench.QUIET, true);
    assertEquals("krylov", many.history().effort().method().stepper());
    assertEquals(0, many.state().distance(Bench.run(words).state()), 1e-9);
  }

  /** An absorbing disc in the field of a wall at 1 takes up 2π·κ·I₁(κ)/I₀(κ); here κ = 20. */
  @Test
  @Tag("long")
  void inThePlaneTooAMissOfFivePercentIsFlagged() {
    Set<Boolean> verdicts = new HashSet<>();
    for (int degree = 0; degree <= 3; degree++) {
      for (int cells : List.of(4, 8, 16, 32)) {
        Map<String, Object> values =
            Summary.of(
                Bench.judged(
                    "model=heat inside=disc(0,0,1) walls=1 absorption=400 end=steady degree="
                        + degree
                        + " cells="
                        + cells));
        boolean resolved = (boolean) values.get("resolved");
        assertTrue(
            !resolved
                || Math.abs((double) values.get("absorbed") / (40 * Math.PI * 0.97467051) - 1)
                    < 0.05,
            degree + " " + cells);
        verdicts.add(resolved);
      }
    }
    assertEquals(Set.of(false, true), verdicts);
  }

  /** The current is Im(e^(iωt)·k·coth k) with k² = iω, once the start is forgotten. */
  @Test
  void implicitStepsKeepTheCurrentAtAnOscillatingWall() {
    assertEquals(
        1.7799686,
        (double)
            Summary.of(
                    Bench.run(
                        "model=heat domain=0,1 left=sin(50*t) right=0 end=2 degree=3 stepping=implicit"))
                .get("current_left"),
        1e-4);
  }
}
