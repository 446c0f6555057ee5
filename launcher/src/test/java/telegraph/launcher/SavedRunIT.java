package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code out=} writes and {@code from=} reads. */
class SavedRunIT {
  /** Written by the first release. It must never be written again. */
  private static final Path VERSION_1 = Path.of("src/test/resources/saved-run-v1");

  /**
   * Written by release 1.1, and kept without the files that no test reads. It must never be written
   * again.
   */
  private static final Path VERSION_2 = Path.of("src/test/resources/saved-run-v2");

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
    Embedded.run("run end=0.3", from("first"), out("rest")).succeeded();
    assertEquals(solution("whole"), solution("rest"));
  }

  @Test
  void theSavedCaseRerunsWithoutTheFilesThatItCameFrom() throws IOException {
    Path data = Files.copy(Installation.HOME.resolve("config/hat.csv"), folder.resolve("hat.csv"));
    Embedded.run("run domain=0,1 end=0.01", "initial-file=" + data, out("first")).succeeded();
    Files.delete(data);
    Files.move(folder.resolve("first"), folder.resolve("moved"));
    Embedded.run("run", caseOf("moved"), out("again")).succeeded();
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

  @ParameterizedTest
  @CsvSource({
    "telegraph, imex",
    "telegraph, explicit",
    "telegraph, implicit",
    "slab, imex",
    "slab, explicit",
    "slab, implicit"
  })
  @Tag("long")
  void aRestartTakesTheDataAtTheirOwnTime(String model, String stepping) {
    String probes =
        IntStream.range(0, 40).mapToObj(k -> "" + k / 20.0).collect(Collectors.joining(","));
    String run =
        "run cells=6 epsilon=0.7 domain=0,2 interfaces=0.7 left=v*sin(90*t) right=reflecting"
            + " source=x*cos(70*t) dt=0.001 model=%s stepping=%s probe=%s"
                .formatted(model, stepping, probes);
    Embedded.run(run + " end=0.037", out("first")).succeeded();
    JsonObject whole = Embedded.run(run + " end=0.1").succeeded().json();
    JsonObject rest = Embedded.run("run end=0.1", from("first")).succeeded().json();
    for (String key : List.of("steps", "probe_rho", "energy_final", "current_left")) {
      assertEquals(whole.get(key).toString(), rest.get(key).toString(), key);
    }
  }

  @Test
  void aRunOfFormatVersionTwoOpensWhole() throws IOException {
    Outcome continued = Embedded.run("run end=0.2", "from=" + VERSION_2, out("continued"));
    Outcome unbroken = Embedded.run("run end=0.2", VERSION_2.resolve("case.properties").toString());
    // What the unbroken run gave when the folder was written.
    Map<String, Double> pinned =
        Map.of(
            "steps",
            100.0,
            "mass_final",
            0.13334746089937696,
            "energy_final",
            0.015368501414625913,
            "current_right",
            -0.1813177566130259,
            "absorbed",
            0.036462718785428616);
    pinned.forEach(
        (key, value) -> {
          assertEquals(value, continued.number(key), 1e-13, key);
          assertEquals(value, unbroken.number(key), 1e-13, key);
        });
    List<String> earlier = Files.readAllLines(VERSION_2.resolve("snapshots.csv"));
    assertEquals(
        earlier,
        Files.readAllLines(folder.resolve("continued/snapshots.csv")).subList(0, earlier.size()));
    assertEquals(
        List.of(0.0, 0.05, 0.1, 0.15, 0.2),
        Columns.of(folder.resolve("continued/snapshots.csv")).distinct("time"));
    Embedded.run("run", caseOf("continued"), out("again")).succeeded();
    assertEquals(
        List.of(0.0, 0.05, 0.1, 0.15, 0.2),
        Columns.of(folder.resolve("again/snapshots.csv")).distinct("time"));
  }

  @Test
  void damagedSnapshotsAreRefused() throws IOException {
    try (Stream<Path> files = Files.list(VERSION_2)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path file = folder.resolve("snapshots.bin");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 1] ^= 1;
    Files.write(file, bytes);
    Embedded.run("run end=1", "from=" + folder).failed(2, "snapshots.bin", "checksum");
    Files.write(file, Arrays.copyOf(bytes, 80));
    Embedded.run("run end=1", "from=" + folder).failed(2, "snapshots.bin", "length");
    Files.delete(file);
    Embedded.run("run end=1", "from=" + folder).failed(2, "snapshots.bin", "no such file");
  }

  @Test
  void aSteadyStateGoesOnInTimeAndATransientToItsSteadyState() throws IOException {
    Outcome steady = Embedded.run("run end=steady", "from=" + VERSION_2, out("steady"));
    assertEquals(
        steady.number("emitted") - steady.number("absorbed"),
        steady.number("current_right") - steady.number("current_left"),
        1e-12);
    assertEquals(
        steady.number("mass_final"), Embedded.run("run", caseOf("steady")).number("mass_final"));
    assertFalse(
        Files.exists(folder.resolve("steady/energy.svg"))
            || Files.exists(folder.resolve("steady/snapshots.csv")));
    assertContains(Files.readString(folder.resolve("steady/solution.svg")), "steady state");
    // The inflow v*cos(t), held at its value of t = 0.
    Outcome later = Embedded.run("run end=0.5 right=v", from("steady"));
    assertEquals(250, later.number("steps"));
    assertEquals(steady.number("mass_final"), later.number("mass_final"), 1e-12);
  }

  private String from(String name) {
    return "from=" + folder.resolve(name);
  }

  private String caseOf(String name) {
    return folder.resolve(name).resolve("case.properties").toString();
  }

  @Test
  void aRerunStartsAsTheRunDidThoughItsSourceHasGone() {
    Embedded.run("run cells=8 cuts=none source=1 end=0.01", out("first")).succeeded();
    Embedded.run("run source=0 end=0.02", from("first"), out("rest")).succeeded();
    assertEquals(0, Embedded.run("run", caseOf("rest")).number("energy_initial"));
  }
}
