package telegraph.internal.plane.operator;

/** Arithmetic on square blocks that lie row by row in an array. */
public final class Blocks {
  private Blocks() {}

  public static double[] identity(int size, double factor) {
    double[] block = new double[size * size];
    for (int i = 0; i < size; i++) {
      block[i * size + i] = factor;
    }
    return block;
  }

  /** y += block·x. */
  public static void addProduct(
      int size, double[] block, int start, double[] x, int from, double[] y, int to) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += block[start + i * size + j] * x[from + j];
      }
      y[to + i] += sum;
    }
  }

  /** block += factor·left·rightᵀ, for two vectors. */
  public static void addOuter(double[] block, double factor, double[] left, double[] right) {
    for (int i = 0; i < left.length; i++) {
      double weight = factor * left[i];
      for (int j = 0; j < right.length; j++) {
        block[i * right.length + j] += weight * right[j];
      }
    }
  }

  public static double[] transposed(int size, double[] block, int start) {
    double[] transposed = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        transposed[j * size + i] = block[start + i * size + j];
      }
    }
    return transposed;
  }

  /** sum += factor·left·right, for blocks that start at the given places. */
  public static void addProduct(
      int size, double factor, double[] left, int first, double[] right, int second, double[] sum) {
    for (int i = 0; i < size; i++) {
      int k = 0;
      // Four terms at a time, so that the sum is read and written once for them.
      for (int at = first + i * size; k + 4 <= size; k += 4, at += 4) {
        double a = factor * left[at];
        double b = factor * left[at + 1];
        double c = factor * left[at + 2];
        double d = factor * left[at + 3];
        for (int to = i * size, end = to + size, from = second + k * size; to < end; to++, from++) {
          sum[to] =
              sum[to]
                  + a * right[from]
                  + b * right[from + size]
                  + c * right[from + 2 * size]
                  + d * right[from + 3 * size];
        }
      }
      for (; k < size; k++) {
        double entry = factor * left[first + i * size + k];
        for (int j = 0; entry != 0 && j < size; j++) {
          sum[i * size + j] += entry * right[second + k * size + j];
        }
      }
    }
  }

  /** block += Σ weight·left·rightᵀ, over the points of a rule. */
  public static void addOuters(
      double[] block, double[] weights, double[][] left, double[][] right) {
    int q = 0;
    for (; q + 4 <= weights.length; q += 4) {
      double[] first = right[q];
      double[] second = right[q + 1];
      double[] third = right[q + 2];
      double[] fourth = right[q + 3];
      for (int i = 0, to = 0; i < first.length; i++) {
        double a = weights[q] * left[q][i];
        double b = weights[q + 1] * left[q + 1][i];
        double c = weights[q + 2] * left[q + 2][i];
        double d = weights[q + 3] * left[q + 3][i];
        for (int j = 0; j < first.length; j++, to++) {
          block[to] = block[to] + a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
        }
      }
    }
    for (; q < weights.length; q++) {
      addOuter(block, weights[q], left[q], right[q]);
    }
  }
}
