package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code run}: its results, its warnings and its refusals. */
class RunIT {
  @TempDir Path folder;

  @Test
  void theDefaultCaseRunsFromServices() {
    Outcome run = Embedded.run("run");
    assertEquals("", run.err());
    assertEquals((64 + 5) * 3 * 2, run.number("unknowns"));
    // An eighth of the reference error on 32 cells, as the order is 3.
    assertEquals(1.81468e-5 / 8, run.number("error_l2_rho"), 2e-7);
    assertEquals(run.number("mass_initial"), run.number("mass_final"), 1e-13);
    assertTrue(run.number("energy_final") < run.number("energy_initial"));
  }

  @Test
  void aValueThatDoesNotExistIsNull() {
    assertTrue(Embedded.run("run model=heat").json().get("error_l2_g").isJsonNull());
    Outcome rough = Embedded.run("run rho0=step(x) g0=0").succeeded();
    assertTrue(rough.json().get("error_l2_rho").isJsonNull());
    assertContains(rough.err(), "no error is reported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run stabilization=dod-half            | not SBP
      run tableau=ars343 epsilon=1e-4 cells=16 | not GSA
      """)
  void aDoubtfulSchemeRunsWithAWarning(String line, String warning) {
    assertContains(Embedded.run(line + " end=0.01").succeeded().err(), "warning:", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rnu                             | run
      run epsilom=0.1                 | epsilon
      run stabilization=ghost         | ghost-penalty
      run epsilon=0,5                 | comma
      run epsilon=nan                 | epsilon
      run degree=11                   | 10
      run degree=0 basis=gauss-lobatto | degree
      run cuts=3:0.9,4:0.1            | adjacent
      run cuts=64:0.1                 | 64
      run stabilization=none cuts=3:1e-12 | small cell
      run tableau=ars343 epsilon=1e-12 | ars343
      run rho0=1/(x-x)                | rho0
      run rho0=System.exit(0)         | rho0
      run missing.properties          | missing.properties
      run from=nowhere                | nowhere
      advance 1                       | shell
      """)
  void badInputGetsOneLineThatNamesTheCause(String line, String cause) {
    Embedded.run(line).failed(2, cause);
  }

  @Test
  void aBlowUpPrintsNoResultAndLeavesEarlierFiles() throws IOException {
    Embedded.run("run cells=16", "out=" + folder).succeeded();
    String earlier = Files.readString(folder.resolve("result.json"));
    Embedded.run("run dt=0.01", "out=" + folder)
        .failed(1, "blew up at t = ", "step", "a stable dt is");
    assertEquals(earlier, Files.readString(folder.resolve("result.json")));
  }

  @Test
  void theSlipInBpr353IsRefusedByItsPlace() throws IOException {
    String typed = Files.readString(Installation.HOME.resolve("config/bpr353.tableau"));
    Path file = Files.writeString(folder.resolve("bpr.tableau"), typed);
    assertEquals(
        Embedded.run("run tableau=bpr353").number("error_l2_rho"),
        Embedded.run("run tableau=file", "tableau-file=" + file).number("error_l2_rho"));
    Files.writeString(file, typed.replace("3/4  0  0\n----", "3/5  0  0\n----"));
    Embedded.run("run tableau=file", "tableau-file=" + file).failed(2, "bpr.tableau:9", "row 5");
  }
}
