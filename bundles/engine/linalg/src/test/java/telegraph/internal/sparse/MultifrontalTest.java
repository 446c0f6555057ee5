package telegraph.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;

class MultifrontalTest {
  private interface Entry {
    double at(int row, int column);
  }

  /** Couples the cells of a periodic grid that are no more than so many faces apart. */
  private static SparseMatrix onGrid(int side, int block, int reach, Entry entry) {
    int[][] columns = new int[side * side][];
    double[][] entries = new double[side * side][];
    for (int cell = 0; cell < columns.length; cell++) {
      IntStream.Builder near = IntStream.builder();
      for (int dx = -reach; dx <= reach; dx++) {
        for (int dy = Math.abs(dx) - reach; dy <= reach - Math.abs(dx); dy++) {
          near.add(Math.floorMod(cell + dx, side) + side * Math.floorMod(cell / side + dy, side));
        }
      }
      columns[cell] = near.build().distinct().sorted().toArray();
      entries[cell] = new double[columns[cell].length * block * block];
      for (int k = 0; k < entries[cell].length; k++) {
        int column = columns[cell][k / block / block] * block + k % block;
        entries[cell][k] = entry.at(cell * block + k / block % block, column);
      }
    }
    return new SparseMatrix(block, columns, entries);
  }

  private static Multifrontal plan(SparseMatrix matrix) {
    int side = (int) Math.round(Math.sqrt(matrix.vertices()));
    return new Multifrontal(
        matrix,
        IntStream.range(0, side * side).mapToLong(cell -> cell % side).toArray(),
        IntStream.range(0, side * side).mapToLong(cell -> cell / side).toArray(),
        true);
  }

  private static Entry definite(double diagonal) {
    return (i, j) -> i == j ? diagonal : Math.sin(i * j + i + j);
  }

  private static void assertSolves(SparseMatrix matrix, String name, double tolerance) {
    Factorization factors = plan(matrix).factor(1, share -> {});
    double[] x = Vectors.noise(matrix.size());
    assertEquals(name, factors.name());
    assertArrayEquals(x, factors.solve(matrix.apply(x)), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "1,70,1", "2,3,1", "7,6,1", "13,3,2", "24,1,3", "12,10,1"})
  void solvesDefiniteAndGeneralSystems(int side, int block, int reach) {
    assertSolves(onGrid(side, block, reach, definite(80)), "sparse-ldl", 1e-14);
    assertSolves(onGrid(side, block, reach, definite(-80)), "sparse-ldl", 1e-14);
    Random random = new Random(side);
    if (side * block > 1) {
      assertSolves(onGrid(side, block, reach, (i, j) -> random.nextGaussian()), "sparse-lu", 1e-8);
    }
  }

  /** Each unknown is fixed by an equation of the next cell, so fronts must pass columns on. */
  @Test
  void delaysPivotsThatNoCompleteRowOffers() {
    int side = 16;
    Entry shift = (i, j) -> j == i / side * side + (i + 1) % side ? 1 : 1e-13 * Math.sin(i + 2 * j);
    assertSolves(onGrid(side, 1, 1, shift), "sparse-lu", 1e-15);
  }

  @Test
  void theSizesOfTheLinesCostNoDigits() {
    Entry entry = definite(40);
    assertSolves(
        onGrid(9, 4, 1, (i, j) -> Math.pow(10, 60 * (i % 3 - 1)) * entry.at(i, j)),
        "sparse-lu",
        1e-14);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void threadsAndKernelsChangeNoBit(boolean symmetric) {
    Random random = new Random(1);
    SparseMatrix matrix =
        onGrid(11, 5, 1, symmetric ? definite(40) : (i, j) -> random.nextGaussian());
    double[] b = Vectors.noise(matrix.size());
    double[] x = plan(matrix).factor(1, false, share -> {}).solve(b);
    assertArrayEquals(x, plan(matrix).factor(2, false, share -> {}).solve(b));
    assertArrayEquals(x, plan(matrix).factor(2, true, share -> {}).solve(b));
  }

  @Test
  void refusesSingularSystemsAndThoseThatAreNoNumbers() {
    Entry entry = definite(40);
    for (double bad : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
      Multifrontal plan = plan(onGrid(8, 2, 1, (i, j) -> j == 17 ? bad : entry.at(i, j)));
      assertThrows(ArithmeticException.class, () -> plan.factor(1, share -> {}));
    }
  }

  @Test
  void fourTimesTheCellsTakeEightTimesTheWorkAndFiveTimesTheMemory() {
    Multifrontal small = plan(onGrid(64, 1, 1, definite(9)));
    Multifrontal large = plan(onGrid(128, 1, 1, definite(9)));
    assertEquals(8, large.work() / small.work(), 0.7);
    assertTrue(large.bytes(1) < 5 * small.bytes(1));
  }

  @Test
  void reportsProgressToTheEndAndStopsWhenThatThrows() {
    Multifrontal plan = plan(onGrid(12, 3, 1, definite(40)));
    double[] last = {0};
    plan.factor(1, share -> Arrays.fill(last, share));
    assertEquals(1, last[0], 1e-12);
    assertThrows(
        CancellationException.class,
        () ->
            plan.factor(
                2,
                share -> {
                  throw new CancellationException();
                }));
  }
}
