package outsider.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A number that tells the versions of the bundle that exports it apart. */
public final class Weight {
  private Weight() {}

  public static double value() {
    try (InputStream in = Weight.class.getResourceAsStream("/weight.txt")) {
      return Double.parseDouble(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
