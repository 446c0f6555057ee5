package telegraph.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API: two or three outputs at a time, four vectors of cells each.
 *
 * <p>The sums are local variables and no vector is passed to a helper, since a vector that escapes
 * the JIT's inlining is allocated on the heap.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  static boolean pays() {
    return WIDTH > 1 && TILE % (4 * WIDTH) == 0;
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void sweep(Stencil stencil, double[] in, double[] out, int from, int to) {
    for (int at = from; at < to; at += 4 * WIDTH) {
      for (Stencil.Group group : stencil.groups()) {
        if (group.outputs().length == 3) {
          threeOutputs(group.inputs(), group.weights(), group.outputs(), in, out, at);
        } else {
          twoOutputs(group.inputs(), group.weights(), group.outputs(), in, out, at);
        }
      }
    }
    for (Stencil.Group group : stencil.groups()) {
      addState(in, out, group.outputs(), from, to);
    }
  }

  private static void addState(double[] in, double[] out, int[] outputs, int from, int to) {
    for (int k = 0; k < outputs.length; k++) {
      if (k == 0 || outputs[k] != outputs[k - 1]) {
        for (int i = outputs[k] + from, end = outputs[k] + to; i < end; i++) {
          out[i] += in[i];
        }
      }
    }
  }

  private static void threeOutputs(
      int[] inputs, double[] weights, int[] outputs, double[] in, double[] out, int at) {
    DoubleVector a0 = DoubleVector.zero(SPECIES), a1 = a0, a2 = a0, a3 = a0;
    DoubleVector b0 = a0, b1 = a0, b2 = a0, b3 = a0;
    DoubleVector c0 = a0, c1 = a0, c2 = a0, c3 = a0;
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
      u = DoubleVector.fromArray(SPECIES, in, i + 3 * WIDTH);
      a3 = u.fma(a, a3);
      b3 = u.fma(b, b3);
      c3 = u.fma(c, c3);
    }
    int o = at + outputs[0];
    a0.intoArray(out, o);
    a1.intoArray(out, o + WIDTH);
    a2.intoArray(out, o + 2 * WIDTH);
    a3.intoArray(out, o + 3 * WIDTH);
    o = at + outputs[1];
    b0.intoArray(out, o);
    b1.intoArray(out, o + WIDTH);
    b2.intoArray(out, o + 2 * WIDTH);
    b3.intoArray(out, o + 3 * WIDTH);
    o = at + outputs[2];
    c0.intoArray(out, o);
    c1.intoArray(out, o + WIDTH);
    c2.intoArray(out, o + 2 * WIDTH);
    c3.intoArray(out, o + 3 * WIDTH);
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
    a0.intoArray(out, o);
    a1.intoArray(out, o + WIDTH);
    a2.intoArray(out, o + 2 * WIDTH);
    a3.intoArray(out, o + 3 * WIDTH);
    o = at + outputs[1];
    b0.intoArray(out, o);
    b1.intoArray(out, o + WIDTH);
    b2.intoArray(out, o + 2 * WIDTH);
    b3.intoArray(out, o + 3 * WIDTH);
  }
}
