package telegraph.internal.plot;

/** The extremes of the values that are finite, and their count. Without any, both are 0. */
record Range(double least, double most, long count) {
  static Range of(double[]... rows) {
    Range all = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
    for (double[] row : rows) {
      all = all.with(row);
    }
    return all.count == 0 ? new Range(0, 0, 0) : all;
  }

  double largest() {
    return Math.max(most, -least);
  }

  private Range with(double[] row) {
    double low = least;
    double high = most;
    long seen = count;
    for (double value : row) {
      if (Double.isFinite(value)) {
        low = value < low ? value : low;
        high = value > high ? value : high;
        seen++;
      }
    }
    return new Range(low, high, seen);
  }
}
