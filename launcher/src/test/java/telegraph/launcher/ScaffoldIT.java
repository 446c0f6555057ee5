package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A scaffolded project builds on its own, and its jar runs. The manual's test has the third kind.
 */
class ScaffoldIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"flux, upwinding=1, flux=alternating", "tableau, degree=2, tableau=ars222"})
  void theProjectBuildsAndItsSchemeEqualsItsBuiltInTwin(String kind, String setting, String twin) {
    Path project = folder.resolve("my project");
    Embedded.run("scaffold " + kind + " mine", project.toString()).succeeded();
    String log =
        Installation.finish(Installation.program(project, "sh", "-c", "mvn -B -ntp package"))
            .succeeded()
            .out();
    assertContains(log, "Tests run: 2, Failures: 0");
    Outcome run =
        Installation.run(
            project, "--bundles", "target", "run", kind + "=mine", setting, "format=json");
    assertEquals(
        Embedded.run("run " + twin).number("error_l2_rho"), run.number("error_l2_rho"), 1e-12);
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("pom.xml"), "mine");
    Embedded.run("scaffold flux mine", folder.toString()).failed(2, "not an empty folder");
    assertEquals("mine", Files.readString(folder.resolve("pom.xml")));
  }
}
