package telegraph.internal.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How values become heights or colours. */
public enum Scale {
  /** Logarithmic where the values call for it. */
  AUTO,
  LINEAR,
  /** By magnitude, with the negative values marked. */
  LOG;

  /** A linear scale shows less than this share of the largest value as zero. */
  private static final double UNSEEN = 1e-3;

  /** The share of a picture that is worth a logarithmic scale, and of a row that is no noise. */
  private static final double SIZEABLE = 0.1;

  /** With troughs of this share of its crests, a function is a wave, and its sign matters. */
  private static final double WAVY = 0.05;

  private static final double WIDEST_RANGE = 1e40;

  /** Of more values than this, an even sample is enough to choose a scale by. */
  private static final int SAMPLE = 8000;

  /** This, unless it is {@link #AUTO}. */
  public Scale or(Scale other) {
    return this == AUTO ? other : this;
  }

  /**
   * Linear or logarithmic. The values call for the latter if a linear scale would show much of them
   * as zero, though they are neither zero nor noise.
   *
   * @param rows curves, or rows of pixels; a NaN is no value
   */
  public Scale resolve(double[]... rows) {
    if (this != AUTO) {
      return this;
    }
    Range range = Range.of(rows);
    if (Math.min(range.most(), -range.least()) > WAVY * range.largest()) {
      return LINEAR;
    }
    int stride = stride(range);
    long unseen =
        DoubleStream.of(withoutNoise(rows, stride))
            .filter(size -> size < UNSEEN * range.largest())
            .count();
    return unseen * stride > SIZEABLE * range.count() ? LOG : LINEAR;
  }

  /**
   * The least magnitude that a logarithmic scale shows. Noise, and the dips where a curve passes
   * through zero, would otherwise take most of its room.
   */
  public static double floor(double[]... rows) {
    return floor(rows, Range.of(rows));
  }

  static double floor(double[][] rows, Range range) {
    double[] sizes = withoutNoise(rows, stride(range));
    if (sizes.length == 0 && range.largest() > 0) {
      sizes =
          Stream.of(rows)
              .flatMapToDouble(DoubleStream::of)
              .map(Math::abs)
              .filter(size -> size > 0 && Double.isFinite(size))
              .toArray();
    }
    Arrays.sort(sizes);
    return sizes.length == 0
        ? 1
        : Math.max(
            Math.max(sizes[0], sizes[sizes.length / 50] / 100),
            Math.max(sizes[sizes.length - 1] / WIDEST_RANGE, Double.MIN_NORMAL));
  }

  /** The greatest magnitude among the values that are finite, or 0. */
  public static double largest(double[]... rows) {
    return Range.of(rows).largest();
  }

  private static int stride(Range range) {
    return (int) (1 + range.count() / SAMPLE);
  }

  /**
   * One in so many of the magnitudes in long stretches of one sign. Noise changes its sign from
   * cell to cell.
   */
  private static double[] withoutNoise(double[][] rows, int stride) {
    DoubleStream.Builder kept = DoubleStream.builder();
    double[] row = new double[Stream.of(rows).mapToInt(all -> all.length).max().orElse(0)];
    int skip = 0;
    for (double[] all : rows) {
      int length = copyFinite(all, row);
      for (int start = 0, end; start < length; start = end) {
        end = endOfSign(row, start, length);
        if (row[start] != 0 && end - start >= SIZEABLE * length) {
          int k = start + skip;
          for (; k < end; k += stride) {
            kept.add(Math.abs(row[k]));
          }
          skip = k - end;
        }
      }
    }
    return kept.build().toArray();
  }

  private static int copyFinite(double[] from, double[] to) {
    int length = 0;
    for (double value : from) {
      if (Double.isFinite(value)) {
        to[length++] = value;
      }
    }
    return length;
  }

  private static int endOfSign(double[] row, int start, int length) {
    int end = start + 1;
    while (end < length && row[end] > 0 == row[start] > 0 && row[end] < 0 == row[start] < 0) {
      end++;
    }
    return end;
  }
}
