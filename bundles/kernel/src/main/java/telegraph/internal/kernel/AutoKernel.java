package telegraph.internal.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import telegraph.internal.linalg.BlockRow;

/**
 * Runs the plain kernel until the JIT has compiled the vector kernel, which before that is a
 * hundred times slower. Since the two agree bit for bit, the moment of the change leaves no trace.
 */
final class AutoKernel implements Kernel {
  static final AutoKernel INSTANCE = new AutoKernel();

  /** A run of fewer multiply-adds would be over before the compiler is. */
  private static final long WORTH_COMPILING = 60_000_000;

  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private final Kernel plain = Kernel.plain();
  private final AtomicLong work = new AtomicLong();
  private volatile Kernel current = plain;

  private AutoKernel() {}

  @Override
  public String name() {
    return current.name();
  }

  @Override
  public void sweep(Stencil stencil, double[] in, double[] out, int from, int to) {
    current.sweep(stencil, in, out, from, to);
    if (work.get() < WORTH_COMPILING) {
      long done = (long) (to - from) * stencil.weights();
      long before = work.getAndAdd(done);
      if (before < WORTH_COMPILING && before + done >= WORTH_COMPILING) {
        Thread thread = new Thread(this::warmUp, "telegraph-warm-up");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  /** Exercises both shapes of group on a toy, until the vector kernel is clearly the faster. */
  private void warmUp() {
    Optional<Kernel> vector = Kernel.vector();
    int lanes = 5;
    BlockRow row = BlockRow.blank(lanes, lanes, -4, 4);
    for (double[] line : row.lines()) {
      Arrays.fill(line, 1);
    }
    Stencil toy = new Stencil(row, 4 * TILE);
    double[] in = new double[lanes * 4 * TILE];
    double[] out = in.clone();
    long plainNanos = Long.MAX_VALUE;
    long start = System.nanoTime();
    while (vector.isPresent() && System.nanoTime() - start < PATIENCE_NANOS) {
      plainNanos = Math.min(plainNanos, nanos(plain, toy, in, out));
      if (nanos(vector.get(), toy, in, out) < plainNanos) {
        current = vector.get();
        return;
      }
      LockSupport.parkNanos(1_000_000); // leaves the processor to the compiler
    }
  }

  private static long nanos(Kernel kernel, Stencil stencil, double[] in, double[] out) {
    long start = System.nanoTime();
    for (int k = 0; k < 8; k++) {
      kernel.sweep(stencil, in, out, TILE, 3 * TILE);
    }
    return System.nanoTime() - start;
  }
}
