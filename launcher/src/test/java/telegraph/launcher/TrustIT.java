package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user sees of a result's accuracy. */
class TrustIT {
  private static final String FOIL =
      " model=slab epsilon=1 domain=0,10 interfaces=5.01,5.11 absorption=115*(x>5.01)*(x<5.11) scattering=0 left=1 right=vacuum end=steady ordinates=8";

  @TempDir Path folder;

  static Stream<Path> shippedCases() throws IOException {
    try (Stream<Path> files = Files.walk(Installation.HOME.resolve("config"))) {
      return files
          .filter(file -> file.toString().matches(".*(?<!framework)\\.properties"))
          .toList()
          .stream();
    }
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("shippedCases")
  void whatShipsIsResolvedWithoutAWarning(Path file) {
    Outcome outcome = Embedded.run("run", file.toString()).succeeded();
    assertTrue(outcome.json().get("resolved").getAsBoolean(), outcome.err());
    assertEquals(
        List.of(),
        outcome
            .err()
            .lines()
            .filter(
                line ->
                    line.matches(
                        "warning: (?!snapshots has no effect without out|no error is reported).*"))
            .toList());
  }

  @Test
  void aSavedRunHoldsWhatTheToleranceChose() {
    double current =
        Embedded.run("run" + FOIL + " tolerance=1e-6 out=" + folder).number("current_right");
    assertEquals(
        current, Embedded.run("run " + folder.resolve("case.properties")).number("current_right"));
  }

  @Test
  void convergeShowsNoReadingOfAFoilThatItNeverDivided() {
    Outcome study = Embedded.run("converge" + FOIL + " cells=16,32,64").succeeded();
    assertTrue(
        study.rows().stream().skip(1).allMatch(row -> row.get("current_right").isJsonNull()));
    assertContains(study.err(), "thinner than a cell", "tolerance");
  }

  @Test
  void aToleranceOutOfReachPrintsTheBestAndFails() {
    Outcome outcome =
        Embedded.run(
            "run model=heat end=steady inside=polygon(0,0,2,0,2,1,1,1,1,2,0,2) walls=0 source=1 cells=7 tolerance=1e-10 effort=0.01");
    assertEquals(1, outcome.status());
    assertTrue(outcome.json().get("estimated_error").getAsDouble() > 1e-10);
    assertContains(outcome.err(), "round 2: degree=4", "effort");
  }

  @Test
  void theHistoryShowsAPulseAndADoubtOutlivesSaving() throws IOException {
    String pulse =
        "run model=advection domain=0,1 left=exp(-((t-0.3)/0.05)^2) right=vacuum end=2 probe=0.5 out=";
    Embedded.run(pulse + folder.resolve("sound")).succeeded();
    List<String> lines = Files.readAllLines(folder.resolve("sound/history.csv"));
    assertEquals(
        "time,mass,energy,error,scheme,current_left,current_right,absorbed,emitted,probe_rho_1",
        lines.get(0));
    assertEquals(
        1,
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .max()
            .orElseThrow(),
        0.01);
    assertTrue(Files.exists(folder.resolve("sound/readings.png")));
    Embedded.run(pulse + folder.resolve("missed") + " stepping=implicit dt=0.5").succeeded();
    assertContains(
        Embedded.run("run dt=auto end=2.1 from=" + folder.resolve("missed")).err(),
        "not resolved: dt = 0.5 is too long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run end=steady walls=vacuum source=1+t|holds it at its value at t = 0",
        "run materials=CONFIG/shield.csv walls=vacuum end=steady|add epsilon=1",
        "run materials=CONFIG/shield.csv epsilon=1 end=steady|repeat periodically",
        "run scattering=1+(x%2<1) end=0|mod("
      })
  void aLikelySlipDrawsAWarning(String line, String warning) {
    assertContains(Embedded.run(line.replace("CONFIG", "../config")).succeeded().err(), warning);
  }

  @Tag("long")
  @Test
  void theLatexTableFitsAnArticle() throws IOException {
    String table =
        Installation.run(folder, "converge", "end=0.1", "format=latex").succeeded().out();
    String symbols =
        Installation.run(
                folder, "compare", "end=0", "rho0=√2;1", "columns=rho0,mass_final", "format=latex")
            .succeeded()
            .out();
    assertFalse(table.contains("seconds") || table.contains("\\_"), table);
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n"
            + table
            + "\n"
            + symbols
            + "\\end{document}\n");
    assertFalse(
        Installation.finish(
                Installation.program(folder, "pdflatex", "-interaction=nonstopmode", "paper.tex"))
            .succeeded()
            .out()
            .contains("Overfull"));
  }
}
