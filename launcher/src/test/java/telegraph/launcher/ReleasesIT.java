package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was stored, scripted or compiled with an earlier release still gives what it gave then. */
class ReleasesIT {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final List<Path> RELEASES =
      Stream.of("release-1.0", "release-1.1", "release-1.2").map(RESOURCES::resolve).toList();
  private static final double ROUND_OFF = 1e-10;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");

  /** A framework of its own, so that no other test meets the outsiders' parts. */
  private static Container container;

  @TempDir Path folder;

  @BeforeAll
  static void deployTheOutsiders() throws Exception {
    container = Container.start(Installation.HOME, false);
    for (Path release : RELEASES) {
      new DeployFolder(release.resolve("bundles"), container).installAll();
    }
  }

  @AfterAll
  static void stop() {
    container.close();
  }

  @TestFactory
  List<DynamicTest> aCommandGivesTheSameResults() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path release : RELEASES) {
      for (String line : Files.readAllLines(release.resolve("results.jsonl"))) {
        JsonObject then =
            JsonParser.parseString(line.replace("@/", release.toAbsolutePath() + "/"))
                .getAsJsonObject();
        tests.add(DynamicTest.dynamicTest(then.get("command").getAsString(), () -> rerun(then)));
      }
    }
    return tests;
  }

  /** A later release may add columns, after those that were there. */
  @ParameterizedTest
  @CsvSource({
    "1.0, telegraph, 0.11",
    "1.0, heat, 0.11",
    "1.0, advection, 0.11",
    "1.0, implicit, 0.11",
    "1.0, files, 0.011",
    "1.0, swapped, 0.11",
    "1.1, slab, 0.11",
    "1.1, walls, 0.11",
    "1.1, heat, 0.11",
    "1.1, periodic, 0.11",
    "1.1, swapped, 0.11",
    "1.2, slab, 0.11",
    "1.2, room, 0.11",
    "1.2, transport, 0.11",
    "1.2, outsider, 0.11",
    "1.2, periodic, 0.11",
    "1.2, layers, 0.11"
  })
  @Tag("long")
  void aContinuedRunKeepsItsHistoryAndSnapshots(String release, String name, String end)
      throws IOException {
    Path saved = RESOURCES.resolve("release-" + release + "/saved/" + name);
    Embedded.run(container, "run end=" + end, "from=" + saved, "out=" + folder).succeeded();
    for (String file : List.of("history.csv", "snapshots.csv")) {
      if (Files.exists(saved.resolve(file))) {
        List<String> then = Files.readAllLines(saved.resolve(file));
        List<String> now = Files.readAllLines(folder.resolve(file));
        for (int row = 0; row < then.size(); row++) {
          assertTrue((now.get(row) + ",").startsWith(then.get(row) + ","), now.get(row));
        }
      }
    }
    if (Files.exists(saved.resolve("snapshots.bin"))) {
      byte[] then = Files.readAllBytes(saved.resolve("snapshots.bin"));
      byte[] now = Files.readAllBytes(folder.resolve("snapshots.bin"));
      assertArrayEquals(then, Arrays.copyOf(now, then.length));
    }
  }

  /** The scheme at interfaces has been corrected since, so no later result can be compared. */
  @Test
  void aRunWithMaterialsInThePlaneOpensWithItsStateAndRegions() throws IOException {
    Path saved = RESOURCES.resolve("release-1.2/saved/layers");
    JsonObject then =
        JsonParser.parseString(Files.readString(saved.resolve("result.json"))).getAsJsonObject();
    JsonObject now =
        Embedded.run(container, "run end=0.1000000000001", "from=" + saved).succeeded().json();
    for (String key : List.of("unknowns", "pieces", "mass_final", "energy_final", "regions")) {
      assertKept(key, then.get(key), now.get(key));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.0, outsiders, 3",
    "1.0, parameter-loop, 0",
    "1.0, swap-tour, 0",
    "1.1, outsiders, 4",
    "1.1, mirror, 0"
  })
  @Tag("long")
  void aScriptPrintsTheSame(String release, String name, int status) throws IOException {
    Path fixtures = RESOURCES.resolve("release-" + release);
    Outcome now =
        Installation.run(fixtures, "--bundles", "bundles", "script", "scripts/" + name + ".gosh");
    String then = Files.readString(fixtures.resolve("scripts/" + name + ".out"));
    assertEquals(status, now.status(), now.err());
    assertEquals(NUMBER.matcher(then).replaceAll("#"), NUMBER.matcher(now.out()).replaceAll("#"));
    double[] expected = numbers(then);
    double[] actual = numbers(now.out());
    for (int i = 0; i < expected.length; i++) {
      assertClose(expected[i], actual[i], now.out());
    }
  }

  private static void rerun(JsonObject then) {
    String[] words = then.get("command").getAsString().split(" (?=[a-z-]+=|/)");
    Outcome now =
        Embedded.run(container, words[0], Stream.of(words).skip(1).toArray(String[]::new));
    assertEquals(then.get("status").getAsInt(), now.status(), now.err());
    if (now.status() == 0) {
      assertKept("result", then.get("result"), now.json());
    }
  }

  /** Keys may have been added, but none taken away. */
  private static void assertKept(String key, JsonElement then, JsonElement now) {
    assertNotNull(now, key);
    if (then.isJsonObject()) {
      then.getAsJsonObject()
          .asMap()
          .forEach((inner, value) -> assertKept(inner, value, now.getAsJsonObject().get(inner)));
    } else if (then.isJsonArray()) {
      assertEquals(then.getAsJsonArray().size(), now.getAsJsonArray().size(), key);
      for (int i = 0; i < then.getAsJsonArray().size(); i++) {
        assertKept(key, then.getAsJsonArray().get(i), now.getAsJsonArray().get(i));
      }
    } else if (then.isJsonPrimitive() && then.getAsJsonPrimitive().isNumber()) {
      assertClose(then.getAsDouble(), now.getAsDouble(), key);
    } else {
      assertEquals(then, now, key);
    }
  }

  private static void assertClose(double then, double now, String what) {
    assertEquals(then, now, ROUND_OFF * Math.max(1, Math.abs(then)), what);
  }

  private static double[] numbers(String text) {
    return NUMBER.matcher(text).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"end=0.05", "model=slab end=steady", "model=heat end=0.01"})
  void theGhostPenaltyOfTheFirstReleaseIsRightAtWallsAndInterfaces(String settings) {
    String line =
        "run domain=0,1 cells=8 cuts=0:1e-9,7:-0.1 interfaces=0.501 left=reflecting right=1+v source=x "
            + settings
            + " stabilization=";
    Outcome old = Embedded.run(container, line + "old-ghost");
    Outcome builtIn = Embedded.run(container, line + "ghost-penalty");
    assertEquals(builtIn.err(), old.err());
    for (String key : List.of("energy_final", "current_right")) {
      assertNotEquals(0, old.number(key));
      assertEquals(builtIn.number(key), old.number(key), key);
    }
  }

  @Test
  void theDodOfTheFirstReleaseIsNamedWhereItReachesAcrossAWallOrAnInterface() {
    String line = "run stabilization=old-dod domain=0,1 cells=8 end=0.01 source=1 walls=vacuum ";
    Embedded.run(container, line + "cuts=0:0.01").failed(1, "'old-dod'", "across a wall");
    assertContains(
        Embedded.run(container, line + "interfaces=0.501").succeeded().err(),
        "old-dod reaches across the interface at x = 0.501");
    assertEquals("", Embedded.run(container, line + "cuts=4:0.01").succeeded().err());
  }
}
