package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code out=} writes and {@code from=} reads. */
class SavedRunIT {
  /** Written by the first release. It must never be written again. */
  private static final Path VERSION_1 = Path.of("src/test/resources/saved-run-v1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stabilization=dod",
        "stabilization=merge",
        "stepping=implicit",
        "model=heat degree=1"
      })
  void aContinuedRunEqualsTheUnbrokenOneBitForBit(String scheme) throws IOException {
    String run = "run cells=16 dt=0.0005 leap=off " + scheme;
    Embedded.run(run + " end=0.3", out("whole")).succeeded();
    Embedded.run(run + " end=0.1", out("first")).succeeded();
    Embedded.run("run end=0.3", "from=" + folder.resolve("first"), out("rest")).succeeded();
    assertEquals(solution("whole"), solution("rest"));
  }

  @Test
  void theSavedCaseRerunsWithoutTheFilesThatItCameFrom() throws IOException {
    Path data = Files.copy(Installation.HOME.resolve("config/hat.csv"), folder.resolve("hat.csv"));
    Embedded.run("run domain=0,1 end=0.01", "initial-file=" + data, out("first")).succeeded();
    Files.delete(data);
    Path moved = Files.move(folder.resolve("first"), folder.resolve("moved"));
    Embedded.run("run", moved.resolve("case.properties").toString(), out("again")).succeeded();
    assertEquals(solution("moved"), solution("again"));
  }

  @Test
  void aRunOfFormatVersionOneOpensWhole() throws IOException {
    Outcome continued = Embedded.run("run end=0.02", "from=" + VERSION_1, out("continued"));
    Outcome unbroken =
        Embedded.run("run end=0.02", VERSION_1.resolve("case.properties").toString());
    for (String key : List.of("steps", "time", "error_l2_rho", "mass_initial", "energy_final")) {
      assertEquals(unbroken.number(key), continued.number(key), 1e-13, key);
    }
    List<String> history = Files.readAllLines(VERSION_1.resolve("history.csv"));
    assertEquals(
        history,
        Files.readAllLines(folder.resolve("continued/history.csv")).subList(0, history.size()));
  }

  @Test
  void aDamagedOrNewerRunIsRefused() throws IOException {
    Embedded.run("run cells=16", "out=" + folder).succeeded();
    byte[] state = Files.readAllBytes(folder.resolve("state.bin"));
    state[100] ^= 1;
    Files.write(folder.resolve("state.bin"), state);
    Embedded.run("run end=2", "from=" + folder).failed(2, "state.bin", "checksum");
    Files.writeString(folder.resolve("result.json"), "{\"format_version\": 99}");
    Embedded.run("run end=2", "from=" + folder).failed(2, "format version 99");
  }

  private String out(String name) {
    return "out=" + folder.resolve(name);
  }

  private String solution(String name) throws IOException {
    return Files.readString(folder.resolve(name).resolve("solution.csv"));
  }
}
