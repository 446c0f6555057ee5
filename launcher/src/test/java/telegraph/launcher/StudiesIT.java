package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that judge a scheme. */
class StudiesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void alternatingFluxesConvergeWithOrderPPlusOne(int degree) {
    List<JsonObject> rows =
        Embedded.run(
                "converge cells=32,64,128 epsilon=0.5 degree="
                    + degree
                    + (degree == 4 ? " dt=2e-5" : ""))
            .succeeded()
            .rows();
    assertTrue(rows.get(0).get("order_rho").isJsonNull());
    assertEquals(degree + 1, rows.get(2).get("order_rho").getAsDouble(), 0.2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epsilon=0.5",
        "epsilon=1e-30",
        "epsilon=0.25 g0=cos(2*x)",
        "model=heat",
        "model=advection velocity=-2",
        "domain=1,1+2*pi"
      })
  void aSmoothFormulaConvergesToItsFourierSolution(String setting) {
    Outcome study = Embedded.run("converge cells=256,512 end=0.1 rho0=exp(sin(x)) " + setting);
    assertEquals(3, study.succeeded().rows().get(1).get("order_rho").getAsDouble(), 0.1);
  }

  @Test
  void noOrderIsGivenAtRoundOff() {
    Outcome study = Embedded.run("converge cells=32,64 degree=8 end=0.001").succeeded();
    assertTrue(study.rows().get(1).get("order_rho").isJsonNull());
  }

  @Test
  void aTimeErrorThatHidesTheOrderIsPointedOut() {
    assertContains(
        Embedded.run("converge cells=16,32 degree=3 tableau=ars111").succeeded().err(),
        "time error");
  }

  @Test
  void rowsKeepTheirOrderAndAFailedCaseSaysWhy() {
    String line = "compare cells=16 cuts=3:1e-12 degree=1,2 stabilization=dod,none,merge";
    List<JsonObject> rows = Embedded.run(line + " threads=2").succeeded().rows();
    List<JsonObject> serial = Embedded.run(line + " threads=1").rows();
    assertEquals(6, rows.size());
    for (int k = 0; k < 6; k++) {
      assertEquals(1 + k / 3, rows.get(k).get("degree").getAsInt());
      assertEquals(k % 3 == 1, rows.get(k).has("error"));
      assertEquals(serial.get(k).get("error_l2_rho"), rows.get(k).get("error_l2_rho"));
    }
    assertContains(rows.get(1).get("error").getAsString(), "small cell");
  }

  @Test
  void theDistanceToTheHeatSchemeFallsToRoundOff() {
    List<JsonObject> rows =
        Embedded.run("asymptotic cells=16 tableau=ars443,ssp2-332 epsilon=1e-2,1e-16,1e-100")
            .succeeded()
            .rows();
    assertEquals(6, rows.size());
    for (JsonObject row : rows) {
      assertEquals(
          row.get("epsilon").getAsDouble() < 1e-10,
          row.get("distance").getAsDouble() <= 1e-13,
          row.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dod,2,",
    "dod,6,",
    "merge,3,",
    "ghost-penalty,3,",
    "dod-classic,0,",
    "dod-classic,1,duality",
    "dod-half,2,duality",
    "none,2,boundedness"
  })
  void verifyFindsWhatASchemeLacks(String stabilization, int degree, String lack) {
    Outcome verdict = Embedded.run("verify stabilization=" + stabilization + " degree=" + degree);
    assertEquals(lack == null ? 0 : 1, verdict.status(), verdict.err());
    assertEquals(lack == null, verdict.json().get("passed").getAsBoolean());
    if (lack != null) {
      assertContains(verdict.err(), "checks failed", lack);
    }
  }

  @Test
  void theSpectrumOfUpwindAdvectionIsKnown() {
    // At degree 0 the eigenvalues lie on a circle of radius 1/Δx that touches the origin.
    Outcome spectrum =
        Embedded.run("spectrum model=advection degree=0 cuts=none domain=0,1 cells=16");
    assertEquals(0, spectrum.number("spectral_abscissa"), 1e-12);
    assertEquals(32, spectrum.number("operator_norm"), 1e-9);
  }

  @Test
  void aWarningGivesATableauTheTypeThatVerifyDoes() {
    String settings = " tableau=ars343 cells=12 degree=0 epsilon=1e-4 end=0";
    assertContains(Embedded.run("verify" + settings).succeeded().out(), "\"ARS\"");
    assertContains(Embedded.run("run" + settings).succeeded().err(), "of type ARS");
  }

  @Test
  void tuneFindsTheAuthorsLambda() {
    assertEquals(0.511, Embedded.run("tune degree=1").number("lambda"), 0.005);
  }

  @Test
  void theExportedOperatorsAreSummationByParts() throws IOException {
    Embedded.run("export cells=12", "out=" + folder).succeeded();
    DMatrixRMaj norm = matrixMarket("M");
    DMatrixRMaj minus = CommonOps_DDRM.mult(norm, matrixMarket("Dminus"), null);
    DMatrixRMaj plus = CommonOps_DDRM.mult(norm, matrixMarket("Dplus"), null);
    assertEquals(2 * Math.PI, CommonOps_DDRM.elementSum(norm), 1e-13);
    assertEquals(norm.numRows + 1, Files.readAllLines(folder.resolve("nodes.csv")).size());
    assertTrue(CommonOps_DDRM.elementMaxAbs(minus) > 1);
    CommonOps_DDRM.addEquals(plus, CommonOps_DDRM.transpose(minus, null));
    assertEquals(0, CommonOps_DDRM.elementMaxAbs(plus), 1e-12);
  }

  @Test
  void theExportedWallFormsCloseSummationByParts() throws IOException {
    Embedded.run("export cells=6 cuts=0:0.01 walls=vacuum absorption=3", "out=" + folder)
        .succeeded();
    DMatrixRMaj central = CommonOps_DDRM.mult(matrixMarket("M"), matrixMarket("Dcentral"), null);
    CommonOps_DDRM.addEquals(central, CommonOps_DDRM.transpose(central, null));
    CommonOps_DDRM.addEquals(central, matrixMarket("Wleft"));
    CommonOps_DDRM.subtractEquals(central, matrixMarket("Wright"));
    assertEquals(0, CommonOps_DDRM.elementMaxAbs(central), 1e-12);
    assertEquals(1, CommonOps_DDRM.elementSum(matrixMarket("Wleft")), 1e-12);
    assertEquals(3 * central.numRows, CommonOps_DDRM.trace(matrixMarket("absorption")), 1e-12);
    Embedded.run("export cells=12", "out=" + folder).succeeded();
    assertFalse(Files.exists(folder.resolve("Wleft.mtx")));
  }

  private DMatrixRMaj matrixMarket(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve(name + ".mtx")).stream()
            .filter(line -> !line.startsWith("%"))
            .map(line -> line.split(" "))
            .toList();
    DMatrixRMaj matrix =
        new DMatrixRMaj(Integer.parseInt(lines.get(0)[0]), Integer.parseInt(lines.get(0)[1]));
    assertEquals(Integer.parseInt(lines.get(0)[2]), lines.size() - 1);
    for (String[] entry : lines.subList(1, lines.size())) {
      matrix.add(
          Integer.parseInt(entry[0]) - 1,
          Integer.parseInt(entry[1]) - 1,
          Double.parseDouble(entry[2]));
    }
    return matrix;
  }
}
