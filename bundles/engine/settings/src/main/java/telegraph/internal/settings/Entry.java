package telegraph.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import telegraph.api.InputException;
import telegraph.internal.text.Words;

/**
 * One value as it was typed.
 *
 * @param folder what a relative path in it is relative to
 * @param origin {@code "file:line: "} if it came from a file, else empty
 * @param carried whether it comes from an earlier scheme, and so may no longer apply
 */
public record Entry(String text, Path folder, String origin, boolean carried) {
  public Entry withText(String other) {
    return new Entry(other, folder, origin, carried);
  }

  public Path path(String key) {
    try {
      boolean home = text.startsWith("~/"); // shells leave a tilde after "key=" alone
      return folder
          .resolve(home ? System.getProperty("user.home") + text.substring(1) : text)
          .toAbsolutePath()
          .normalize();
    } catch (InvalidPathException problem) {
      throw new InputException(
          origin + key + ": " + Words.quote(text) + " is no path: " + problem.getReason());
    }
  }
}
