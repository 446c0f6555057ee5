package telegraph.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.Vectors;

class PropagatorTest {
  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  static BlockRow randomRow(Random random, int lanes) {
    BlockRow row = BlockRow.blank(lanes, lanes, -random.nextInt(5), random.nextInt(5));
    for (double[] line : row.lines()) {
      Arrays.setAll(line, j -> random.nextGaussian() / (20 * line.length));
    }
    return row;
  }

  static BandMatrix randomIncrement(Random random, int cells, int lanes) {
    int odds = 1 + random.nextInt(40);
    int[] exceptions = IntStream.range(0, cells).filter(c -> random.nextInt(odds) == 0).toArray();
    return BandMatrix.of(
        cells, randomRow(random, lanes), exceptions, c -> randomRow(random, lanes));
  }

  static double[] passes(BandMatrix e, int count, Kernel kernel, int threads) {
    double[] state = Vectors.noise(e.cells() * e.height());
    try (Team team = new Team(threads)) {
      Propagator propagator = new Propagator(e, state, kernel, team);
      for (int k = 0; k < count; k++) {
        propagator.pass();
      }
      propagator.store(state);
    }
    return state;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void kernelsAndThreadsAgreeBitForBitAndEqualTheProduct(int seed) {
    Random random = new Random(seed);
    int cells = seed % 3 == 0 ? 1 + seed / 3 : 1 + random.nextInt(1500);
    BandMatrix e = randomIncrement(random, cells, 1 + seed % 11);
    double[] expected = Vectors.noise(cells * e.height());
    for (int k = 0; k < 3; k++) {
      Vectors.addTo(expected, 1, e.apply(expected));
    }
    double[] plain = passes(e, 3, Kernel.plain(), 1);
    assertArrayEquals(expected, plain, 1e-14);
    assertArrayEquals(plain, passes(e, 3, Kernel.vector().orElseThrow(), 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDoubledLeapIsTwoPasses(int seed) {
    BandMatrix e = randomIncrement(new Random(seed), 1 + 4 * seed, 2 + 2 * (seed % 3));
    try (Team team = new Team(2)) {
      Leap leap =
          Leap.of(e, null, e.height() / 2, true).doubled(team, () -> {}).doubled(team, () -> {});
      assertEquals(4, leap.steps());
      assertArrayEquals(
          passes(e, 4, Kernel.plain(), 1), passes(leap.increment(), 1, Kernel.plain(), 1), 1e-14);
    }
  }

  @Test
  void aPassAllocatesNothing() {
    BandMatrix e = randomIncrement(new Random(1), 3000, 6);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Team team = new Team(2)) {
      Propagator propagator = new Propagator(e, new double[18_000], Kernel.plain(), team);
      propagator.pass();
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < 200; k++) {
        propagator.pass();
      }
      // Less than the smallest object for each pass; the JIT itself may allocate a little.
      assertTrue(thread.getCurrentThreadAllocatedBytes() - before < 200 * 16);
    }
  }
}
