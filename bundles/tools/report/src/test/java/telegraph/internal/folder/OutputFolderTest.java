package telegraph.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.api.InputException;
import telegraph.internal.report.Json;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;

class OutputFolderTest {
  @TempDir Path folder;

  void save(String content) {
    OutputFolder.write(
        folder,
        files -> {
          files.text("a.txt", out -> out.write(content));
          files.text("b.txt", out -> out.write(content));
        });
  }

  Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (File file : folder.toFile().listFiles()) {
      contents.put(file.getName(), Files.readString(file.toPath()));
    }
    return contents;
  }

  @Test
  void aFullDiskLeavesTheEarlierFilesAndNothingElse() throws IOException {
    save("old");
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                OutputFolder.write(
                    folder,
                    files -> {
                      files.text("a.txt", out -> out.write("new"));
                      throw new IOException("No space left on device");
                    }));
    assertTrue(refusal.getMessage().endsWith("No space left on device"));
    assertEquals(Map.of("a.txt", "old", "b.txt", "old"), contents());
  }

  @Test
  void aSaveKilledAfterItsCommitmentIsCompletedByTheNextReader() throws IOException {
    save("old");
    Files.writeString(folder.resolve("a.txt"), "new");
    Files.writeString(
        Files.createDirectory(folder.resolve(".telegraph-committed")).resolve("b.txt"), "new");
    OutputFolder.complete(folder);
    assertEquals(Map.of("a.txt", "new", "b.txt", "new"), contents());
  }

  @Test
  void whatAKilledProcessLeftIsRemovedByTheNextSave() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve(".telegraph-staging-999999999-1")).resolve("a.txt"),
        "ha");
    save("new");
    assertEquals(Map.of("a.txt", "new", "b.txt", "new"), contents());
  }

  @Test
  void textStaysTextInCsvAndJson() {
    Row row = new Row().with("formula", "=1+\"x\",2").with("number", -0.1).with("none", Double.NaN);
    StringWriter csv = new StringWriter();
    Table.of(List.of(row)).writeCsv(csv);
    assertEquals("formula,number,none\n\"'=1+\"\"x\"\",2\",-0.1,\n", csv.toString());
    JsonObject json = JsonParser.parseString(Json.of(row)).getAsJsonObject();
    assertEquals(row.get("formula"), json.get("formula").getAsString());
    assertTrue(json.get("none").isJsonNull());
  }

  @Test
  void twoWritersLeaveTheFilesOfOne() throws Exception {
    List<String> names = List.of("a", "b", "c", "d", "e", "f");
    for (int round = 0; round < 40; round++) {
      Phaser written = new Phaser(2);
      Function<String, Runnable> writer =
          text ->
              () ->
                  OutputFolder.write(
                      folder,
                      files -> {
                        for (String name : names) {
                          files.text(name, out -> out.write(text));
                        }
                        written.arriveAndAwaitAdvance();
                      });
      CompletableFuture<Void> other = CompletableFuture.runAsync(writer.apply("first"));
      writer.apply("second").run();
      other.get();
      for (String name : names) {
        assertEquals(Files.readString(folder.resolve("a")), Files.readString(folder.resolve(name)));
      }
      assertEquals(names.size(), folder.toFile().list().length);
    }
  }

  /**
   * Within one process a monitor would do, so only a second process puts the file lock to the test.
   */
  @Test
  @Tag("long")
  void aWriterWaitsForTheLockOfAnotherProcess(@TempDir Path shared) throws Exception {
    String holder =
        "import fcntl, sys; f = open(sys.argv[1], 'w'); fcntl.lockf(f, fcntl.LOCK_EX); print('held', flush=True); sys.stdin.read()";
    Process other =
        new ProcessBuilder(
                "/usr/bin/python3", "-c", holder, shared.resolve(".telegraph-lock").toString())
            .start();
    try {
      assertEquals("held", other.inputReader().readLine());
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () ->
                  OutputFolder.write(shared, files -> files.text("a.txt", out -> out.write("a"))));
      assertThrows(TimeoutException.class, () -> writer.get(500, TimeUnit.MILLISECONDS));
      assertFalse(Files.exists(shared.resolve("a.txt")));
      other.getOutputStream().close();
      writer.get(60, TimeUnit.SECONDS);
      assertEquals("a", Files.readString(shared.resolve("a.txt")));
    } finally {
      other.destroyForcibly();
    }
  }
}
