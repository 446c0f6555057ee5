package telegraph.internal.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.InputException;
import telegraph.internal.report.Row;
import telegraph.internal.report.Table;
import telegraph.internal.solver.Simulation;
import telegraph.internal.solver.Summary;
import telegraph.internal.view.HeatUnits;

class ConductionFilesTest {
  private static final String SQUARE =
      "conductivity=2 domain=0,1,0,1 left=10 right=0 cells=2 check=off ";

  @TempDir Path folder;

  private Path save(Simulation run) {
    Path out = folder.resolve("out");
    RunFiles.write(out, run, List.of(), Conductors.QUIET);
    return out;
  }

  @Test
  void aWallIsReadInItsOwnTermsAndGoesOnInTime() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("wall.csv"), "thickness,k,capacity\n0.1,0.5,1e6\n0.2,0.1,1e5\n");
    Simulation steady = Conductors.run("materials=" + table + " left=film(10,20) right=film(5,-5)");
    Row inner =
        Table.ofParts(new Row().withAll(Summary.of(steady)), "wall").orElseThrow().rows().get(0);
    // The resistances add up to 2.5.
    assertEquals(-10, inner.number("outflow"), 1e-10);
    assertEquals(19, inner.number("min_temperature"), 1e-10);

    Path out = save(steady);
    String page = Files.readString(out.resolve("index.html"));
    assertTrue(
        page.indexOf("heat flow [W/m²]") > 0
            && page.indexOf("heat flow [W/m²]") < page.indexOf("Readings"));
    assertFalse(page.contains("scattering"));
    assertTrue(Files.readString(out.resolve("solution.svg")).contains("k = 0.5"));
    assertEquals(
        10,
        Double.parseDouble(Files.readAllLines(out.resolve("solution.csv")).get(1).split(",")[4]),
        1e-9);

    Simulation later = Conductors.run("from=" + out + " end=1e8 right=film(5,-30)");
    assertEquals(20, (Double) Summary.of(later).get("outflow_right"), 0.02);
  }

  @Test
  void aRefinedRunListsItsRoundsAndRerunsToTheSameBits() throws IOException {
    Simulation refined =
        Conductors.run(
            "conductivity=1 domain=0,1,0,1 bottom=100 right=film(5,0) tolerance=1e-2 view=0.5,2,0,0.25");
    Path out = save(refined);
    List<String> history = Files.readAllLines(out.resolve("history.csv"));
    assertTrue(history.get(0).startsWith("round,degree,unknowns,estimated_error,heat,outflow"));
    assertEquals(refined.verdict().estimate().orElseThrow().rounds().size() + 1, history.size());
    assertTrue(
        Files.readString(out.resolve("solution.vtu"), StandardCharsets.ISO_8859_1)
            .contains("Name=\"heat_flux\""));
    assertTrue(Files.readString(out.resolve("result.json")).contains("\"format_version\": 4"));
    assertFalse(Files.readString(out.resolve("case.properties")).contains("view"));
    assertArrayEquals(
        refined.state().values(),
        Conductors.run(out.resolve("case.properties").toString()).state().values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2|planar|W/m²",
        "1,2|axisymmetric|W/m",
        "1,2|spherical|W",
        "1,2,0,1|planar|W/m",
        "1,2,0,1|axisymmetric|W"
      })
  void aFlowHasTheUnitOfItsGeometry(String domain, String geometry, String unit) {
    Simulation run =
        Conductors.run(
            "conductivity=1 left=1 right=0 cells=2 check=off domain="
                + domain
                + " geometry="
                + geometry);
    assertEquals(unit, HeatUnits.of(run).orElseThrow().flow());
  }

  @Test
  void aViewIsCutDownToTheDomain() {
    assertArrayEquals(
        new double[] {0.5, 1, 0, 0.25},
        Conductors.run(SQUARE + "view=1/2,9,-1,0.25").settings().view().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "view=0,1|four numbers",
        "view=1,0,0,1|x0 < x1",
        "view=2,3,0,1|outside the domain",
        "view=0,1e-14,0,1|too small",
        "view=0,1,0,1 domain=0,1|on a line"
      })
  void aBadViewIsRefused(String words, String cause) {
    String message =
        assertThrows(InputException.class, () -> Conductors.run(SQUARE + words)).getMessage();
    assertTrue(message.startsWith("view: ") && message.contains(cause), message);
  }
}
