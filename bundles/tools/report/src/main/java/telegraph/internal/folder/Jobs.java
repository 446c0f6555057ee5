package telegraph.internal.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;

/** A few long jobs that run side by side. Each thread takes the first that is left. */
public final class Jobs {
  /** One that may write files. */
  public interface Job<T> {
    T call() throws IOException;
  }

  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

  /** Gives its result, once all have run. */
  public <T> Supplier<T> add(Job<T> job) {
    CompletableFuture<T> result = new CompletableFuture<>();
    waiting.add(
        () -> {
          try {
            result.complete(job.call());
          } catch (IOException problem) {
            throw new UncheckedIOException(problem);
          }
        });
    return result::join;
  }

  /** After a failure no other is started. It is thrown when those that are running have ended. */
  public void run(int threads, Monitor monitor) {
    try (Workers workers = new Workers(threads)) {
      workers.forEachLong(
          workers.threads(),
          thread -> {
            try {
              for (Runnable job = waiting.poll(); job != null; job = waiting.poll()) {
                monitor.checkpoint();
                job.run();
              }
            } finally {
              waiting.clear();
            }
          });
    }
  }
}
