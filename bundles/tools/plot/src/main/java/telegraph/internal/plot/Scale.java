package telegraph.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
    DoubleSummaryStatistics range = range(rows);
    if (Math.min(range.getMax(), -range.getMin())
        > WAVY * Math.max(range.getMax(), -range.getMin())) {
      return LINEAR;
    }
    double seen = UNSEEN * magnitudes(rows).max().orElse(0);
    long unseen = withoutNoise(rows).filter(size -> size < seen).count();
    return unseen > SIZEABLE * magnitudes(rows).count() ? LOG : LINEAR;
  }

  /**
   * The least magnitude that a logarithmic scale shows. Noise, and the dips where a curve passes
   * through zero, would otherwise take most of its room.
   */
  public static double floor(double[]... rows) {
    double[] sizes = withoutNoise(rows).sorted().toArray();
    if (sizes.length == 0) {
      sizes = magnitudes(rows).filter(size -> size > 0).sorted().toArray();
    }
    return sizes.length == 0
        ? 1
        : Math.max(
            Math.max(sizes[0], sizes[sizes.length / 50] / 100),
            Math.max(sizes[sizes.length - 1] / WIDEST_RANGE, Double.MIN_NORMAL));
  }

  static DoubleSummaryStatistics range(double[]... rows) {
    return finite(rows).summaryStatistics();
  }

  /** Of the values that are finite. */
  public static DoubleStream magnitudes(double[]... rows) {
    return finite(rows).map(Math::abs);
  }

  private static DoubleStream finite(double[]... rows) {
    return Stream.of(rows).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
  }

  /** The magnitudes in long stretches of one sign. Noise changes its sign from cell to cell. */
  private static DoubleStream withoutNoise(double[]... rows) {
    DoubleStream.Builder kept = DoubleStream.builder();
    for (double[] all : rows) {
      double[] row = DoubleStream.of(all).filter(Double::isFinite).toArray();
      int start = 0;
      for (int end = 1; end <= row.length; end++) {
        if (end == row.length || Math.signum(row[end]) != Math.signum(row[start])) {
          if (row[start] != 0 && end - start >= SIZEABLE * row.length) {
            Arrays.stream(row, start, end).map(Math::abs).forEach(kept);
          }
          start = end;
        }
      }
    }
    return kept.build();
  }
}
