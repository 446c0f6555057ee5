package telegraph.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;

class JobsTest {
  private static final Monitor QUIET = Monitor.of(warning -> {}, () -> false);

  @Test
  void eachJobGivesItsOwnResult() {
    Jobs jobs = new Jobs();
    List<Supplier<Integer>> squares =
        IntStream.range(0, 9).mapToObj(k -> jobs.add(() -> k * k)).toList();
    jobs.run(2, QUIET);
    assertEquals(
        List.of(0, 1, 4, 9, 16, 25, 36, 49, 64), squares.stream().map(Supplier::get).toList());
  }

  @Test
  void aFullDiskIsOneLineAndLeavesNoFile(@TempDir Path folder) throws IOException {
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                OutputFolder.write(
                    folder,
                    files -> {
                      Jobs jobs = new Jobs();
                      jobs.add(
                          () -> {
                            files.text("first.csv", out -> out.write("x"));
                            return files;
                          });
                      jobs.add(
                          () -> {
                            throw new IOException("No space left on device");
                          });
                      jobs.run(2, QUIET);
                    }));
    assertTrue(
        String.valueOf(refusal.getMessage())
            .toLowerCase(Locale.ROOT)
            .endsWith("no space left on device"));
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(), left.toList());
    }
  }
}
