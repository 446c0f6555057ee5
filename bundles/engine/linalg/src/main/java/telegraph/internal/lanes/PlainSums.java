package telegraph.internal.lanes;

import telegraph.internal.hardware.Fma;

/** The sums in plain Java, eight cells at a time. */
final class PlainSums implements SumKernel {
  @Override
  public int tile() {
    return 8;
  }

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void sum(
      Sums sums, int from, int to, double[] work, int at, int coefficientsAt, int cells) {
    for (int sum = from; sum < to; sum++) {
      for (int cell = 0; cell < cells; cell += 8) {
        oneTile(sums, sum, work, at + cell, coefficientsAt + cell);
      }
    }
  }

  private static void oneTile(Sums sums, int sum, double[] work, int at, int coefficientsAt) {
    int[] inputs = sums.inputs();
    double[] weights = sums.weights();
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
    int term = sums.bounds()[2 * sum];
    for (int end = sums.bounds()[2 * sum + 1]; term < end; term++) {
      double w = weights[term];
      int i = at + inputs[term];
      s0 = Fma.of(w, work[i], s0);
      s1 = Fma.of(w, work[i + 1], s1);
      s2 = Fma.of(w, work[i + 2], s2);
      s3 = Fma.of(w, work[i + 3], s3);
      s4 = Fma.of(w, work[i + 4], s4);
      s5 = Fma.of(w, work[i + 5], s5);
      s6 = Fma.of(w, work[i + 6], s6);
      s7 = Fma.of(w, work[i + 7], s7);
    }
    for (int end = sums.bounds()[2 * sum + 2]; term < end; term++) {
      double w = weights[term];
      int i = at + inputs[term];
      int c = coefficientsAt + sums.coefficients()[term];
      s0 = Fma.of(w * work[c], work[i], s0);
      s1 = Fma.of(w * work[c + 1], work[i + 1], s1);
      s2 = Fma.of(w * work[c + 2], work[i + 2], s2);
      s3 = Fma.of(w * work[c + 3], work[i + 3], s3);
      s4 = Fma.of(w * work[c + 4], work[i + 4], s4);
      s5 = Fma.of(w * work[c + 5], work[i + 5], s5);
      s6 = Fma.of(w * work[c + 6], work[i + 6], s6);
      s7 = Fma.of(w * work[c + 7], work[i + 7], s7);
    }
    int o = at + sums.outputs()[sum];
    work[o] = s0;
    work[o + 1] = s1;
    work[o + 2] = s2;
    work[o + 3] = s3;
    work[o + 4] = s4;
    work[o + 5] = s5;
    work[o + 6] = s6;
    work[o + 7] = s7;
  }
}
