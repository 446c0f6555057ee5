package telegraph.internal.lanes;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sums on the Vector API, eight vectors of cells at a time. They are local variables and no
 * vector is passed to a helper, since a vector that escapes the JIT's inlining is allocated on the
 * heap. No method may grow much: the JIT's first tier would give up, and it might never be
 * optimized.
 */
final class VectorSums implements SumKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /**
   * Changes no index, but shows the JIT that offsets from it cannot overflow, and so fold into the
   * address.
   */
  private static final int SMALL = (1 << 30) - 1;

  @Override
  public int tile() {
    return 8 * WIDTH;
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void sum(
      Sums sums, int from, int to, double[] work, int at, int coefficientsAt, int cells) {
    for (int sum = from; sum < to; sum++) {
      for (int cell = 0; cell < cells; cell += 8 * WIDTH) {
        oneTile(sums, sum, work, at + cell, coefficientsAt + cell);
      }
    }
  }

  private static void oneTile(Sums sums, int sum, double[] work, int at, int coefficientsAt) {
    int[] inputs = sums.inputs();
    double[] weights = sums.weights();
    DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
    DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    int term = sums.bounds()[2 * sum];
    for (int end = sums.bounds()[2 * sum + 1]; term < end; term++) {
      DoubleVector w = broadcast(SPECIES, weights[term]);
      int i = (at + inputs[term]) & SMALL;
      s0 = w.fma(fromArray(SPECIES, work, i), s0);
      s1 = w.fma(fromArray(SPECIES, work, i + WIDTH), s1);
      s2 = w.fma(fromArray(SPECIES, work, i + 2 * WIDTH), s2);
      s3 = w.fma(fromArray(SPECIES, work, i + 3 * WIDTH), s3);
      s4 = w.fma(fromArray(SPECIES, work, i + 4 * WIDTH), s4);
      s5 = w.fma(fromArray(SPECIES, work, i + 5 * WIDTH), s5);
      s6 = w.fma(fromArray(SPECIES, work, i + 6 * WIDTH), s6);
      s7 = w.fma(fromArray(SPECIES, work, i + 7 * WIDTH), s7);
    }
    for (int end = sums.bounds()[2 * sum + 2]; term < end; term++) {
      DoubleVector w = broadcast(SPECIES, weights[term]);
      int i = (at + inputs[term]) & SMALL;
      int c = (coefficientsAt + sums.coefficients()[term]) & SMALL;
      s0 = w.mul(fromArray(SPECIES, work, c)).fma(fromArray(SPECIES, work, i), s0);
      s1 = w.mul(fromArray(SPECIES, work, c + WIDTH)).fma(fromArray(SPECIES, work, i + WIDTH), s1);
      s2 =
          w.mul(fromArray(SPECIES, work, c + 2 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 2 * WIDTH), s2);
      s3 =
          w.mul(fromArray(SPECIES, work, c + 3 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 3 * WIDTH), s3);
      s4 =
          w.mul(fromArray(SPECIES, work, c + 4 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 4 * WIDTH), s4);
      s5 =
          w.mul(fromArray(SPECIES, work, c + 5 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 5 * WIDTH), s5);
      s6 =
          w.mul(fromArray(SPECIES, work, c + 6 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 6 * WIDTH), s6);
      s7 =
          w.mul(fromArray(SPECIES, work, c + 7 * WIDTH))
              .fma(fromArray(SPECIES, work, i + 7 * WIDTH), s7);
    }
    int o = (at + sums.outputs()[sum]) & SMALL;
    s0.intoArray(work, o);
    s1.intoArray(work, o + WIDTH);
    s2.intoArray(work, o + 2 * WIDTH);
    s3.intoArray(work, o + 3 * WIDTH);
    s4.intoArray(work, o + 4 * WIDTH);
    s5.intoArray(work, o + 5 * WIDTH);
    s6.intoArray(work, o + 6 * WIDTH);
    s7.intoArray(work, o + 7 * WIDTH);
  }
}
