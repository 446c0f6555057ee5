package telegraph.api;

import java.util.Arrays;

/** The coefficients A and b of one Runge-Kutta method with a lower triangular A. */
public final class ButcherTable {
  private final double[][] a;
  private final double[] b;

  private ButcherTable(double[][] a, double[] b) {
    this.a = a;
    this.b = b;
  }

  /** A must be square, lower triangular and of the size of b, and all entries finite. */
  public static ButcherTable of(double[][] a, double[] b) {
    if (b.length == 0 || a.length != b.length) {
      throw new IllegalArgumentException(
          "A has " + a.length + " rows, but b has " + b.length + " entries");
    }
    double[][] copy = new double[b.length][];
    for (int i = 0; i < b.length; i++) {
      if (a[i].length != b.length) {
        throw new IllegalArgumentException(
            "row " + (i + 1) + " has " + a[i].length + " entries, not " + b.length);
      }
      for (int j = 0; j < b.length; j++) {
        if (!Double.isFinite(a[i][j] + b[j]) || (j > i && a[i][j] != 0)) {
          throw new IllegalArgumentException(
              "a("
                  + (i + 1)
                  + ","
                  + (j + 1)
                  + ") = "
                  + a[i][j]
                  + " with b("
                  + (j + 1)
                  + ") = "
                  + b[j]
                  + ": entries must be finite, and zero above the diagonal");
        }
      }
      copy[i] = a[i].clone();
    }
    return new ButcherTable(copy, b.clone());
  }

  public int stages() {
    return b.length;
  }

  /** Indices count from 0. */
  public double a(int row, int column) {
    return a[row][column];
  }

  public double b(int stage) {
    return b[stage];
  }

  /** The sum of a row of A. */
  public double c(int stage) {
    double sum = 0;
    for (double entry : a[stage]) {
      sum += entry;
    }
    return sum;
  }

  /** Whether b is the last row of A. */
  public boolean isStifflyAccurate() {
    for (int i = 0; i < b.length; i++) {
      if (b[i] != a[b.length - 1][i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "ButcherTable[a=" + Arrays.deepToString(a) + ", b=" + Arrays.toString(b) + "]";
  }
}
