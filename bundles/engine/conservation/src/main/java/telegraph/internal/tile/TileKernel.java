package telegraph.internal.tile;

import java.util.function.DoubleUnaryOperator;

/**
 * Arithmetic on the tiles of one array m, each named by where it starts. The plain kernel and its
 * twin on the Vector API give the same bits.
 */
public abstract class TileKernel {
  public static final int LANES = 64;

  public abstract String name();

  /**
   * Each of a row of tiles becomes Σ factor·(the tile at from + offset), or has that added; {@code
   * from} moves along with {@code to}.
   */
  public abstract void sum(
      double[] m, int to, int length, boolean adding, int from, int[] offsets, double[] factors);

  /**
   * The same where each lane has factors of its own, for one tile.
   *
   * @param stride from one tile of m to the next
   * @param at where the first tile of factors lies in the table
   * @param pitch from one of those to the next
   */
  public abstract void sum(
      double[] m,
      int to,
      boolean adding,
      int from,
      int stride,
      double[] table,
      int at,
      int pitch,
      int terms);

  /**
   * @param bases where the scratch space, the constants and the arguments start
   */
  public void run(TileProgram program, double[] m, int[] bases) {
    int[] places = program.places;
    for (int k = 0; k < program.size(); k++) {
      int to = TileProgram.address(places[4 * k], bases);
      int a = TileProgram.address(places[4 * k + 1], bases);
      int b = TileProgram.address(places[4 * k + 2], bases);
      int c = TileProgram.address(places[4 * k + 3], bases);
      switch (program.instructions[k]) {
        case COPY -> System.arraycopy(m, a, m, to, LANES);
        case ADD -> add(m, to, a, b);
        case SUBTRACT -> subtract(m, to, a, b);
        case MULTIPLY -> multiply(m, to, a, b);
        case DIVIDE -> divide(m, to, a, b);
        case MULTIPLY_ADD -> multiplyAdd(m, to, a, b, c);
        case MULTIPLY_SUBTRACT -> multiplySubtract(m, to, a, b, c);
        case SUBTRACT_PRODUCT -> subtractProduct(m, to, a, b, c);
        case MAX -> max(m, to, a, b);
        case MIN -> min(m, to, a, b);
        case ABS -> abs(m, to, a);
        case SQRT -> sqrt(m, to, a);
        case CHOOSE -> choose(m, to, a, b, c);
        case LOG -> log(m, to, a);
        case EXP -> exp(m, to, a);
        case SIN -> sin(m, to, a);
        case COS -> cos(m, to, a);
        case ATAN -> atan(m, to, a);
      }
    }
  }

  final void sin(double[] m, int to, int a) {
    each(m, to, a, StrictMath::sin);
  }

  final void cos(double[] m, int to, int a) {
    each(m, to, a, StrictMath::cos);
  }

  final void atan(double[] m, int to, int a) {
    each(m, to, a, StrictMath::atan);
  }

  private static void each(double[] m, int to, int a, DoubleUnaryOperator function) {
    for (int i = 0; i < LANES; i++) {
      m[to + i] = function.applyAsDouble(m[a + i]);
    }
  }

  abstract void add(double[] m, int to, int a, int b);

  abstract void subtract(double[] m, int to, int a, int b);

  public abstract void multiply(double[] m, int to, int a, int b);

  abstract void divide(double[] m, int to, int a, int b);

  abstract void multiplyAdd(double[] m, int to, int a, int b, int c);

  abstract void multiplySubtract(double[] m, int to, int a, int b, int c);

  abstract void subtractProduct(double[] m, int to, int a, int b, int c);

  abstract void max(double[] m, int to, int a, int b);

  abstract void min(double[] m, int to, int a, int b);

  abstract void abs(double[] m, int to, int a);

  abstract void sqrt(double[] m, int to, int a);

  abstract void choose(double[] m, int to, int a, int b, int c);

  abstract void log(double[] m, int to, int a);

  abstract void exp(double[] m, int to, int a);
}
