package telegraph.internal.folder;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Picture;
import telegraph.internal.text.TextFile;

/**
 * Replaces a set of files in a folder, all of them or none.
 *
 * <p>They are written to a hidden folder first. Renaming that folder is the moment of commitment:
 * before it the earlier files are untouched, and after it whoever next opens the folder completes
 * the move, should this process be killed. Writers take turns from that moment on.
 */
public final class OutputFolder {
  private static final String STAGING = ".telegraph-staging-";
  private static final String COMMITTED = ".telegraph-committed";

  /** Marks a file of the earlier results that has no successor, and would mislead. */
  private static final String OBSOLETE = ".obsolete";

  /** Writes the content of one file. */
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private final Path staging;
  private Content<OutputFolder> lastStep = files -> {};

  private OutputFolder(Path staging) {
    this.staging = staging;
  }

  /** Refuses, before the work begins and leaving no trace, a folder that could not be written. */
  public static void check(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    try {
      if (!Files.isDirectory(existing)) {
        throw new FileAlreadyExistsException(existing.toString());
      }
      Files.delete(newStaging(existing));
    } catch (IOException problem) {
      throw refusal(folder, problem);
    }
  }

  public static void write(Path folder, Content<OutputFolder> files) {
    try {
      Files.createDirectories(folder);
      removeAbandoned(folder);
      Path staging = newStaging(folder);
      try {
        OutputFolder staged = new OutputFolder(staging);
        files.writeTo(staged);

        FolderLock.holding(
            folder,
            () -> {
              moveCommitted(folder);
              staged.lastStep.writeTo(staged);
              for (String name : staged.names()) {
                if (Files.isDirectory(folder.resolve(name))) {
                  throw new IOException("a folder is in the place of " + name);
                }
              }
              Files.move(staging, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
              moveCommitted(folder);
            });
      } finally {
        delete(staging);
      }
    } catch (IOException problem) {
      throw refusal(folder, problem);
    } catch (UncheckedIOException problem) {
      throw refusal(folder, problem.getCause());
    }
  }

  /** Completes a save that was committed but cut short. */
  public static void complete(Path folder) throws IOException {
    if (Files.exists(folder.resolve(COMMITTED))) {
      FolderLock.holding(folder, () -> moveCommitted(folder));
    }
  }

  private static void moveCommitted(Path folder) throws IOException {
    Path committed = folder.resolve(COMMITTED);
    for (Path file : list(committed)) {
      String name = String.valueOf(file.getFileName());
      if (name.endsWith(OBSOLETE)) {
        Files.deleteIfExists(folder.resolve(name.substring(0, name.length() - OBSOLETE.length())));
      } else {
        Files.move(file, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    delete(committed);
  }

  public void binary(String name, Content<OutputStream> content) throws IOException {
    try (FileOutputStream file = new FileOutputStream(staging.resolve(name).toFile())) {
      OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
      content.writeTo(buffered);
      buffered.flush();
      file.getFD().sync();
    }
  }

  public void text(String name, Content<Writer> content) throws IOException {
    binary(
        name,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes SVG and PNG; if there is no picture, says why and drops any earlier one. */
  public void picture(String name, Optional<Picture> picture, Monitor monitor) throws IOException {
    if (picture.isPresent()) {
      binary(name + ".svg", out -> out.write(picture.get().svg()));
      binary(name + ".png", out -> out.write(picture.get().png()));
    } else {
      monitor.warn(
          "no plot was drawn, as Java finds no font: install fontconfig and a font such as DejaVu");
      drop(name + ".svg");
      drop(name + ".png");
    }
  }

  /**
   * For what depends on the folder's present files: it runs when no other writer can change them.
   */
  public void finishWith(Content<OutputFolder> step) {
    lastStep = step;
  }

  /** Of the files written so far, sorted. */
  public List<String> names() throws IOException {
    return list(staging).stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> !name.endsWith(OBSOLETE))
        .sorted()
        .toList();
  }

  /** Where a file that was written can be read until the commitment. */
  public Path staged(String name) {
    return staging.resolve(name);
  }

  public void rename(String name, String newName) throws IOException {
    Files.move(staging.resolve(name), staging.resolve(newName));
  }

  /** Removes a file of the earlier results, when the new ones are committed. */
  public void drop(String name) throws IOException {
    Files.write(staging.resolve(name + OBSOLETE), new byte[0]);
  }

  private static Path newStaging(Path folder) throws IOException {
    return Files.createDirectory(
        folder.resolve(STAGING + ProcessHandle.current().pid() + "-" + System.nanoTime()));
  }

  /** Removes what killed processes have left. */
  private static void removeAbandoned(Path folder) throws IOException {
    Pattern name = Pattern.compile(Pattern.quote(STAGING) + "(\\d{1,18})-.*");
    for (Path entry : list(folder)) {
      Matcher owner = name.matcher(String.valueOf(entry.getFileName()));
      if (owner.matches() && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
        delete(entry);
      }
    }
  }

  private static void delete(Path flatFolder) throws IOException {
    for (Path file : list(flatFolder)) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(flatFolder);
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && String.valueOf(folder.getFileName()).startsWith(".telegraph-")) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private static InputException refusal(Path folder, @Nullable IOException problem) {
    return new InputException(
        "cannot write to " + folder + ": " + TextFile.reason(Objects.requireNonNull(problem)));
  }
}
