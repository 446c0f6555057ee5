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
      for (int k = 0; k < size; k++) {
        double entry = factor * left[first + i * size + k];
        for (int j = 0; entry != 0 && j < size; j++) {
          sum[i * size + j] += entry * right[second + k * size + j];
        }
      }
    }
  }
}
