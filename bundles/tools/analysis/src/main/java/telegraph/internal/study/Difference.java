package telegraph.internal.study;

import java.util.function.DoubleUnaryOperator;
import telegraph.api.Space;
import telegraph.internal.line.state.Nodes;

/**
 * The L² distance between the solutions at two resolutions, in two orthogonal parts.
 *
 * <p>An error C·N⁻ᵠ of one shape at every resolution N, as that of the time steps or of the cell
 * means, partly cancels in a difference. The error within each cell does not: seen from the coarser
 * mesh, that of the finer one averages out.
 *
 * @param coarse the lower resolution: cells, ordinates, or steps for a unit of time
 */
record Difference(double coarse, double fine, double cancelling, double withinCells) {
  private static final double HIGHEST_ORDER = 30;

  /** Of two solutions on the same mesh. */
  static Difference onOneMesh(double coarse, double fine, Space space, double[] a, double[] b) {
    return new Difference(coarse, fine, Nodes.distance(space, a, b), 0);
  }

  /** Of a solution and the projection of one from a finer mesh. */
  static Difference acrossMeshes(double coarse, double fine, Space space, double[] a, double[] b) {
    int nodes = space.basis().size();
    double[] sameMeans = new double[a.length];
    for (int at = 0; at < a.length; at += nodes) {
      double mean = 0;
      for (int node = 0; node < nodes; node++) {
        mean += space.basis().weight(node) / 2 * (b[at + node] - a[at + node]);
      }
      for (int node = 0; node < nodes; node++) {
        sameMeans[at + node] = a[at + node] + mean;
      }
    }
    return new Difference(
        coarse, fine, Nodes.distance(space, a, sameMeans), Nodes.distance(space, sameMeans, b));
  }

  /** Of the orthonormal coefficients of a difference, of which one in so many is a cell's mean. */
  static Difference ofModes(double coarse, double fine, double[] gap, int modes) {
    double[] squares = new double[2];
    for (int k = 0; k < gap.length; k++) {
      squares[k % modes == 0 ? 0 : 1] += gap[k] * gap[k];
    }
    return new Difference(coarse, fine, Math.sqrt(squares[0]), Math.sqrt(squares[1]));
  }

  double size() {
    return Math.hypot(cancelling, withinCells);
  }

  /** The order q that explains both differences, whatever their ratios; NaN if there is none. */
  double order(Difference next) {
    double refinement = Math.log(next.coarse / coarse);
    if (Math.abs(Math.log(fine / coarse / (next.fine / next.coarse))) < 1e-9) {
      return Math.log(size() / next.size()) / refinement;
    }
    DoubleUnaryOperator excess = q -> Math.log(error(q) / next.error(q)) / refinement - q;
    // From above, and past 0, where the part that cancels says nothing.
    for (double high = HIGHEST_ORDER + 0.05; high > -HIGHEST_ORDER; high -= 0.1) {
      if (excess.applyAsDouble(high) * excess.applyAsDouble(high - 0.1) <= 0) {
        return root(excess, high - 0.1, high);
      }
    }
    return Double.NaN;
  }

  /** That of the coarser solution, if the order is q. */
  private double error(double q) {
    return Math.hypot(cancelling / Math.expm1(-q * Math.log(fine / coarse)), withinCells);
  }

  private static double root(DoubleUnaryOperator f, double low, double high) {
    double middle = low + 0.49 * (high - low); // never exactly 0
    if (high - low < 1e-12) {
      return middle;
    }
    return f.applyAsDouble(low) * f.applyAsDouble(middle) <= 0
        ? root(f, low, middle)
        : root(f, middle, high);
  }
}
