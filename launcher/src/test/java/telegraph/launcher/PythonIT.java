package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's Python program. */
@Tag("long")
class PythonIT {
  @TempDir Path folder;

  @Test
  void numpyReadsTheResultsAndScipyConfirmsThem() throws IOException {
    String program = Files.readString(Path.of("../docs/python.md")).split("```(python)?")[1];
    Path link =
        Files.createSymbolicLink(
            folder.resolve("telegraph"), Installation.HOME.resolve("bin/telegraph"));
    Outcome outcome = Installation.finish(Installation.program(folder, python(), "-c", program));
    Files.delete(link);
    String[] words = outcome.succeeded().out().split("\\s+");
    assertEquals(3, Double.parseDouble(words[1]), 0.2);
    assertEquals(0, Double.parseDouble(words[3]), 1e-9);
    assertEquals(0.8, Double.parseDouble(words[5]), 1e-10);
    assertEquals(0.5, Double.parseDouble(words[6]), 1e-10);
    // Sod's tube between the contact and the shock, from Toro's table 4.3.
    assertEquals(0.30313, Double.parseDouble(words[8]), 1e-3);
    assertEquals(0.92745, Double.parseDouble(words[9]), 3e-3);
    assertEquals(15, Double.parseDouble(words[11]), 1e-6);
    assertEquals(25, Double.parseDouble(words[12]), 1e-6);
  }

  /** Debian's packages serve its own Python, which need not be the first on the path. */
  private String python() {
    return Stream.of("python3", "/usr/bin/python3")
        .filter(
            python ->
                Installation.finish(
                            Installation.program(
                                folder, "env", python, "-c", "import numpy, scipy"))
                        .status()
                    == 0)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no python3 has NumPy and SciPy; see .ci/run"));
  }
}
