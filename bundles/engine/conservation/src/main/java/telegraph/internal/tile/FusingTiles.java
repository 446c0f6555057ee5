package telegraph.internal.tile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import telegraph.internal.linalg.Vectors;

/**
 * The vector kernel for long runs. A thread turns each busy program into bytecode, and exercises
 * that until the JIT has made it faster than the instructions one by one. Only then is it used.
 */
final class FusingTiles extends VectorTiles {
  /** The instructions after which a program counts as busy. */
  private static final int BUSY = 400_000;

  private static final long PATIENCE_NANOS = 20_000_000_000L;
  private static final long PAUSE_NANOS = 5_000_000;

  /** Its one thread ends when it has been idle for a second. */
  private final Executor fuser =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> {
            Thread thread = new Thread(task, "telegraph-fuser");
            thread.setDaemon(true);
            return thread;
          });

  /** By their code, so that a later run of the same law finds them. */
  private final Map<String, Optional<Fused>> known = new HashMap<>();

  @Override
  public void run(TileProgram program, double[] m, int[] bases) {
    Fused fused = program.fused;
    if (fused != null) {
      fused.run(m, bases);
      return;
    }
    if (program.calls >= 0 && ++program.calls * program.size() > BUSY) {
      program.calls = Integer.MIN_VALUE;
      fuser.execute(
          () ->
              program.fused =
                  known
                      .computeIfAbsent(
                          Arrays.toString(program.instructions) + Arrays.toString(program.places),
                          code -> proven(program))
                      .orElse(null));
    }
    super.run(program, m, bases);
  }

  private Optional<Fused> proven(TileProgram program) {
    Fused fused = VectorCode.of(program);
    int room = LANES + Arrays.stream(program.places).map(TileProgram::offset).max().orElse(0);
    int[] bases =
        IntStream.rangeClosed(0, Arrays.stream(program.places).max().orElse(0) >>> TileProgram.BASE)
            .map(base -> base * room)
            .toArray();
    double[] m =
        Vectors.filled(bases.length * room, Double.NaN); // which is never slow, as tiny numbers are
    for (long began = System.nanoTime();
        System.nanoTime() - began < PATIENCE_NANOS;
        LockSupport.parkNanos(PAUSE_NANOS)) {
      if (nanos(() -> fused.run(m, bases)) < nanos(() -> super.run(program, m, bases))) {
        return Optional.of(fused);
      }
    }
    return Optional.empty();
  }

  /** The least of several times, each of a few calls. */
  private static long nanos(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int trial = 0; trial < 5; trial++) {
      long began = System.nanoTime();
      for (int call = 0; call < 8; call++) {
        work.run();
      }
      least = Math.min(least, System.nanoTime() - began);
    }
    return least;
  }
}
