package telegraph.internal.conduction.forms;

import java.util.Arrays;
import telegraph.internal.linalg.Vectors;

/**
 * A sum of polynomials at some points.
 *
 * @param sites the polynomials, as {@link Shown} numbers them
 * @param values for each of those and each point, the value of each mode
 */
public record Sampled(int[] sites, double[][][] values) {
  Sampled minus(Sampled other) {
    int[] all = Arrays.copyOf(sites, sites.length + other.sites.length);
    double[][][] both = Arrays.copyOf(values, all.length);
    for (int term = 0; term < other.sites.length; term++) {
      all[sites.length + term] = other.sites[term];
      both[sites.length + term] = new double[other.values[term].length][];
      for (int q = 0; q < other.values[term].length; q++) {
        both[sites.length + term][q] = Vectors.scaled(-1, other.values[term][q]);
      }
    }
    return new Sampled(all, both);
  }

  /** At one of the points, for a field with the coefficients of all sites. */
  public double at(int point, double[] field) {
    double sum = 0;
    for (int term = 0; term < sites.length; term++) {
      double[] modes = values[term][point];
      for (int mode = 0, from = sites[term] * modes.length; mode < modes.length; mode++) {
        sum += modes[mode] * field[from + mode];
      }
    }
    return sum;
  }

  /** Tests an amount at one of the points with each polynomial. */
  void test(int point, double amount, double[] form) {
    for (int term = 0; term < sites.length && amount != 0; term++) {
      double[] modes = values[term][point];
      for (int mode = 0, to = sites[term] * modes.length; mode < modes.length; mode++) {
        form[to + mode] += amount * modes[mode];
      }
    }
  }

  /** With the terms of each site added up. */
  Sampled collected() {
    int[] distinct = new int[sites.length];
    double[][][] sums = new double[sites.length][][];
    int count = 0;
    for (int term = 0; term < sites.length; term++) {
      int k = 0;
      while (k < count && distinct[k] != sites[term]) {
        k++;
      }
      double[][] sum = values[term];
      if (k < count) {
        sum = new double[sum.length][];
        for (int q = 0; q < sum.length; q++) {
          sum[q] = sums[k][q].clone();
          Vectors.addTo(sum[q], 1, values[term][q]);
        }
      }
      distinct[k] = sites[term];
      sums[k] = sum;
      count = Math.max(count, k + 1);
    }
    return count == sites.length
        ? this
        : new Sampled(Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count));
  }
}
