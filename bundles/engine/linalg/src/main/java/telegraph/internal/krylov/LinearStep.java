package telegraph.internal.krylov;

import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;

/** The increment E of a step u ← u + E·u + c, as a Krylov space needs it. */
public interface LinearStep {
  /** The unknowns in all. */
  int size();

  /** Those of one cell. */
  int block();

  /** Those of one field in a cell; the first field is the density. */
  int fieldSize();

  /** E·x. */
  double[] apply(double[] x);

  /** About the most that the rounding of a ρ of size one can change an unknown in one step. */
  double roundOff();

  /** The change in ρ after so many steps, relative to its size, that counts as none. */
  double tolerance(long steps);

  /**
   * From b and c to the x with x − γ(E·x + c) = b. Making it and calling it throw an {@link
   * ArithmeticException} if x is lost.
   */
  BinaryOperator<double[]> resolvent(double gamma, DoubleConsumer progress);

  /** The tolerance of an E that is applied as it is in single steps, and so has their round-off. */
  static double plainTolerance(long steps) {
    return Math.max(1e-10, 1e-16 * steps);
  }
}
