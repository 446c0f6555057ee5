package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A shell in a process of its own, with its two output streams as one. */
final class Dialogue implements AutoCloseable {
  private final Process process;
  private final StringBuilder unread = new StringBuilder();
  private boolean ended;

  Dialogue(ProcessBuilder builder) throws IOException {
    process = builder.redirectErrorStream(true).start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  /** Returns once the folder's jars are installed and the shell reads commands. */
  static Dialogue shell(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("deploy"));
    Dialogue shell = new Dialogue(Installation.telegraph(folder, "shell"));
    shell.ask("");
    return shell;
  }

  void type(String keys) {
    try {
      process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** What the lines print. */
  String ask(String lines) {
    type(lines + "\necho END OF ANSWER\n");
    return await("END OF ANSWER\n").replace("END OF ANSWER\n", "");
  }

  /** Like {@link #ask}, for lines that must not fail. */
  String order(String lines) {
    String answer = ask(lines);
    assertFalse(answer.contains("error:"), answer);
    return answer;
  }

  double status(String key) {
    return JsonParser.parseString(order("status format=json"))
        .getAsJsonObject()
        .get(key)
        .getAsDouble();
  }

  /** Until the shell has used so much processor time that a command just typed is under way. */
  void awaitWork() {
    Duration enough = process.info().totalCpuDuration().orElseThrow().plusMillis(200);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Installation.PATIENCE_SECONDS);
    while (process.info().totalCpuDuration().orElseThrow().compareTo(enough) < 0) {
      assertTrue(System.nanoTime() < deadline, "the shell does no work");
      LockSupport.parkNanos(5_000_000);
    }
  }

  /** The output up to the end of the phrase. */
  synchronized String await(String phrase) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Installation.PATIENCE_SECONDS);
    while (unread.indexOf(phrase) < 0) {
      assertTrue(!ended && System.nanoTime() < deadline, () -> "no '" + phrase + "' in: " + unread);
      try {
        wait(100);
      } catch (InterruptedException interrupt) {
        throw new AssertionError(interrupt);
      }
    }
    String text = unread.substring(0, unread.indexOf(phrase) + phrase.length());
    unread.delete(0, text.length());
    return text;
  }

  @Override
  public void close() {
    // A gentle end lets the launcher delete its cache.
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    Installation.kill(process);
  }

  private void listen() {
    char[] buffer = new char[4096];
    try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        hear(new String(buffer, 0, count), false);
      }
      hear("", true);
    } catch (IOException closed) {
      hear(closed.toString(), true);
    }
  }

  private synchronized void hear(String text, boolean last) {
    unread.append(text);
    ended = last;
    notifyAll();
  }
}
