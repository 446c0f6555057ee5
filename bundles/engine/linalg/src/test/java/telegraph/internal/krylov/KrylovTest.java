package telegraph.internal.krylov;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Vectors;

class KrylovTest {
  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  /** Explicit Euler for the heat equation on a ring, with Δt/Δx² = 1/4. */
  static BandMatrix heat(int cells) {
    return BandMatrix.uniform(cells, new BlockRow(-1, 1, new double[][] {{0.25, -0.5, 0.25}}));
  }

  /** A staggered step with Δx = 1: g ← keep·g − (1 − keep)·ρₓ, and ρ ← ρ − Δt·gₓ with the new g. */
  static BandMatrix relaxation(int cells, double keep) {
    double dt = 0.2;
    double d = dt * (1 - keep);
    double[][] lines = {
      {d, dt * keep, -2 * d, -dt * keep, d, 0}, {0, 0, 1 - keep, keep - 1, keep - 1, 0}
    };
    return BandMatrix.uniform(cells, new BlockRow(-1, 2, lines));
  }

  static Optional<Krylov> leap(BandMatrix e, double[] c, double[] u, long steps, double epsilon) {
    return Krylov.of(
        new BandStep(e, 1),
        c,
        u,
        steps,
        steps,
        x -> vector(x.length, i -> i % e.height() == 0 ? x[i] : epsilon * epsilon * x[i]),
        share -> {});
  }

  static double[] stepped(BandMatrix e, double[] c, double[] start, long steps) {
    double[] u = start.clone();
    for (long step = 0; step < steps; step++) {
      Vectors.addTo(u, 1, e.apply(u));
      Vectors.addTo(u, 1, c);
    }
    return u;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void roughDataAndSourcesGiveTheResultOfSteppingInBothFields(int seed) {
    Random random = new Random(seed);
    double epsilon = new double[] {1, 0.1, 1e-8, 1e-100}[seed % 4];
    int cells = 40 + random.nextInt(100);
    int steps = 2000 + random.nextInt(2000);
    BandMatrix e = relaxation(cells, epsilon * epsilon / (epsilon * epsilon + 0.2));
    double[] u = vector(2 * cells, i -> seed % 3 == 0 ? 0 : random.nextDouble());
    double[] c = vector(2 * cells, i -> seed % 3 == 1 ? 0 : random.nextDouble() / steps);
    Krylov krylov = leap(e, c, u, steps, epsilon).orElseThrow();
    assertArrayEquals(stepped(e, c, u, steps), krylov.end(), 3e-12);
    assertArrayEquals(
        stepped(e, c, u, steps / 2), krylov.after(steps / 2, 1e-7).orElseThrow(), 1e-7);
    assertTrue(krylov.after(10, 1e-7).isEmpty());
  }

  /** Each sine shrinks by 1 − sin²(k·Δx/2) in a step, and a constant source only adds mass. */
  @Test
  void billionsOfStepsKeepTwelveDigits() {
    int cells = 1 << 16;
    long steps = 1_000_000_001;
    double angle = 2 * Math.PI / cells;
    double[] u = vector(cells, i -> 1 + Math.sin(angle * i) + Math.sin(2 * angle * i));
    double[] expected = vector(cells, i -> 2);
    for (int k = 1; k <= 2; k++) {
      double phase = k * angle;
      double factor = Math.exp(steps * Math.log1p(-Math.pow(Math.sin(phase / 2), 2)));
      Vectors.addTo(expected, factor, vector(cells, i -> Math.sin(phase * i)));
    }
    double[] c = vector(cells, i -> 1.0 / steps);
    assertArrayEquals(expected, leap(heat(cells), c, u, steps, 1).orElseThrow().end(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-200, 3, 1e200})
  void aConstantStaysAsItIs(double level) {
    double[] u = vector(50, i -> level);
    double[] end = leap(heat(50), null, u, 10_000_000_000L, 1).orElseThrow().end();
    assertArrayEquals(u, end, 1e-13 * level);
  }

  @Test
  void aSolutionThatSinksIntoTheRoundOffOfItsStartIsDeclined() {
    double[] u = vector(64, i -> Math.sin(2 * Math.PI * i / 64));
    double rate = Math.log1p(-Math.pow(Math.sin(Math.PI / 64), 2));
    double shrunk = leap(heat(64), null, u, 4000, 1).orElseThrow().end()[16];
    assertEquals(1, shrunk / Math.exp(4000 * rate), 1e-10);
    assertTrue(leap(heat(64), null, u, 12_000, 1).isEmpty());
  }

  /** The implicit midpoint rule gives a stiff g the factor −1, which the space takes for 0. */
  @Test
  void aModeThatFlipsForEverIsDeclined() {
    double[][] lines = {{0.25, 0, -0.5, 0, 0.25, 0}, {0, 0, 0, -2, 0, 0}};
    BandMatrix e = BandMatrix.uniform(200, new BlockRow(-1, 2, lines));
    assertTrue(leap(e, null, vector(400, i -> 1 + i % 7), 100_000, 1e-8).isEmpty());
  }

  /** As under a tableau that is not GSA, whose g has a term of size Δt/ε. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e14})
  void aFieldIsDeclinedWhereItIsTheRoundOffOfTheDensity(double gain) {
    double[][] lines = {{0.25, 0, -0.5, 0, 0.25, 0}, {gain, 0, -2 * gain, -1, gain, 0}};
    BandMatrix e = BandMatrix.uniform(20, new BlockRow(-1, 2, lines));
    assertEquals(gain == 1, leap(e, null, vector(40, i -> 1 + i % 7), 5000, 1e-20).isPresent());
  }

  @Test
  void aSpaceWhoseOperatorMultipliesTheNormIsGivenUp() {
    BandMatrix huge = heat(20).scaled(1e55);
    Arnoldi space = new Arnoldi(huge::apply, x -> x, Vectors.noise(20));
    assertThrows(ArithmeticException.class, space::grow);
  }

  @Test
  void progressRisesAndCanStopTheWork() {
    double[] u = Vectors.noise(500);
    double[] told = new double[1];
    Arrays.fill(u, 0, 100, 1);
    assertThrows(
        CancellationException.class,
        () ->
            Krylov.of(
                new BandStep(heat(500), 1),
                null,
                u,
                10_000,
                10_000,
                x -> x,
                share -> {
                  assertTrue(share >= told[0]);
                  told[0] = share;
                  if (share > 0.6) {
                    throw new CancellationException();
                  }
                }));
  }
}
