package telegraph.internal.hardware;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kernel in plain Java and its twin on the Vector API. The twin is very slow until the JIT has
 * compiled it, so it is taken only once the work of this process outweighs that. The two agree bit
 * for bit, so the choice leaves no trace.
 */
public final class KernelChoice<K> {
  /** The multiply-adds that a plain kernel makes while a vector kernel is compiled. */
  private static final double WORTH_COMPILING = 3e8;

  /**
   * A nanosecond for each of a toy's multiply-adds is slow for compiled code, and out of reach
   * before.
   */
  private static final long COMPILED_NANOS = 7000;

  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private final K plain;
  private final Supplier<K> vector;
  private final Function<K, Runnable> toy;
  private double work;
  private @Nullable K compiled;

  /**
   * @param vector is asked only if the Vector API can be used
   * @param toy makes 5,000 to 7,000 multiply-adds, and takes every branch of the kernel
   */
  public KernelChoice(K plain, Supplier<K> vector, Function<K, Runnable> toy) {
    this.plain = plain;
    this.vector = vector;
    this.toy = toy;
  }

  public K plain() {
    return plain;
  }

  /** Present if the module is, and the processor suits it. */
  public Optional<K> vector() {
    try {
      return Fma.IN_HARDWARE && VectorModule.PRESENT && VectorModule.suitsTheProcessor()
          ? Optional.of(vector.get())
          : Optional.empty();
    } catch (LinkageError notExportedByTheFramework) {
      return Optional.empty();
    }
  }

  /** The kernel that will be done sooner with so many further multiply-adds. */
  public synchronized K fastest(double multiplyAdds) {
    work += multiplyAdds;
    if (work < WORTH_COMPILING || multiplyAdds == 0) {
      return plain;
    }
    if (compiled == null) {
      compiled = vector().map(this::warmedUp).orElse(plain);
    }
    return compiled;
  }

  /**
   * Runs the toy until the vector kernel wins, while the other threads wait and leave the
   * processors to the compiler. Where it never does, the plain one stays.
   */
  private K warmedUp(K kernel) {
    Runnable run = toy.apply(kernel);
    long spent = 0;
    while (spent < PATIENCE_NANOS) {
      long before = System.nanoTime();
      run.run();
      long nanos = System.nanoTime() - before;
      if (nanos < COMPILED_NANOS) {
        return kernel;
      }
      // A longer run has waited for a busy machine, and so has the compiler.
      spent += Math.min(nanos, 100 * COMPILED_NANOS);
    }
    return plain;
  }
}
