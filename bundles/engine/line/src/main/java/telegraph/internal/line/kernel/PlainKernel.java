package telegraph.internal.line.kernel;

import telegraph.internal.hardware.Fma;

/** The kernel in plain Java: one output at a time, eight cells in registers. */
final class PlainKernel implements Kernel {
  @Override
  public int tile() {
    return 8;
  }

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void sweep(Stencil stencil, double[] in, double[] out, int from, int to) {
    for (int at = from; at < to; at += 8) {
      for (Stencil.Group group : stencil.groups()) {
        for (int output = 0; output < group.outputs().length; output++) {
          tile(group, output, in, out, at);
        }
      }
    }
  }

  private static void tile(Stencil.Group group, int output, double[] in, double[] out, int at) {
    int[] inputs = group.inputs();
    double[] weights = group.weights();
    int size = group.outputs().length;
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
    for (int term = 0; term < inputs.length; term++) {
      double weight = weights[term * size + output];
      int i = at + inputs[term];
      s0 = Fma.of(in[i], weight, s0);
      s1 = Fma.of(in[i + 1], weight, s1);
      s2 = Fma.of(in[i + 2], weight, s2);
      s3 = Fma.of(in[i + 3], weight, s3);
      s4 = Fma.of(in[i + 4], weight, s4);
      s5 = Fma.of(in[i + 5], weight, s5);
      s6 = Fma.of(in[i + 6], weight, s6);
      s7 = Fma.of(in[i + 7], weight, s7);
    }
    int o = at + group.outputs()[output];
    out[o] = in[o] + s0;
    out[o + 1] = in[o + 1] + s1;
    out[o + 2] = in[o + 2] + s2;
    out[o + 3] = in[o + 3] + s3;
    out[o + 4] = in[o + 4] + s4;
    out[o + 5] = in[o + 5] + s5;
    out[o + 6] = in[o + 6] + s6;
    out[o + 7] = in[o + 7] + s7;
  }
}
