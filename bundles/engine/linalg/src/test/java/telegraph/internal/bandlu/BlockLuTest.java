package telegraph.internal.bandlu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Vectors;

class BlockLuTest {
  private static final int REACH = 4;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  /** Rows of uneven reach, with a fifth of their entries zero. */
  static BlockRow[] randomRows(Random random, int cells, int block, boolean ring) {
    BlockRow[] rows = new BlockRow[cells];
    for (int cell = 0; cell < cells; cell++) {
      int left = Math.min(ring ? REACH : cell, 1 + random.nextInt(REACH));
      int right = Math.min(ring ? REACH : cells - 1 - cell, 1 + random.nextInt(REACH));
      rows[cell] = BlockRow.blank(block, block, -left, right);
      for (double[] line : rows[cell].lines()) {
        Arrays.setAll(line, j -> block > 3 && random.nextInt(5) == 0 ? 0 : random.nextGaussian());
      }
    }
    return rows;
  }

  static double[] times(BlockRow[] rows, double[] x) {
    int block = rows[0].height();
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      BlockRow row = rows[i / block];
      double[] line = row.lines()[i % block];
      for (int j = 0; j < line.length; j++) {
        y[i] += line[j] * x[Math.floorMod((i / block + row.first()) * block + j, x.length)];
      }
    }
    return y;
  }

  static BlockLu factors(BlockRow[] rows, boolean ring) {
    return BlockLu.of(rows.length, REACH, ring, cell -> rows[cell], share -> {});
  }

  static BlockRow[] ringOf(int cells, double... stencil) {
    BlockRow[] rows = new BlockRow[cells];
    Arrays.fill(rows, new BlockRow(-1, 1, new double[][] {stencil}));
    return rows;
  }

  static void assertSingular(BlockRow[] rows, boolean ring) {
    String message =
        assertThrows(ArithmeticException.class, () -> factors(rows, ring)).getMessage();
    assertTrue(message.contains("singular"), message);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eliminationLeavesNoResidual(int seed) {
    Random random = new Random(seed);
    int cells = 1 + seed / 2;
    int block = seed % 7 == 0 ? 37 : 1 + random.nextInt(7);
    BlockRow[] rows = randomRows(random, cells, block, seed % 2 == 0);
    double[] b = Vectors.noise(cells * block);
    double[] x = factors(rows, seed % 2 == 0).solve(b);
    assertArrayEquals(b, times(rows, x), 1e-14 * block * Math.max(1, Vectors.maxAbs(x)));
  }

  @Test
  void diagonalBlocksMayBeZero() {
    BlockRow[] rows = ringOf(50_001, 0.3, 0, 1);
    double[] x = Vectors.noise(rows.length);
    assertArrayEquals(x, factors(rows, true).solve(times(rows, x)), 1e-14);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theScalesOfEquationsAndUnknownsDoNotMatter(int seed) {
    Random random = new Random(seed);
    BlockRow[] rows = randomRows(random, 20, 2, true);
    double[] expected = Vectors.noise(40);
    double[] b = times(rows, expected);
    for (int i = 0; i < b.length; i++) {
      double scale = Math.pow(10, random.nextInt(400) - 200);
      double[] line = rows[i / 2].lines()[i % 2];
      Arrays.setAll(line, j -> line[j] * scale * (j % 2 == 0 ? 1 : 1e-60));
      b[i] *= scale;
    }
    double[] x = factors(rows, true).solve(b);
    Arrays.setAll(x, i -> x[i] * (i % 2 == 0 ? 1 : 1e-60));
    assertArrayEquals(expected, x, 1e-10);
  }

  /** The diagonal is set so that a random vector is taken to zero, but for round-off. */
  @ParameterizedTest
  @MethodSource("seeds")
  void eliminationRefusesASingularMatrix(int seed) {
    Random random = new Random(seed);
    int block = 1 + random.nextInt(5);
    BlockRow[] rows = randomRows(random, 2 + 5 * seed, block, seed % 2 == 0);
    double[] lost = random.doubles(rows.length * block, 1, 2).toArray();
    Arrays.setAll(lost, i -> random.nextBoolean() ? lost[i] : -lost[i]);
    double[] image = times(rows, lost);
    for (int i = 0; i < lost.length; i++) {
      BlockRow row = rows[i / block];
      row.lines()[i % block][i % block - row.first() * block] -= image[i] / lost[i];
    }
    assertSingular(rows, seed % 2 == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16, 1000, 100_000})
  void aPeriodicSecondDifferenceIsSingularUntilItIsShifted(int cells) {
    assertSingular(ringOf(cells, 0.1, -0.3, 0.2), true);
    assertSingular(ringOf(cells, 0.7, 1.4, 0.7), true);
    double[] ones = new double[cells];
    Arrays.fill(ones, 1);
    assertArrayEquals(ones, factors(ringOf(cells, -1e12, 2e12 + 1, -1e12), true).solve(ones), 1e-3);
  }

  @Test
  void eachRowIsAskedForOnceAndProgressCanStopTheWork() {
    BlockRow[] rows = ringOf(1000, 1, 3, 1);
    List<Integer> asked = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () ->
            BlockLu.of(
                rows.length,
                1,
                true,
                cell -> {
                  asked.add(cell);
                  return rows[cell];
                },
                share -> {
                  if (share > 0.5) {
                    throw new CancellationException();
                  }
                }));
    assertEquals(550, asked.size(), 50);
    assertEquals(asked.size(), asked.stream().distinct().count());
  }

  @Test
  void rowsOutsideTheBandOrNotFiniteAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> factors(ringOf(9, 1, 3, 1), false));
    assertThrows(ArithmeticException.class, () -> factors(ringOf(9, 1, Double.NaN, 1), true));
  }
}
