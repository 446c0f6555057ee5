package telegraph.internal.shape;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * A file that a case names, perhaps with one of its layers, as in {@code wall.dxf#steel}.
 *
 * @param name that of the file as the user gave it
 * @param layer empty for the whole file
 */
public record Source(String name, Path file, String layer) {
  /** Empty if there is no such file. A file's own name may hold a {@code #} too. */
  public static Optional<Source> of(String text, Function<String, Path> paths) {
    String bounded = text.substring(0, Math.min(text.length(), 4096));
    for (int end = bounded.length(); end > 0; end = bounded.lastIndexOf('#', end - 1)) {
      String name = text.substring(0, end);
      Path file = paths.apply(name);
      if (new File(file.toString()).exists() && end != text.length() - 1) {
        return Optional.of(
            new Source(name, file, end == text.length() ? "" : text.substring(end + 1).strip()));
      }
    }
    return Optional.empty();
  }
}
