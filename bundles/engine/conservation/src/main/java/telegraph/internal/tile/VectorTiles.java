package telegraph.internal.tile;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No vector leaves its method, or the JIT would put it on the heap.
 */
class VectorTiles extends TileKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = SPECIES.length();

  /** Changes no index, but shows the JIT that offsets from it cannot overflow. */
  static final int SMALL = (1 << 30) - 1;

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void sum(
      double[] m, int to, int length, boolean adding, int from, int[] offsets, double[] factors) {
    for (int i = 0; i < length; i += 8 * WIDTH) {
      DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
      DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
      for (int term = 0; term < offsets.length; term++) {
        DoubleVector factor = broadcast(SPECIES, factors[term]);
        int x = from + offsets[term] + i & SMALL;
        s0 = factor.fma(fromArray(SPECIES, m, x), s0);
        s1 = factor.fma(fromArray(SPECIES, m, x + WIDTH), s1);
        s2 = factor.fma(fromArray(SPECIES, m, x + 2 * WIDTH), s2);
        s3 = factor.fma(fromArray(SPECIES, m, x + 3 * WIDTH), s3);
        s4 = factor.fma(fromArray(SPECIES, m, x + 4 * WIDTH), s4);
        s5 = factor.fma(fromArray(SPECIES, m, x + 5 * WIDTH), s5);
        s6 = factor.fma(fromArray(SPECIES, m, x + 6 * WIDTH), s6);
        s7 = factor.fma(fromArray(SPECIES, m, x + 7 * WIDTH), s7);
      }
      int o = to + i & SMALL;
      if (adding) {
        s0.add(fromArray(SPECIES, m, o)).intoArray(m, o);
        s1.add(fromArray(SPECIES, m, o + WIDTH)).intoArray(m, o + WIDTH);
        s2.add(fromArray(SPECIES, m, o + 2 * WIDTH)).intoArray(m, o + 2 * WIDTH);
        s3.add(fromArray(SPECIES, m, o + 3 * WIDTH)).intoArray(m, o + 3 * WIDTH);
        s4.add(fromArray(SPECIES, m, o + 4 * WIDTH)).intoArray(m, o + 4 * WIDTH);
        s5.add(fromArray(SPECIES, m, o + 5 * WIDTH)).intoArray(m, o + 5 * WIDTH);
        s6.add(fromArray(SPECIES, m, o + 6 * WIDTH)).intoArray(m, o + 6 * WIDTH);
        s7.add(fromArray(SPECIES, m, o + 7 * WIDTH)).intoArray(m, o + 7 * WIDTH);
      } else {
        s0.intoArray(m, o);
        s1.intoArray(m, o + WIDTH);
        s2.intoArray(m, o + 2 * WIDTH);
        s3.intoArray(m, o + 3 * WIDTH);
        s4.intoArray(m, o + 4 * WIDTH);
        s5.intoArray(m, o + 5 * WIDTH);
        s6.intoArray(m, o + 6 * WIDTH);
        s7.intoArray(m, o + 7 * WIDTH);
      }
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
    for (int i = 0; i < LANES; i += 8 * WIDTH) {
      DoubleVector s0 = DoubleVector.zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
      DoubleVector s4 = s0, s5 = s0, s6 = s0, s7 = s0;
      for (int term = 0; term < terms; term++) {
        int x = from + term * stride + i & SMALL;
        int t = at + term * pitch + i & SMALL;
        s0 = fromArray(SPECIES, table, t).fma(fromArray(SPECIES, m, x), s0);
        s1 = fromArray(SPECIES, table, t + WIDTH).fma(fromArray(SPECIES, m, x + WIDTH), s1);
        s2 = fromArray(SPECIES, table, t + 2 * WIDTH).fma(fromArray(SPECIES, m, x + 2 * WIDTH), s2);
        s3 = fromArray(SPECIES, table, t + 3 * WIDTH).fma(fromArray(SPECIES, m, x + 3 * WIDTH), s3);
        s4 = fromArray(SPECIES, table, t + 4 * WIDTH).fma(fromArray(SPECIES, m, x + 4 * WIDTH), s4);
        s5 = fromArray(SPECIES, table, t + 5 * WIDTH).fma(fromArray(SPECIES, m, x + 5 * WIDTH), s5);
        s6 = fromArray(SPECIES, table, t + 6 * WIDTH).fma(fromArray(SPECIES, m, x + 6 * WIDTH), s6);
        s7 = fromArray(SPECIES, table, t + 7 * WIDTH).fma(fromArray(SPECIES, m, x + 7 * WIDTH), s7);
      }
      int o = to + i & SMALL;
      if (adding) {
        s0.add(fromArray(SPECIES, m, o)).intoArray(m, o);
        s1.add(fromArray(SPECIES, m, o + WIDTH)).intoArray(m, o + WIDTH);
        s2.add(fromArray(SPECIES, m, o + 2 * WIDTH)).intoArray(m, o + 2 * WIDTH);
        s3.add(fromArray(SPECIES, m, o + 3 * WIDTH)).intoArray(m, o + 3 * WIDTH);
        s4.add(fromArray(SPECIES, m, o + 4 * WIDTH)).intoArray(m, o + 4 * WIDTH);
        s5.add(fromArray(SPECIES, m, o + 5 * WIDTH)).intoArray(m, o + 5 * WIDTH);
        s6.add(fromArray(SPECIES, m, o + 6 * WIDTH)).intoArray(m, o + 6 * WIDTH);
        s7.add(fromArray(SPECIES, m, o + 7 * WIDTH)).intoArray(m, o + 7 * WIDTH);
      } else {
        s0.intoArray(m, o);
        s1.intoArray(m, o + WIDTH);
        s2.intoArray(m, o + 2 * WIDTH);
        s3.intoArray(m, o + 3 * WIDTH);
        s4.intoArray(m, o + 4 * WIDTH);
        s5.intoArray(m, o + 5 * WIDTH);
        s6.intoArray(m, o + 6 * WIDTH);
        s7.intoArray(m, o + 7 * WIDTH);
      }
    }
  }

  @Override
  void add(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .add(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void subtract(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .sub(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  public void multiply(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .mul(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void divide(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .div(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void multiplyAdd(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .fma(fromArray(SPECIES, m, (b & SMALL) + i), fromArray(SPECIES, m, (c & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void multiplySubtract(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .fma(fromArray(SPECIES, m, (b & SMALL) + i), fromArray(SPECIES, m, (c & SMALL) + i).neg())
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void subtractProduct(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .neg()
          .fma(fromArray(SPECIES, m, (b & SMALL) + i), fromArray(SPECIES, m, (c & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void max(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .max(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void min(double[] m, int to, int a, int b) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i)
          .min(fromArray(SPECIES, m, (b & SMALL) + i))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void abs(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i).abs().intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void sqrt(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (a & SMALL) + i).sqrt().intoArray(m, (to & SMALL) + i);
    }
  }

  @Override
  void choose(double[] m, int to, int a, int b, int c) {
    for (int i = 0; i < LANES; i += WIDTH) {
      fromArray(SPECIES, m, (c & SMALL) + i)
          .blend(
              fromArray(SPECIES, m, (b & SMALL) + i),
              fromArray(SPECIES, m, (a & SMALL) + i).compare(GT, 0))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  /** As {@link Elementary#log}. */
  @Override
  void log(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i += WIDTH) {
      DoubleVector x = fromArray(SPECIES, m, (a & SMALL) + i);
      LongVector bits = x.reinterpretAsLongs().add(Elementary.TO_NEXT_POWER);
      DoubleVector k =
          bits.lanewise(LSHR, Elementary.MANTISSA_BITS)
              .add(Elementary.ROUNDING_BITS)
              .reinterpretAsDoubles()
              .sub(Elementary.ROUNDING + Elementary.BIAS);
      DoubleVector mantissa =
          bits.and(Elementary.MANTISSA).add(Elementary.ROOT_OF_HALF).reinterpretAsDoubles();
      DoubleVector s = mantissa.sub(1).div(mantissa.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector series = z.fma(broadcast(SPECIES, 2. / 19), broadcast(SPECIES, 2. / 17));
      series = series.fma(z, broadcast(SPECIES, 2. / 15));
      series = series.fma(z, broadcast(SPECIES, 2. / 13));
      series = series.fma(z, broadcast(SPECIES, 2. / 11));
      series = series.fma(z, broadcast(SPECIES, 2. / 9));
      series = series.fma(z, broadcast(SPECIES, 2. / 7));
      series = series.fma(z, broadcast(SPECIES, 2. / 5));
      series = series.fma(z, broadcast(SPECIES, 2. / 3));
      series = series.fma(z, broadcast(SPECIES, 2.));
      DoubleVector nan = broadcast(SPECIES, Double.NaN);
      DoubleVector log = k.fma(broadcast(SPECIES, Elementary.LN2), s.mul(series));
      nan.blend(nan.blend(log, x.compare(GE, Double.MIN_NORMAL)), x.compare(LE, Double.MAX_VALUE))
          .intoArray(m, (to & SMALL) + i);
    }
  }

  /** As {@link Elementary#exp}. */
  @Override
  void exp(double[] m, int to, int a) {
    for (int i = 0; i < LANES; i += WIDTH) {
      DoubleVector x = fromArray(SPECIES, m, (a & SMALL) + i);
      DoubleVector rounded =
          x.fma(broadcast(SPECIES, 1 / Elementary.LN2), broadcast(SPECIES, Elementary.ROUNDING));
      DoubleVector k = rounded.sub(Elementary.ROUNDING);
      DoubleVector r =
          k.fma(
              broadcast(SPECIES, -Elementary.LN2_LOW),
              k.fma(broadcast(SPECIES, -Elementary.LN2_HIGH), x));
      DoubleVector series =
          r.fma(broadcast(SPECIES, 1 / 6227020800.), broadcast(SPECIES, 1. / 479001600));
      series = series.fma(r, broadcast(SPECIES, 1. / 39916800));
      series = series.fma(r, broadcast(SPECIES, 1. / 3628800));
      series = series.fma(r, broadcast(SPECIES, 1. / 362880));
      series = series.fma(r, broadcast(SPECIES, 1. / 40320));
      series = series.fma(r, broadcast(SPECIES, 1. / 5040));
      series = series.fma(r, broadcast(SPECIES, 1. / 720));
      series = series.fma(r, broadcast(SPECIES, 1. / 120));
      series = series.fma(r, broadcast(SPECIES, 1. / 24));
      series = series.fma(r, broadcast(SPECIES, 1. / 6));
      series = series.fma(r, broadcast(SPECIES, 1. / 2));
      series = series.fma(r, broadcast(SPECIES, 1.)).fma(r, broadcast(SPECIES, 1.));
      series
          .mul(
              rounded
                  .reinterpretAsLongs()
                  .add(Elementary.BIAS)
                  .lanewise(LSHL, Elementary.MANTISSA_BITS)
                  .reinterpretAsDoubles())
          .blend(0., x.compare(LT, -Elementary.MOST_EXPONENT))
          .blend(Double.POSITIVE_INFINITY, x.compare(GT, Elementary.MOST_EXPONENT))
          .intoArray(m, (to & SMALL) + i);
    }
  }
}
