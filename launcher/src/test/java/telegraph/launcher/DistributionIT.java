package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The unpacked archive as a whole process. Other tests run shell, script and scaffold from it. */
class DistributionIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run        | cells=16                 | solution.csv history.csv solution.svg solution.png result.json case.properties
      compare    | cells=16 degree=1,2      | compare.csv compare.png
      converge   | cells=16,32              | converge.csv converge.svg converge-work.svg
      asymptotic | cells=16 epsilon=0.1,0.01 | asymptotic.csv asymptotic.png
      condition  | cells=16                 | condition.csv
      verify     | cells=16                 | verify.csv
      spectrum   | cells=16                 | spectrum.csv spectrum.png
      cfl        | cells=12 degree=1        | cfl.csv
      tune       | degree=0                 | tune.csv
      export     | cells=16                 | M.mtx Dminus.mtx Dplus.mtx Dcentral.mtx nodes.csv
      """)
  @Tag("long")
  void eachCommandWritesItsFiles(String command, String settings, String files) throws IOException {
    Outcome outcome =
        Embedded.run(
            (command + " " + settings).strip(),
            "--out=" + folder.resolve("out"),
            "--format",
            "json");
    assertFalse(outcome.succeeded().json().isEmpty());

    for (String file : files.split(" ")) {
      assertTrue(Files.size(folder.resolve("out").resolve(file)) > 0, file);
    }
  }

  @Test
  @Tag("long")
  void thePaperIsReproducedOnOneSelfContainedPage() throws IOException {
    Outcome outcome = Embedded.run("reproduce", "out=" + folder.resolve("paper")).succeeded();
    assertEquals("", outcome.err());
    assertTrue(outcome.json().get("passed").getAsBoolean());
    assertEquals(6, outcome.rows().size());
    String page = Files.readString(folder.resolve("paper/index.html"));
    assertContains(page, "7.9578e11", "2π");
    assertFalse(Pattern.compile("src=\"(?!data:)").matcher(page).find());
  }

  @Test
  void helpListAndVersionAnswer() {
    assertContains(Installation.run(folder, "--help").succeeded().out(), "converge", "--bundles");
    assertContains(Embedded.run("help validate").succeeded().out(), "Reed", "config/published");
    assertContains(Embedded.run("help materials").succeeded().out(), "absorption");
    assertContains(Embedded.run("help settings").succeeded().out(), "lambda", "tableau-file");
    assertEquals(
        Installation.NAME.replace('-', ' ') + "\n", Installation.run(folder, "--version").out());
    assertEquals(13 + 3 + 1, Embedded.run("list tableau").rows().size());
  }

  @Test
  void theZipHoldsBothStartScripts() throws IOException {
    try (ZipFile zip =
        new ZipFile(Installation.TARGET.resolve(Installation.NAME + ".zip").toFile())) {
      for (String file :
          List.of("bin/telegraph", "bin/telegraph.cmd", "bundles/telegraph-api.jar", "README.md")) {
        assertNotNull(zip.getEntry(Installation.NAME + "/" + file), file);
      }
    }
  }

  @Test
  @Tag("long")
  void outputIsTheSameInATurkishLocale() {
    String[] words = {"run", "Stepping=IMPLICIT", "cells=16", "format=csv"};

    assertEquals(
        untimed(Installation.run(folder, words)),
        untimed(withOptions("-Duser.language=tr -Duser.country=TR", words)));
  }

  @Test
  @Tag("long")
  void aLongRunTakesTheVectorKernelWithoutAWordFromTheJvm() {
    Outcome run =
        Installation.run(
            folder, "run", "cells=16384", "leap=off", "end=1e-3", "steps=3000", "format=json");
    assertEquals("", run.succeeded().err());
    assertEquals("vector", run.json().get("kernel").getAsString());
  }

  @Test
  @Tag("long")
  void withoutAFontTheDataAreStillWritten() throws IOException {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    ProcessBuilder builder = Installation.telegraph(folder, "run", "cells=16", "out=data");
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    assertContains(Installation.finish(builder).succeeded().err(), "warning:", "no font");
    assertTrue(Files.exists(folder.resolve("data/solution.csv")));
    assertFalse(Files.exists(folder.resolve("data/solution.png")));
  }

  @Test
  @Tag("long")
  void everyLimitIsRefusedUnderASmallHeap() throws IOException {
    Files.writeString(folder.resolve("large.txt"), "#".repeat(1_100_000));
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
      sparse.setLength(270_000_000);
    }
    String list =
        IntStream.rangeClosed(1, 101).mapToObj(Integer::toString).collect(Collectors.joining(","));
    Map<String, String> refusals = new LinkedHashMap<>();
    refusals.put("run cells=10000001", "10000000");
    refusals.put("run cells=5000000", "heap");
    refusals.put("run cells=900000 mesh=random-cuts cut-count=200000", "heap");
    refusals.put("run steps=10000000001", "steps");
    refusals.put("run dt=1e-11", "1e10");
    refusals.put("compare cells=" + list + " end=" + list, "10000");
    refusals.put("spectrum cells=1000", "4000");
    refusals.put("run large.txt", "1 MB");
    refusals.put("script large.txt", "1 MB");
    refusals.put("run initial-file=large.csv", "256 MB");
    refusals.put("run 'rho0=" + "x+".repeat(5000) + "x'", "10000");
    refusals.put("run 'rho0=" + "(".repeat(201) + "x" + ")".repeat(201) + "'", "200");
    ProcessBuilder builder = Installation.telegraph(folder, "shell");
    builder.environment().put("TELEGRAPH_OPTS", "-Xmx64m -XX:+ExitOnOutOfMemoryError");
    try (Dialogue shell = new Dialogue(builder)) {
      refusals.forEach(
          (line, cause) -> {
            String answer = shell.ask(line);
            assertContains(answer, "error:", cause);
            assertEquals(1, answer.lines().count(), answer);
          });
    }
  }

  private Outcome withOptions(String options, String... words) {
    ProcessBuilder builder = Installation.telegraph(folder, words);
    builder.environment().put("TELEGRAPH_OPTS", options);
    return Installation.finish(builder);
  }

  /** The header and the cells of a run's CSV, but for the seconds that it took. */
  private static List<String> untimed(Outcome run) {
    List<String> lines = run.succeeded().out().lines().toList();
    String[] keys = lines.get(0).split(",", -1);
    String[] cells = lines.get(1).split(",", -1);
    assertEquals(keys.length, cells.length, run.out());
    return IntStream.range(0, keys.length)
        .mapToObj(k -> keys[k].endsWith("_seconds") ? keys[k] : keys[k] + "=" + cells[k])
        .toList();
  }
}
