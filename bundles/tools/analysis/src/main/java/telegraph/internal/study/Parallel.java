package telegraph.internal.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.monitor.StoppedException;

/** Runs the cases of a study side by side, and returns their results in order. */
public final class Parallel {
  private Parallel() {}

  /** The last items start first, since lists tend to end with their costliest. */
  public static <T, R> List<R> map(
      List<T> items, int threads, Monitor monitor, Function<T, R> work) {
    int workers = Math.max(1, Math.min(threads, Runtime.getRuntime().availableProcessors()));
    ExecutorService pool =
        Executors.newFixedThreadPool(
            workers,
            task -> {
              Thread thread = new Thread(task, "telegraph-study");
              thread.setDaemon(true);
              return thread;
            });
    AtomicInteger done = new AtomicInteger();
    try {
      Deque<Future<R>> futures = new ArrayDeque<>();
      for (int k = items.size() - 1; k >= 0; k--) {
        T item = items.get(k);
        futures.push(
            pool.submit(
                () -> {
                  monitor.checkpoint();
                  R result = work.apply(item);
                  done.incrementAndGet();
                  return result;
                }));
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(await(future, monitor, () -> (double) done.get() / items.size()));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  /** For a library call that cannot be stopped: on Ctrl-C it is left to finish unheeded. */
  public static <R> R abandonable(Monitor monitor, Supplier<R> work) {
    return map(List.of(work), 1, monitor.withoutProgress(monitor::warn), Supplier::get).get(0);
  }

  private static <R> R await(Future<R> future, Monitor monitor, DoubleSupplier progress) {
    while (true) {
      try {
        return future.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillAtWork) {
        monitor.checkpoint();
        monitor.progress(progress.getAsDouble());
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw new StoppedException("stopped");
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) Objects.requireNonNull(failure.getCause());
      }
    }
  }
}
