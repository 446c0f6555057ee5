package telegraph.internal.tile;

import telegraph.internal.hardware.Fma;

/** The kernel in plain Java. */
final class PlainTiles extends TileKernel {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void sum(
      double[] m, int to, int length, boolean adding, int from, int[] offsets, double[] factors) {
    // Four lanes at a time, so that no sum waits for another.
    for (int i = 0; i < length; i += 4) {
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
      for (int term = 0; term < offsets.length; term++) {
        int x = from + offsets[term] + i;
        s0 = Fma.of(factors[term], m[x], s0);
        s1 = Fma.of(factors[term], m[x + 1], s1);
        s2 = Fma.of(factors[term], m[x + 2], s2);
        s3 = Fma.of(factors[term], m[x + 3], s3);
      }
      m[to + i] = adding ? s0 + m[to + i] : s0;
      m[to + i + 1] = adding ? s1 + m[to + i + 1] : s1;
      m[to + i + 2] = adding ? s2 + m[to + i + 2] : s2;
      m[to + i + 3] = adding ? s3 + m[to + i + 3] : s3;
    }
  }

  @Override
  public void sum(
      double[] m,
      int to,
      boolean adding,
      int from,
      int stride,
      double[] table,
      int at,
      int pitch,
      int terms) {
    for (int i = 0; i < LANES; i++) {
      double sum = 0;
      for (int term = 0; term < terms; term++) {
        sum = Fma.of(table[at + term * pitch + i], m[from + term * stride + i], sum);
      }
      m[to + i] = adding ? sum + m[to + i] : sum;
    }
  }

  @Override
  void add(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = m[a + i] + m[b + i];
    }
  }

  @Override
  void subtract(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = m[a + i] - m[b + i];
    }
  }

  @Override
  public void multiply(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = m[a + i] * m[b + i];
    }
  }

  @Override
  void divide(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = m[a + i] / m[b + i];
    }
  }

  @Override
  void multiplyAdd(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Fma.of(m[a + i], m[b + i], m[c + i]);
    }
  }

  @Override
  void multiplySubtract(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Fma.of(m[a + i], m[b + i], -m[c + i]);
    }
  }

  @Override
  void subtractProduct(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Fma.of(-m[a + i], m[b + i], m[c + i]);
    }
  }

  @Override
  void max(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Math.max(m[a + i], m[b + i]);
    }
  }

  @Override
  void min(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Math.min(m[a + i], m[b + i]);
    }
  }

  @Override
  void abs(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Math.abs(m[a + i]);
    }
  }

  @Override
  void sqrt(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Math.sqrt(m[a + i]);
    }
  }

  @Override
  void choose(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = m[a + i] > 0 ? m[b + i] : m[c + i];
    }
  }

  @Override
  void log(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Elementary.log(m[a + i]);
    }
  }

  @Override
  void exp(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = Elementary.exp(m[a + i]);
    }
  }
}
