package telegraph.internal.line.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sums of a {@link SumTables} on the Vector API, written out for the reason that {@link
 * VectorKernel} gives. No method may grow much: the JIT's first tier gives up before twice the
 * largest, and then it may never be optimized.
 */
final class VectorSums {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /**
   * Changes no index, but shows the JIT that offsets from it cannot overflow, and so fold into the
   * address.
   */
  private static final int SMALL = (1 << 30) - 1;

  private VectorSums() {}

  static void combine(
      SumTables recipe, int from, int to, double[] work, int at, int coefficientsAt) {
    int lane = from;
    for (; 8 * WIDTH == Chunk.CELLS && lane + 3 <= to; lane += 3) {
      threeLanes(recipe, lane, work, at);
    }
    for (; lane < to; lane++) {
      oneLane(recipe, lane, work, at);
    }
    for (lane = from; lane < to; lane++) {
      if (recipe.bounds()[3 * lane + 2] < recipe.bounds()[3 * lane + 3]) {
        addVarying(recipe, lane, work, at, coefficientsAt);
      }
    }
  }

  /** The terms without a coefficient, eight vectors of cells at a time. */
  private static void oneLane(SumTables recipe, int lane, double[] work, int at) {
    int[] bounds = recipe.bounds();
    int[] inputs = recipe.inputs();
    double[] weights = recipe.weights();
    for (int cell = 0; cell < Chunk.CELLS; cell += 8 * WIDTH) {
      DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
      DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
      for (int term = bounds[3 * lane], end = bounds[3 * lane + 2]; term < end; term++) {
        DoubleVector w = broadcast(SPECIES, weights[term]);
        int i = (at + cell + inputs[term]) & SMALL;
        s0 = w.fma(fromArray(SPECIES, work, i), s0);
        s1 = w.fma(fromArray(SPECIES, work, i + WIDTH), s1);
        s2 = w.fma(fromArray(SPECIES, work, i + 2 * WIDTH), s2);
        s3 = w.fma(fromArray(SPECIES, work, i + 3 * WIDTH), s3);
        s4 = w.fma(fromArray(SPECIES, work, i + 4 * WIDTH), s4);
        s5 = w.fma(fromArray(SPECIES, work, i + 5 * WIDTH), s5);
        s6 = w.fma(fromArray(SPECIES, work, i + 6 * WIDTH), s6);
        s7 = w.fma(fromArray(SPECIES, work, i + 7 * WIDTH), s7);
      }
      int o = (at + cell + recipe.outputs()[lane]) & SMALL;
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

  /** The same for three lanes of a whole chunk, for which only AVX-512 has the registers. */
  private static void threeLanes(SumTables recipe, int lane, double[] work, int at) {
    int[] bounds = recipe.bounds();
    int[] inputs = recipe.inputs();
    double[] weights = recipe.weights();
    int length = bounds[3 * lane + 3] - bounds[3 * lane];
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero;
    DoubleVector a4 = zero, a5 = zero, a6 = zero, a7 = zero;
    DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero;
    DoubleVector b4 = zero, b5 = zero, b6 = zero, b7 = zero;
    DoubleVector c0 = zero, c1 = zero, c2 = zero, c3 = zero;
    DoubleVector c4 = zero, c5 = zero, c6 = zero, c7 = zero;
    int term = bounds[3 * lane];
    for (int end = bounds[3 * lane + 1]; term < end; term++) {
      int i = (at + inputs[term]) & SMALL;
      DoubleVector a = broadcast(SPECIES, weights[term]);
      DoubleVector b = broadcast(SPECIES, weights[term + length]);
      DoubleVector c = broadcast(SPECIES, weights[term + 2 * length]);
      DoubleVector u = fromArray(SPECIES, work, i);
      a0 = u.fma(a, a0);
      b0 = u.fma(b, b0);
      c0 = u.fma(c, c0);
      u = fromArray(SPECIES, work, i + WIDTH);
      a1 = u.fma(a, a1);
      b1 = u.fma(b, b1);
      c1 = u.fma(c, c1);
      u = fromArray(SPECIES, work, i + 2 * WIDTH);
      a2 = u.fma(a, a2);
      b2 = u.fma(b, b2);
      c2 = u.fma(c, c2);
      u = fromArray(SPECIES, work, i + 3 * WIDTH);
      a3 = u.fma(a, a3);
      b3 = u.fma(b, b3);
      c3 = u.fma(c, c3);
      u = fromArray(SPECIES, work, i + 4 * WIDTH);
      a4 = u.fma(a, a4);
      b4 = u.fma(b, b4);
      c4 = u.fma(c, c4);
      u = fromArray(SPECIES, work, i + 5 * WIDTH);
      a5 = u.fma(a, a5);
      b5 = u.fma(b, b5);
      c5 = u.fma(c, c5);
      u = fromArray(SPECIES, work, i + 6 * WIDTH);
      a6 = u.fma(a, a6);
      b6 = u.fma(b, b6);
      c6 = u.fma(c, c6);
      u = fromArray(SPECIES, work, i + 7 * WIDTH);
      a7 = u.fma(a, a7);
      b7 = u.fma(b, b7);
      c7 = u.fma(c, c7);
    }
    for (int end = bounds[3 * lane + 2]; term < end; term++) {
      DoubleVector w = broadcast(SPECIES, weights[term]);
      int i = (at + inputs[term]) & SMALL;
      a0 = w.fma(fromArray(SPECIES, work, i), a0);
      a1 = w.fma(fromArray(SPECIES, work, i + WIDTH), a1);
      a2 = w.fma(fromArray(SPECIES, work, i + 2 * WIDTH), a2);
      a3 = w.fma(fromArray(SPECIES, work, i + 3 * WIDTH), a3);
      a4 = w.fma(fromArray(SPECIES, work, i + 4 * WIDTH), a4);
      a5 = w.fma(fromArray(SPECIES, work, i + 5 * WIDTH), a5);
      a6 = w.fma(fromArray(SPECIES, work, i + 6 * WIDTH), a6);
      a7 = w.fma(fromArray(SPECIES, work, i + 7 * WIDTH), a7);
      w = broadcast(SPECIES, weights[term + length]);
      i = (at + inputs[term + length]) & SMALL;
      b0 = w.fma(fromArray(SPECIES, work, i), b0);
      b1 = w.fma(fromArray(SPECIES, work, i + WIDTH), b1);
      b2 = w.fma(fromArray(SPECIES, work, i + 2 * WIDTH), b2);
      b3 = w.fma(fromArray(SPECIES, work, i + 3 * WIDTH), b3);
      b4 = w.fma(fromArray(SPECIES, work, i + 4 * WIDTH), b4);
      b5 = w.fma(fromArray(SPECIES, work, i + 5 * WIDTH), b5);
      b6 = w.fma(fromArray(SPECIES, work, i + 6 * WIDTH), b6);
      b7 = w.fma(fromArray(SPECIES, work, i + 7 * WIDTH), b7);
      w = broadcast(SPECIES, weights[term + 2 * length]);
      i = (at + inputs[term + 2 * length]) & SMALL;
      c0 = w.fma(fromArray(SPECIES, work, i), c0);
      c1 = w.fma(fromArray(SPECIES, work, i + WIDTH), c1);
      c2 = w.fma(fromArray(SPECIES, work, i + 2 * WIDTH), c2);
      c3 = w.fma(fromArray(SPECIES, work, i + 3 * WIDTH), c3);
      c4 = w.fma(fromArray(SPECIES, work, i + 4 * WIDTH), c4);
      c5 = w.fma(fromArray(SPECIES, work, i + 5 * WIDTH), c5);
      c6 = w.fma(fromArray(SPECIES, work, i + 6 * WIDTH), c6);
      c7 = w.fma(fromArray(SPECIES, work, i + 7 * WIDTH), c7);
    }
    int o = (at + recipe.outputs()[lane]) & SMALL;
    a0.intoArray(work, o);
    a1.intoArray(work, o + WIDTH);
    a2.intoArray(work, o + 2 * WIDTH);
    a3.intoArray(work, o + 3 * WIDTH);
    a4.intoArray(work, o + 4 * WIDTH);
    a5.intoArray(work, o + 5 * WIDTH);
    a6.intoArray(work, o + 6 * WIDTH);
    a7.intoArray(work, o + 7 * WIDTH);
    o = (at + recipe.outputs()[lane + 1]) & SMALL;
    b0.intoArray(work, o);
    b1.intoArray(work, o + WIDTH);
    b2.intoArray(work, o + 2 * WIDTH);
    b3.intoArray(work, o + 3 * WIDTH);
    b4.intoArray(work, o + 4 * WIDTH);
    b5.intoArray(work, o + 5 * WIDTH);
    b6.intoArray(work, o + 6 * WIDTH);
    b7.intoArray(work, o + 7 * WIDTH);
    o = (at + recipe.outputs()[lane + 2]) & SMALL;
    c0.intoArray(work, o);
    c1.intoArray(work, o + WIDTH);
    c2.intoArray(work, o + 2 * WIDTH);
    c3.intoArray(work, o + 3 * WIDTH);
    c4.intoArray(work, o + 4 * WIDTH);
    c5.intoArray(work, o + 5 * WIDTH);
    c6.intoArray(work, o + 6 * WIDTH);
    c7.intoArray(work, o + 7 * WIDTH);
  }

  private static void addVarying(
      SumTables recipe, int lane, double[] work, int at, int coefficientsAt) {
    int[] bounds = recipe.bounds();
    int[] inputs = recipe.inputs();
    double[] weights = recipe.weights();
    for (int cell = 0; cell < Chunk.CELLS; cell += 8 * WIDTH) {
      int o = (at + cell + recipe.outputs()[lane]) & SMALL;
      DoubleVector s0 = fromArray(SPECIES, work, o);
      DoubleVector s1 = fromArray(SPECIES, work, o + WIDTH);
      DoubleVector s2 = fromArray(SPECIES, work, o + 2 * WIDTH);
      DoubleVector s3 = fromArray(SPECIES, work, o + 3 * WIDTH);
      DoubleVector s4 = fromArray(SPECIES, work, o + 4 * WIDTH);
      DoubleVector s5 = fromArray(SPECIES, work, o + 5 * WIDTH);
      DoubleVector s6 = fromArray(SPECIES, work, o + 6 * WIDTH);
      DoubleVector s7 = fromArray(SPECIES, work, o + 7 * WIDTH);
      for (int term = bounds[3 * lane + 2], end = bounds[3 * lane + 3]; term < end; term++) {
        DoubleVector w = broadcast(SPECIES, weights[term]);
        int i = (at + cell + inputs[term]) & SMALL;
        int j = (coefficientsAt + cell + recipe.coefficients()[term]) & SMALL;
        s0 = w.mul(fromArray(SPECIES, work, i)).fma(fromArray(SPECIES, work, j), s0);
        s1 =
            w.mul(fromArray(SPECIES, work, i + WIDTH)).fma(fromArray(SPECIES, work, j + WIDTH), s1);
        s2 =
            w.mul(fromArray(SPECIES, work, i + 2 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 2 * WIDTH), s2);
        s3 =
            w.mul(fromArray(SPECIES, work, i + 3 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 3 * WIDTH), s3);
        s4 =
            w.mul(fromArray(SPECIES, work, i + 4 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 4 * WIDTH), s4);
        s5 =
            w.mul(fromArray(SPECIES, work, i + 5 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 5 * WIDTH), s5);
        s6 =
            w.mul(fromArray(SPECIES, work, i + 6 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 6 * WIDTH), s6);
        s7 =
            w.mul(fromArray(SPECIES, work, i + 7 * WIDTH))
                .fma(fromArray(SPECIES, work, j + 7 * WIDTH), s7);
      }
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
}
