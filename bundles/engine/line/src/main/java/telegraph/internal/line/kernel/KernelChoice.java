package telegraph.internal.line.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BlockRow;
import telegraph.internal.linalg.Vectors;

/**
 * The vector kernel is very slow until the JIT has compiled it, so each of its two methods is taken
 * only once the work of this process outweighs that. The kernels agree bit for bit, so the choice
 * leaves no trace.
 */
enum KernelChoice {
  SWEEPS {
    /** With both shapes of group. */
    @Override
    Runnable toy(Kernel vector) {
      int lanes = 5;
      int tile = vector.tile();
      BlockRow row = BlockRow.blank(lanes, lanes, -1, 1);
      for (double[] line : row.lines()) {
        Arrays.fill(line, 1);
      }
      Stencil toy = new Stencil(row, 3 * tile);
      double[] in = Vectors.noise(lanes * 3 * tile);
      double[] out = in.clone();
      return () -> {
        for (int cell = 0; cell < Propagator.STRETCH; cell += tile) {
          vector.sweep(toy, in, out, tile, 2 * tile);
        }
      };
    }
  },
  SUMS {
    /** With both shapes, all kinds of term, and sums of several lengths. */
    @Override
    Runnable toy(Kernel vector) {
      int[] counts = {0, 0, 0, 1, 1, 1, 6, 7, 4};
      int[] bounds = new int[37];
      for (int k = 0; k < 36; k++) {
        bounds[k + 1] = bounds[k] + counts[k / 12 * 3 + k % 3];
      }
      int[] outputs = new int[12];
      Arrays.fill(outputs, Chunk.CELLS);
      SumTables toy = new SumTables(bounds, outputs, new int[80], Vectors.noise(80), new int[80]);
      double[] work = Vectors.noise(2 * Chunk.CELLS);
      return () -> {
        for (int lane = 0; lane < 12; lane += 4) {
          vector.combine(toy, lane, lane + 4, work, 0, 0);
        }
      };
    }
  };

  /** The multiply-adds that the plain kernel makes while the vector kernel is compiled. */
  private static final double WORTH_COMPILING = 3e8;

  /**
   * A toy has 5,000 to 7,000 multiply-adds. A nanosecond each is slow for compiled code, and out of
   * reach before.
   */
  private static final long COMPILED_NANOS = 7000;

  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private double work;
  private @Nullable Kernel compiled;

  abstract Runnable toy(Kernel vector);

  synchronized Kernel forWork(double more) {
    work += more;
    if (work < WORTH_COMPILING) {
      return Kernel.plain();
    }
    if (compiled == null) {
      compiled = Kernel.vector().map(this::warmedUp).orElse(Kernel.plain());
    }
    return compiled;
  }

  /**
   * Runs a toy until the vector kernel wins, while the other threads wait and leave the processors
   * to the compiler. Where it never does, the plain one stays.
   */
  private Kernel warmedUp(Kernel vector) {
    Runnable toy = toy(vector);
    long start = System.nanoTime();
    for (long now = start; now - start < PATIENCE_NANOS; ) {
      long before = now;
      toy.run();
      now = System.nanoTime();
      if (now - before < COMPILED_NANOS) {
        return vector;
      }
    }
    return Kernel.plain();
  }
}
