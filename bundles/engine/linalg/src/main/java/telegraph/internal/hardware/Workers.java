package telegraph.internal.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share out short tasks thousands of times a second. They spin briefly between rounds
 * and allocate nothing, which the JDK's pools do not offer. One thread owns them.
 */
public final class Workers implements AutoCloseable {
  private static final long SPIN_NANOS = 200_000;

  /** Waking a thread for fewer tasks costs more than it gains. */
  private static final int FEWEST_SHARED_TASKS = 3;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile @Nullable IntConsumer work;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  public Workers(int threads) {
    this.threads = Math.min(threads, Runtime.getRuntime().availableProcessors());
  }

  /** Runs the tasks 0 to count − 1, in any order, and returns when all are done. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, task, FEWEST_SHARED_TASKS);
  }

  /** The same for tasks of which even two are worth sharing. */
  public void forEachLong(int count, IntConsumer task) {
    forEach(count, task, 2);
  }

  public int threads() {
    return threads;
  }

  private void forEach(int count, IntConsumer task, int fewestShared) {
    if (threads == 1 || count < fewestShared) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
      return;
    }
    while (helpers.size() + 1 < Math.min(threads, count)) {
      Thread helper = new Thread(this::serve, "telegraph-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work = task;
    unfinished.set(count);
    unclaimed.set(count);
    for (int k = 0; k < helpers.size(); k++) {
      LockSupport.unpark(helpers.get(k));
    }
    drain();
    while (unfinished.get() > 0) {
      Thread.yield();
    }
    work = null;
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private void serve() {
    while (!closed) {
      drain();
      long until = System.nanoTime() + SPIN_NANOS;
      while (unclaimed.get() == 0 && System.nanoTime() - until < 0) {
        Thread.onSpinWait();
      }
      if (unclaimed.get() == 0) {
        LockSupport.park();
      }
    }
  }

  /** Claims a share of what is left, so that each thread walks through memory in long runs. */
  private void drain() {
    for (int end = unclaimed.get(); end > 0; end = unclaimed.get()) {
      int share = Math.max(1, end / (2 * threads));
      if (unclaimed.compareAndSet(end, end - share)) {
        try {
          IntConsumer task = Objects.requireNonNull(work);
          for (int index = end - share; index < end && failure == null; index++) {
            task.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure = thrown;
        }
        unfinished.addAndGet(-share);
      }
    }
  }
}
