package telegraph.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API: three outputs by three vectors of cells, or two by four. Larger
 * shapes make the JIT spill registers on AVX2.
 *
 * <p>The sums are local variables and no vector is passed to a helper, since a vector that escapes
 * the JIT's inlining is allocated on the heap.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /**
   * Changes no index, but shows the JIT that offsets from it cannot overflow, and so fold into the
   * address.
   */
  private static final int SMALL = (1 << 30) - 1;

  static boolean pays() {
    return WIDTH > 1 && WIDTH <= 8;
  }

  @Override
  public int tile() {
    return 12 * WIDTH;
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void sweep(Stencil stencil, double[] in, double[] out, int from, int to) {
    for (int start = from; start < to; start += 12 * WIDTH) {
      for (Stencil.Group group : stencil.groups()) {
        if (group.outputs().length == 3) {
          for (int at = start; at < start + 12 * WIDTH; at += 3 * WIDTH) {
            threeOutputs(group.inputs(), group.weights(), group.outputs(), in, out, at);
          }
        } else {
          for (int at = start; at < start + 12 * WIDTH; at += 4 * WIDTH) {
            twoOutputs(group.inputs(), group.weights(), group.outputs(), in, out, at);
          }
        }
      }
    }
  }

  @Override
  public void combine(
      Recipe recipe, int from, int to, double[] coefficients, double[] work, int at) {
    int[] bounds = recipe.bounds();
    int[] inputs = recipe.inputs();
    double[] weights = recipe.weights();
    for (int lane = from; lane < to; lane++) {
      for (int cell = 0; cell < Chunk.CELLS; cell += 8 * WIDTH) {
        DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
        DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
        int term = bounds[2 * lane];
        for (int end = bounds[2 * lane + 1]; term < end; term++) {
          DoubleVector w = DoubleVector.broadcast(SPECIES, weights[term]);
          int i = (at + cell + inputs[term]) & SMALL;
          int c = (cell + recipe.coefficients()[term]) & SMALL;
          s0 =
              DoubleVector.fromArray(SPECIES, work, i)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c), s0);
          s1 =
              DoubleVector.fromArray(SPECIES, work, i + WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + WIDTH), s1);
          s2 =
              DoubleVector.fromArray(SPECIES, work, i + 2 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 2 * WIDTH), s2);
          s3 =
              DoubleVector.fromArray(SPECIES, work, i + 3 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 3 * WIDTH), s3);
          s4 =
              DoubleVector.fromArray(SPECIES, work, i + 4 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 4 * WIDTH), s4);
          s5 =
              DoubleVector.fromArray(SPECIES, work, i + 5 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 5 * WIDTH), s5);
          s6 =
              DoubleVector.fromArray(SPECIES, work, i + 6 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 6 * WIDTH), s6);
          s7 =
              DoubleVector.fromArray(SPECIES, work, i + 7 * WIDTH)
                  .mul(w)
                  .fma(DoubleVector.fromArray(SPECIES, coefficients, c + 7 * WIDTH), s7);
        }
        for (int end = bounds[2 * lane + 2]; term < end; term++) {
          DoubleVector w = DoubleVector.broadcast(SPECIES, weights[term]);
          int i = (at + cell + inputs[term]) & SMALL;
          s0 = DoubleVector.fromArray(SPECIES, work, i).fma(w, s0);
          s1 = DoubleVector.fromArray(SPECIES, work, i + WIDTH).fma(w, s1);
          s2 = DoubleVector.fromArray(SPECIES, work, i + 2 * WIDTH).fma(w, s2);
          s3 = DoubleVector.fromArray(SPECIES, work, i + 3 * WIDTH).fma(w, s3);
          s4 = DoubleVector.fromArray(SPECIES, work, i + 4 * WIDTH).fma(w, s4);
          s5 = DoubleVector.fromArray(SPECIES, work, i + 5 * WIDTH).fma(w, s5);
          s6 = DoubleVector.fromArray(SPECIES, work, i + 6 * WIDTH).fma(w, s6);
          s7 = DoubleVector.fromArray(SPECIES, work, i + 7 * WIDTH).fma(w, s7);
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
  }

  private static void threeOutputs(
      int[] inputs, double[] weights, int[] outputs, double[] in, double[] out, int at) {
    DoubleVector a0 = DoubleVector.zero(SPECIES), a1 = a0, a2 = a0;
    DoubleVector b0 = a0, b1 = a0, b2 = a0;
    DoubleVector c0 = a0, c1 = a0, c2 = a0;
    for (int term = 0; term < inputs.length; term++) {
      int i = at + inputs[term];
      DoubleVector a = DoubleVector.broadcast(SPECIES, weights[3 * term]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, weights[3 * term + 1]);
      DoubleVector c = DoubleVector.broadcast(SPECIES, weights[3 * term + 2]);
      DoubleVector u = DoubleVector.fromArray(SPECIES, in, i);
      a0 = u.fma(a, a0);
      b0 = u.fma(b, b0);
      c0 = u.fma(c, c0);
      u = DoubleVector.fromArray(SPECIES, in, i + WIDTH);
      a1 = u.fma(a, a1);
      b1 = u.fma(b, b1);
      c1 = u.fma(c, c1);
      u = DoubleVector.fromArray(SPECIES, in, i + 2 * WIDTH);
      a2 = u.fma(a, a2);
      b2 = u.fma(b, b2);
      c2 = u.fma(c, c2);
    }
    int o = at + outputs[0];
    a0.add(DoubleVector.fromArray(SPECIES, in, o)).intoArray(out, o);
    a1.add(DoubleVector.fromArray(SPECIES, in, o + WIDTH)).intoArray(out, o + WIDTH);
    a2.add(DoubleVector.fromArray(SPECIES, in, o + 2 * WIDTH)).intoArray(out, o + 2 * WIDTH);
    o = at + outputs[1];
    b0.add(DoubleVector.fromArray(SPECIES, in, o)).intoArray(out, o);
    b1.add(DoubleVector.fromArray(SPECIES, in, o + WIDTH)).intoArray(out, o + WIDTH);
    b2.add(DoubleVector.fromArray(SPECIES, in, o + 2 * WIDTH)).intoArray(out, o + 2 * WIDTH);
    o = at + outputs[2];
    c0.add(DoubleVector.fromArray(SPECIES, in, o)).intoArray(out, o);
    c1.add(DoubleVector.fromArray(SPECIES, in, o + WIDTH)).intoArray(out, o + WIDTH);
    c2.add(DoubleVector.fromArray(SPECIES, in, o + 2 * WIDTH)).intoArray(out, o + 2 * WIDTH);
  }

  private static void twoOutputs(
      int[] inputs, double[] weights, int[] outputs, double[] in, double[] out, int at) {
    DoubleVector a0 = DoubleVector.zero(SPECIES), a1 = a0, a2 = a0, a3 = a0;
    DoubleVector b0 = a0, b1 = a0, b2 = a0, b3 = a0;
    for (int term = 0; term < inputs.length; term++) {
      int i = at + inputs[term];
      DoubleVector a = DoubleVector.broadcast(SPECIES, weights[2 * term]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, weights[2 * term + 1]);
      DoubleVector u = DoubleVector.fromArray(SPECIES, in, i);
      a0 = u.fma(a, a0);
      b0 = u.fma(b, b0);
      u = DoubleVector.fromArray(SPECIES, in, i + WIDTH);
      a1 = u.fma(a, a1);
      b1 = u.fma(b, b1);
      u = DoubleVector.fromArray(SPECIES, in, i + 2 * WIDTH);
      a2 = u.fma(a, a2);
      b2 = u.fma(b, b2);
      u = DoubleVector.fromArray(SPECIES, in, i + 3 * WIDTH);
      a3 = u.fma(a, a3);
      b3 = u.fma(b, b3);
    }
    int o = at + outputs[0];
    a0.add(DoubleVector.fromArray(SPECIES, in, o)).intoArray(out, o);
    a1.add(DoubleVector.fromArray(SPECIES, in, o + WIDTH)).intoArray(out, o + WIDTH);
    a2.add(DoubleVector.fromArray(SPECIES, in, o + 2 * WIDTH)).intoArray(out, o + 2 * WIDTH);
    a3.add(DoubleVector.fromArray(SPECIES, in, o + 3 * WIDTH)).intoArray(out, o + 3 * WIDTH);
    o = at + outputs[1];
    b0.add(DoubleVector.fromArray(SPECIES, in, o)).intoArray(out, o);
    b1.add(DoubleVector.fromArray(SPECIES, in, o + WIDTH)).intoArray(out, o + WIDTH);
    b2.add(DoubleVector.fromArray(SPECIES, in, o + 2 * WIDTH)).intoArray(out, o + 2 * WIDTH);
    b3.add(DoubleVector.fromArray(SPECIES, in, o + 3 * WIDTH)).intoArray(out, o + 3 * WIDTH);
  }
}
