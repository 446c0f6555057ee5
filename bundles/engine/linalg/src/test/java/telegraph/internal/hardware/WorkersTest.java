package telegraph.internal.hardware;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void aHelpersFailureReachesTheOwner() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one processor gets no helper");
    Thread owner = Thread.currentThread();
    ArithmeticException failure = new ArithmeticException();
    CompletableFuture<Void> helperHasATask = new CompletableFuture<>();
    IntConsumer failsOnAHelperAlone =
        index -> {
          if (Thread.currentThread() != owner) {
            helperHasATask.complete(null);
            throw failure;
          }
          helperHasATask.orTimeout(1, TimeUnit.MINUTES).join();
        };
    try (Workers workers = new Workers(2)) {
      assertSame(
          failure,
          assertThrows(ArithmeticException.class, () -> workers.forEach(100, failsOnAHelperAlone)));
    }
  }
}
