package telegraph.internal.line.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.hardware.Workers;
import telegraph.internal.lanes.SumKernel;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.leap.Leap;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.stepper.Passes;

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
    try (Workers workers = new Workers(threads)) {
      Propagator propagator = new Propagator(e, state, kernel, workers);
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
    double[] plain = passes(e, 3, Kernel.CHOICE.plain(), 1);
    assertArrayEquals(expected, plain, 1e-14);
    assertArrayEquals(plain, passes(e, 3, Kernel.CHOICE.vector().orElseThrow(), 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDoubledLeapIsTwoPasses(int seed) {
    BandMatrix e = randomIncrement(new Random(seed), 1 + 4 * seed, 2 + 2 * (seed % 3));
    try (Workers workers = new Workers(2)) {
      Leap leap =
          new Leap(e.folded(), null, e.height() / 2, true, 1)
              .doubled(workers, () -> {})
              .doubled(workers, () -> {});
      assertEquals(4, leap.steps());
      assertArrayEquals(
          passes(e, 4, Kernel.CHOICE.plain(), 1),
          passes(leap.increment(), 1, Kernel.CHOICE.plain(), 1),
          1e-14);
    }
  }

  /**
   * The vector kernel allocates until it is compiled, so the passes go on until a stretch of them
   * does not.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPassAllocatesNothing(boolean vector) {
    Kernel kernel = vector ? Kernel.CHOICE.vector().orElseThrow() : Kernel.CHOICE.plain();
    SumKernel sums = vector ? SumKernel.CHOICE.vector().orElseThrow() : SumKernel.CHOICE.plain();
    BandMatrix e = randomIncrement(new Random(1), 600, 5);
    List<Field> u = Field.unknowns(1);
    TiledProgram program =
        new TiledProgram(
            new Program(600, 5, u, List.of(u.get(0).under(e))).plusIdentity(), () -> {});
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Workers workers = new Workers(1)) {
      for (Passes passes :
          List.of(
              new Propagator(e, new double[3000], kernel, workers),
              program.from(new double[3000], () -> 0, sums, workers))) {
        long allocated = Long.MAX_VALUE;
        // Less than the smallest object for each pass; the JIT itself may allocate a little.
        for (int stretch = 0; stretch < 2000 && allocated >= 20 * 16; stretch++) {
          long before = thread.getCurrentThreadAllocatedBytes();
          for (int k = 0; k < 20; k++) {
            passes.pass();
          }
          allocated = thread.getCurrentThreadAllocatedBytes() - before;
        }
        assertTrue(allocated < 20 * 16, allocated + " bytes");
      }
    }
  }
}
