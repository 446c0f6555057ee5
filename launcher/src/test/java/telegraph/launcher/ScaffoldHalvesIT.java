package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scaffold of a stabilization builds without either dimension, as its comment advises. */
@Tag("long")
class ScaffoldHalvesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Stabilization,PlaneForms,Space,4", "PlaneStabilization,Space,PlaneForms,1"})
  void theOtherHalfBuildsAndIsVerified(String removed, String kept, String argument, int skipped)
      throws Exception {
    Embedded.run("scaffold stabilization half", folder.toString()).succeeded();
    Path source = folder.resolve("src/main/java/local/stabilization/HalfStabilization.java");
    String half =
        Files.readString(source)
            .replaceFirst(" " + removed + ",|, " + removed + "(?= \\{)", "")
            .replaceFirst(
                "(?s)  @Override\n  public \\w+ stabilize\\(" + argument + " .*?\n  }\n", "");
    assertFalse(half.contains("stabilize(" + argument), half);
    Outcome.assertContains(half, "stabilize(" + kept);
    Files.writeString(source, half);
    String log =
        Installation.finish(
                Installation.program(folder, "sh", "-c", "mvn -B -ntp -DforkCount=0 package"))
            .succeeded()
            .out();
    assertEquals(
        List.of("Tests run: 5, Failures: 0, Errors: 0, Skipped: " + skipped),
        log.lines()
            .filter(line -> line.matches(".*Tests run: .*Skipped: \\d+"))
            .map(line -> line.substring(line.indexOf("Tests run")))
            .toList(),
        log);
  }
}
