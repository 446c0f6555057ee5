package telegraph.internal.line.kernel;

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
