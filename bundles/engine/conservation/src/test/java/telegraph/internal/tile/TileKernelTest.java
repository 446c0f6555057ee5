package telegraph.internal.tile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.law.Formulas;

class TileKernelTest {
  private static final int LANES = TileKernel.LANES;
  private static final List<TileKernel> KERNELS =
      Stream.concat(
              Stream.of(TileKernels.CHOICE.plain()),
              TileKernels.CHOICE.vector().stream()
                  .flatMap(vector -> Stream.of(vector, new FusingTiles())))
          .toList();

  /** The outputs, tile after tile, for inputs that lie likewise. */
  static double[] run(TileKernel kernel, Tuple inputs, Tuple outputs, double[] values) {
    TileCompiler compiler = new TileCompiler();
    TileProgram program = compiler.compile(List.of(inputs), List.of(outputs));
    int constants = compiler.scratchTiles() * LANES;
    int in = constants + compiler.constants().size() * LANES;
    int out = in + values.length;
    double[] m = new double[out + outputs.size() * LANES];
    for (int k = constants; k < in; k++) {
      m[k] = compiler.constants().get((k - constants) / LANES);
    }
    System.arraycopy(values, 0, m, in, values.length);
    if (kernel instanceof FusingTiles) {
      program.fused = VectorCode.of(program);
    }
    kernel.run(program, m, new int[] {0, constants, in, out});
    return Arrays.copyOfRange(m, out, m.length);
  }

  /** Formulas that share parts, use every operator, and stay within its domain. */
  static Tuple formulas(long seed, Tuple inputs) {
    Random random = new Random(seed);
    List<Real> parts = new ArrayList<>(inputs.entries());
    for (int k = 0; k < 25; k++) {
      Real a = parts.get(random.nextInt(parts.size()));
      Real b =
          random.nextInt(5) == 0
              ? Real.of(random.nextInt(5) - 2)
              : parts.get(random.nextInt(parts.size()));
      Real positive = b.squared().plus(0.5);
      List<Real> choices =
          List.of(
              a.plus(b),
              a.minus(b),
              b.minus(a),
              a.times(b),
              a.over(positive),
              a.over(positive.negated()),
              a.max(b.plus(0.013)),
              a.min(b.plus(0.017)),
              a.negated(),
              a.plus(0.011).abs(),
              positive.sqrt(),
              positive.log(),
              a.sin().exp(),
              a.cos(),
              a.atan(),
              a.plus(0.019).ifPositive(b, a),
              positive.power(1.4),
              positive.power(-2));
      parts.add(choices.get(random.nextInt(choices.size())));
    }
    return new Tuple(Stream.of(0, 10, 20, 26, 27, 27).map(parts::get).toList());
  }

  @Test
  void programsComputeTheirFormulasAndAllKernelsGiveTheSameBits() {
    for (long seed = 0; seed < 60; seed++) {
      double[] values = new Random(seed).doubles(3 * LANES, -1, 1).toArray();
      Tuple unknowns = Formulas.unknowns(3);
      double[] plain = run(KERNELS.get(0), unknowns, formulas(seed, unknowns), values);
      for (TileKernel kernel : KERNELS) {
        assertArrayEquals(plain, run(kernel, unknowns, formulas(seed, unknowns), values));
      }
      for (int lane = 0; lane < LANES; lane += 21) {
        Tuple expected =
            formulas(seed, Tuple.of(values[lane], values[LANES + lane], values[2 * LANES + lane]));
        for (int k = 0; k < expected.size(); k++) {
          double value = expected.get(k).value();
          assertEquals(
              value, plain[k * LANES + lane], 1e-13 * (1 + Math.abs(value)), "seed " + seed);
        }
      }
    }
  }

  @Test
  void derivativesAgreeWithDifferences() {
    double h = 1e-6;
    for (long seed = 0; seed < 60; seed++) {
      double[] values = new Random(seed).doubles(3 * LANES, -1, 1).toArray();
      Tuple unknowns = Formulas.unknowns(3);
      Tuple direction = Tuple.of(0.3, -1, 0.7);
      double[] rates =
          run(
              KERNELS.get(0),
              unknowns,
              Formulas.derivative(formulas(seed, unknowns), unknowns, direction),
              values);
      Tuple at = Tuple.of(values[0], values[LANES], values[2 * LANES]);
      Tuple change =
          formulas(seed, at.plus(direction.times(Real.of(h))))
              .minus(formulas(seed, at.minus(direction.times(Real.of(h)))));
      for (int k = 0; k < change.size(); k++) {
        assertEquals(
            change.get(k).value() / (2 * h),
            rates[k * LANES],
            1e-7 * (1 + Math.abs(rates[k * LANES])),
            "seed " + seed);
      }
    }
  }

  @Test
  void theLogarithmAndTheExponentialAreRightToTheLastPlaces() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      double x = random.nextGaussian() * Math.pow(10, random.nextDouble(-12, 2));
      assertEquals(StrictMath.exp(x), Elementary.exp(x), 2 * Math.ulp(Math.exp(x)));
      assertEquals(StrictMath.log(Math.exp(x)), Elementary.log(Math.exp(x)), 3 * Math.ulp(x));
    }
  }

  @Test
  void outsideTheirRangeTheyGiveNoWrongNumber() {
    double[] values =
        Arrays.copyOf(new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY, -1e300, 800}, LANES);
    Real x = Real.unknown();
    for (TileKernel kernel : KERNELS) {
      double[] results = run(kernel, Tuple.of(x), Tuple.of(x.log(), x.exp()), values);
      IntStream.of(0, 1, 2, 3, 5, LANES + 1).forEach(k -> assertEquals(Double.NaN, results[k]));
      assertArrayEquals(
          new double[] {Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 1},
          Arrays.copyOfRange(results, LANES + 2, LANES + 6));
    }
  }
}
