package telegraph.internal.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockRow;
import telegraph.internal.linalg.Vectors;

/**
 * The vector kernel is very slow until the JIT has compiled it, so it is taken only once the work
 * of this process outweighs that. The kernels agree bit for bit, so the choice leaves no trace.
 */
final class KernelChoice {
  /** The multiply-adds that the plain kernel makes while the vector kernel is compiled. */
  private static final double WORTH_COMPILING = 3e8;

  /** Fewer common rows would leave most of a vector tile idle. */
  private static final int FEWEST_CELLS = 16;

  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private static double work;
  private static @Nullable Kernel compiled;

  private KernelChoice() {}

  static synchronized Kernel of(BandMatrix increment, long passes) {
    int cells = increment.cells() - increment.exceptions().length;
    work += (double) passes * cells * increment.common().lines()[0].length * increment.height();
    if (work < WORTH_COMPILING || cells < FEWEST_CELLS) {
      return Kernel.plain();
    }
    if (compiled == null) {
      compiled = Kernel.vector().map(KernelChoice::warmedUp).orElse(Kernel.plain());
    }
    return compiled;
  }

  /**
   * Exercises both shapes of group on a toy until the vector kernel wins, while the other threads
   * wait and leave the processors to the compiler. Where it never does, the plain one stays.
   */
  private static Kernel warmedUp(Kernel vector) {
    int lanes = 5;
    int tile = vector.tile();
    BlockRow row = BlockRow.blank(lanes, lanes, -1, 1);
    for (double[] line : row.lines()) {
      Arrays.fill(line, 1);
    }
    Stencil toy = new Stencil(row, 3 * tile);
    double[] in = Vectors.noise(lanes * 3 * tile);
    double[] out = in.clone();
    // A nanosecond for each multiply-add is slow for compiled code, and out of reach before.
    long compiledNanos = (long) tile * lanes * row.lines()[0].length;
    long start = System.nanoTime();
    for (long now = start; now - start < PATIENCE_NANOS; ) {
      long before = now;
      vector.sweep(toy, in, out, tile, 2 * tile);
      now = System.nanoTime();
      if (now - before < compiledNanos) {

        return vector;
      }
    }
    return Kernel.plain();
  }
}
