package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists for every analysis, refinement of anything, and what a study plots and prints. */
class SweepsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"cfl,stable_dt", "spectrum,operator_norm", "condition,condition"})
  void aRowOfASweepIsTheSingleCase(String command, String result) {
    String line = command + " cells=6 cuts=3:0.01 degree=";
    List<JsonObject> rows = Embedded.run(line + "0,1,11").succeeded().rows();
    JsonObject single = Embedded.run(line + "1").succeeded().json();
    assertEquals(single.get(result), rows.get(1).get(result));
    assertEquals(0.01, rows.get(1).get("smallest_fraction").getAsDouble());
    assertFalse(single.has("smallest_fraction"));
    assertContains(rows.get(2).get("error").getAsString(), "degree");
  }

  @Test
  void aSweepOfVerifyFailsIfAnyCaseDoes() {
    Outcome sweep = Embedded.run("verify cells=16 stabilization=dod,dod-classic");
    assertEquals(1, sweep.status());
    assertFalse(sweep.json().get("passed").getAsBoolean());
    assertTrue(sweep.rows().get(0).get("passed").getAsBoolean());
    assertEquals("duality", sweep.rows().get(1).get("failed_checks").getAsString());
    assertEquals(1, Embedded.run("verify cells=16 degree=1,11").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tableau=ars222 steps=20,40,80 | 2",
        "tableau=ars443 steps=80,50,20 | 3",
        "tableau=ars111 dt=0.03,0.02,0.004 | 1"
      })
  void refiningTimeFindsTheTableausOrderBeneathTheSpatialError(String settings, int order) {
    List<JsonObject> rows =
        Embedded.run("converge cells=16 degree=1 stepping=implicit " + settings).succeeded().rows();
    assertTrue(rows.get(1).get("order_rho").isJsonNull());
    assertEquals(order, rows.get(2).get("order_rho").getAsDouble(), 0.05);
    assertEquals(order, rows.get(2).get("order_g").getAsDouble(), 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"32,64,128", "32,48,128", "32,96,128"})
  void withoutAnExactSolutionDifferencesGiveTheOrder(String cells) {
    List<JsonObject> rows =
        Embedded.run(
                "converge epsilon=1e-3 rho0=abs(x) end=0.5 cuts=none degree=1,2 cells=" + cells)
            .succeeded()
            .rows();
    assertTrue(rows.get(2).get("error_l2_rho").isJsonNull());
    assertEquals(2, rows.get(2).get("order_rho").getAsDouble(), 0.1);
    assertEquals(3, rows.get(5).get("order_rho").getAsDouble(), 0.1);
  }

  @Test
  void aStudyPlotsAgainstWhatVariesAndStatesItsSettings() throws Exception {
    Embedded.run(
            "cfl cells=6 degree=0 epsilon=0.25 cuts=3:1e-4;3:-0.01 stabilization=dod,none",
            "out=" + folder)
        .succeeded();
    assertContains(
        figure("cfl"),
        "size α of the smallest piece",
        "largest stable step",
        "no stabilization",
        "ε\u00a0=\u00a00.25");
  }

  @Test
  void aPlotOfNumbersThatNoCaseHasLosesNothing() throws Exception {
    String line = "compare model=heat cells=16 degree=0,1 plot-x=solve_seconds plot-y=error_l2_g";
    assertContains(Embedded.run(line, "out=" + folder).succeeded().err(), "error_l2_g");
    assertContains(figure("compare"), "seconds", "L² error of ρ");
  }

  @Test
  void aBadNameForAnAxisIsRefusedBeforeTheWork() {
    Embedded.run("compare steps=9e9,1e10 leap=off plot-y=eror_l2_rho", "out=" + folder)
        .failed(2, "plot-y", "did you mean 'error_l2_rho'");
    Embedded.run("cfl degree=0,1 plot-x=flux", "out=" + folder).failed(2, "plot-x", "numeric");
  }

  /** The names are checked before there are results, so each study has a list of its own. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare",
        "converge steps=20,40,80",
        "asymptotic",
        "cfl",
        "spectrum dt=0.001",
        "condition",
        "verify",
        "verify model=slab walls=1"
      })
  void everyNumberInARowCanBePlotted(String command) {
    String line = command + " cells=6 cuts=3:0.1 end=0.01 epsilon=0.5 degree=0,1";
    List<JsonObject> rows = Embedded.run(line).succeeded().rows();
    String numbers =
        rows.get(rows.size() - 1).entrySet().stream()
            .filter(entry -> entry.getValue().isJsonPrimitive())
            .filter(entry -> entry.getValue().getAsJsonPrimitive().isNumber())
            .map(entry -> entry.getKey())
            .collect(Collectors.joining(","));
    assertFalse(Embedded.run(line + " plot-y=" + numbers).succeeded().err().contains("no case"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run cells=16", "list flux", "verify cells=16", "help run"})
  void everyKindOfResultIsSetAsATable(String line) {
    assertContains(Embedded.run(line, "format=latex").succeeded().out(), "\\toprule", " \\\\\n");
    assertContains(Embedded.run(line, "format=markdown").succeeded().out(), "|\n| --- |");
  }

  @Test
  void helpAndHintsKeepToThePoint() {
    String help = Embedded.run("help converge", "format=text").succeeded().out();
    assertTrue(help.lines().count() < 30, help);
    assertContains(help, "plot-x", "example: converge");
    Embedded.run("tune degree=1,2").failed(2, "is a list");
    Embedded.run("run epsilon=0,1").failed(2, "decimal point");
    Embedded.run("run nowhere.properties").failed(2, "case file", "missing");
  }

  private String figure(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(name + ".svg").toFile())
        .getDocumentElement()
        .getTextContent();
  }
}
