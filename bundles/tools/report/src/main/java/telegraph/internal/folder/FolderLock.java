package telegraph.internal.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives one thread of one process at a time its turn in a folder. The system releases the lock of a
 * process that is killed, and the lock's file is gone after each turn.
 */
final class FolderLock {
  /** The work of one turn. */
  interface Turn {
    void take() throws IOException;
  }

  private FolderLock() {}

  /** Synchronized, as the system's locks belong to the whole process. */
  static synchronized void holding(Path folder, Turn turn) throws IOException {
    Path file = folder.resolve(".telegraph-lock");
    while (true) {
      // The holder deletes the file, so a lock counts only if its file had that name throughout.
      Object before = identity(file);
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (before == null || !before.equals(identity(file))) {
          continue;
        }
        lock(channel);
        if (before.equals(identity(file))) {
          try {
            turn.take();
            return;
          } finally {
            Files.deleteIfExists(file);
          }
        }
      }
    }
  }

  private static void lock(FileChannel channel) throws IOException {
    try {
      channel.lock();
    } catch (FileLockInterruptionException stopped) {
      throw stopped;
    } catch (IOException noLocksHere) {
      // Some network file systems have none, and a lone writer needs none.
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return Objects.toString(attributes.fileKey()) + attributes.lastModifiedTime();
    } catch (NoSuchFileException absent) {
      return null;
    }
  }
}
