package telegraph.internal.krylov;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.bandlu.EliminationOrder;
import telegraph.internal.linalg.Vectors;

/**
 * (I − γE)⁻¹, to full accuracy. The factors round I against entries of size γ, which reaches 1e9,
 * so each solution is refined with E itself.
 */
final class Resolvent {
  /** A correction of this relative size leaves an error of about its square. */
  private static final double SETTLED = 3e-8;

  private static final int MOST_CORRECTIONS = 5;
  private static final int ROWS_REMEMBERED = 8;

  private final UnaryOperator<double[]> increment;
  private final double gamma;
  private final BlockLu factors;

  /** Throws an {@link ArithmeticException} if there is no inverse. */
  Resolvent(
      BandMatrix matrix, UnaryOperator<double[]> increment, double gamma, DoubleConsumer progress) {
    this.increment = increment;
    this.gamma = gamma;
    double[] ones = new double[matrix.height()];
    Arrays.fill(ones, 1);
    BlockRow identity = BlockRow.diagonal(ones);
    double[] weights = {1, -gamma};
    Map<BlockRow, BlockRow> recent = new IdentityHashMap<>();
    factors =
        new BlockLu(
            EliminationOrder.of(matrix),
            cell -> {
              if (recent.size() > ROWS_REMEMBERED) {
                recent.clear();
              }
              return recent.computeIfAbsent(
                  matrix.row(cell), row -> BlockRow.combination(weights, identity, row));
            },
            progress);
  }

  /** The x with x − γ(E·x + source) = b; throws an {@link ArithmeticException} if it is lost. */
  double[] solve(double[] b, double[] source) {
    double[] residual = b.clone();
    Vectors.addTo(residual, gamma, source);
    double[] x = factors.solve(residual);
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      double[] change = increment.apply(x);
      for (int i = 0; i < x.length; i++) {
        residual[i] = (b[i] - x[i]) + gamma * (change[i] + source[i]);
      }
      double[] correction = factors.solve(residual);
      Vectors.addTo(x, 1, correction);
      if (Vectors.maxAbs(correction) <= SETTLED * Vectors.maxAbs(x)) {
        return x;
      }
    }
    throw new ArithmeticException("refinement does not settle");
  }
}
