package telegraph.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.InputException;
import telegraph.internal.solver.Bench;
import telegraph.internal.timing.TimeStep;

class RequestTest {
  @TempDir Path folder;

  Map<String, Object> values(String... words) {
    return Case.resolve(Request.parse(List.of(words), folder), Bench.PARTS).values();
  }

  @Test
  void laterSettingsWinAndTheCommandLineWinsOverTheFile() throws IOException {
    Path file = Files.createDirectory(folder.resolve("cases")).resolve("a.case");
    Files.writeString(
        file,
        "\ufeff# title\r\n CELLS = 20 # twenty\r\n\r\ndt = 0.1\r\nEpsilon=1D−3\r\ninitial_file = \"my #1.csv\"\r\n",
        StandardCharsets.UTF_16LE);
    Map<String, Object> values =
        values("--cells", "30", "cases/a.case", "--degree=1", "degree=3", "steps=5");
    assertEquals(
        List.of(30L, 3L, 1e-3, 5L),
        Stream.of("cells", "degree", "epsilon", "steps").map(values::get).toList());
    assertEquals(file.resolveSibling("my #1.csv"), values.get("initial-file"));
    assertFalse(values.containsKey("dt"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          epsilon=0,5        | decimal point
          epsilom=1          | did you mean 'epsilon'
          flux=centrl        | did you mean 'central'
          model=Haet         | did you mean 'heat'
          cells=2.5          | whole number from 1 to 10000000
          epsilon=NaN        | not a number
          epsilon=1e-101     | from 1e-100
          bias=0.3           | belongs to flux=biased
          domain=1,1         | left < right
          g0=x               | needs rho0
          cells=             | has no value
          --json             | as in format=json
          cells              | is not key=value
          slab.properties    | slab.properties is missing
          """)
  void aRefusalNamesTheCause(String word, String cause) {
    String message = assertThrows(InputException.class, () -> values(word)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "from=d, rho0=1", "from=d, g0=1", "from=d, initial=cosine", "from=d, initial-file=f",
    "initial=cosine, rho0=1", "initial-file=f, rho0=1", "initial-file=f, g0=1", "dt=0.1, steps=5"
  })
  void rivalsGivenTogetherAreRefused(String one, String other) throws IOException {
    Files.writeString(folder.resolve("a.case"), one + "\n" + other);
    for (String[] words : new String[][] {{one, other}, {other, one}, {"a.case"}}) {
      String message = assertThrows(InputException.class, () -> values(words)).getMessage();
      assertTrue(message.contains("contradicts"), message);
    }
  }

  @Test
  void aLineAddedToASavedCaseFileOverridesItsDefaults() throws IOException {
    Files.writeString(folder.resolve("a.case"), "dt = auto\ninitial = sine\nsteps = 5\nrho0 = x");
    Map<String, Object> values = values("a.case");
    assertEquals(List.of(5L, "x"), Stream.of("steps", "rho0").map(values::get).toList());
  }

  @Test
  void fromNeitherLosesToInitialDataNorDropsThemSilently() throws IOException {
    Files.writeString(folder.resolve("from.case"), "from = d");
    assertThrows(InputException.class, () -> values("from.case", "rho0=1"));
    Files.writeString(folder.resolve("a.case"), "rho0 = x");
    Request changes = Request.parse(List.of("a.case", "from=d"), folder).without("from");
    Case resumed = Case.resolve(Request.of("cells=16").overriddenBy(changes), Bench.PARTS);
    assertTrue(resumed.warnings().get(0).contains("a.case:1: rho0 has no effect"));
  }

  @Test
  void anEmptyCaseFileIsNotTakenForTheDefaultCase() throws IOException {
    Files.writeString(folder.resolve("a.case"), "\n");
    String message = assertThrows(InputException.class, () -> values("a.case")).getMessage();
    assertTrue(message.contains("is empty"), message);
  }

  @Test
  @Timeout(60)
  void damagedCaseFilesGiveASchemeOrOneLine() throws IOException {
    String sample =
        "cells = 12\ndomain = -pi,2*pi\ncuts = 2:0.1,4:1/3 # c\ndt = 1e-3\ndegree = 1\nflux = \"biased\"\n";
    String noise = "=#\"',:-./e0 \n\t\\\0é";
    Random random = new Random(16);
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(sample);
      for (int k = random.nextInt(3); k >= 0; k--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), "" + noise.charAt(random.nextInt(noise.length())));
      }
      Path file = Files.writeString(folder.resolve("fuzz.case"), text);
      try {
        assertTrue(TimeStep.longest(Bench.scheme(file + " stepping=implicit"), 0) > 0);
      } catch (InputException refusal) {
        assertEquals(1, refusal.getMessage().lines().count());
      }
    }
  }
}
