package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbench around the plane: files, studies and refusals. */
class PlaneIT {
  private static final String DISC = " inside=disc(0,0,1) walls=vacuum ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "epsilon=0.5",
        "model=heat stabilization=merge",
        "model=transport ordinates=2 epsilon=1"
      })
  @Tag("long")
  void aSavedRunStandsAloneAndGoesOnBitForBit(String model) throws IOException {
    Path wing =
        Files.writeString(folder.resolve("wing.wkt"), "POLYGON ((0 0, 0.5 0.1, 0.1 0.4, 0 0))");
    Path table =
        Files.writeString(
            folder.resolve("zones.csv"), "shape,scattering,absorption\nwing.wkt,2,1\n");
    Path rod =
        Files.writeString(folder.resolve("rod.csv"), "x,y\n-0.6,-0.2\n-0.3,-0.2\n-0.4,0.2\n");
    String run =
        "run"
            + DISC
            + model
            + " cells=9 source=t rho0=1+x dt=1e-5 leap=off materials="
            + table
            + " holes="
            + rod;
    Embedded.run(run + " end=2e-4 out=" + folder.resolve("whole")).succeeded();
    double half =
        Embedded.run(run + " end=1e-4 snapshots=2 out=" + folder.resolve("half"))
            .number("energy_final");
    for (Path file : List.of(wing, table, rod)) {
      Files.delete(file);
    }
    Embedded.run("run from=" + folder.resolve("half") + " end=2e-4 out=" + folder.resolve("rest"))
        .succeeded();
    assertEquals(
        -1, Files.mismatch(folder.resolve("whole/state.bin"), folder.resolve("rest/state.bin")));
    assertEquals(
        5, Files.readString(folder.resolve("rest/snapshots.pvd")).split("<DataSet").length - 1);
    assertEquals(
        half, Embedded.run("run " + folder.resolve("half/case.properties")).number("energy_final"));
  }

  @Test
  void aSavedRunOfVersion3GoesOnAsItDid() {
    Outcome later =
        Embedded.run(
            "run from=" + Path.of("src/test/resources/saved-run-v3").toAbsolutePath() + " end=0.2");
    assertEquals(0.0543461514965634, later.number("energy_final"), 1e-12);
  }

  @Test
  @Tag("long")
  void meshioReadsTheShapeAndThePolynomials() {
    Embedded.run(
            "run inside=disc(0,0,1) holes=box(0.1,0.4,-0.2,0.3) cells=11 rho0=x*y g0=y:1 end=0 out="
                + folder)
        .succeeded();
    String program =
        """
        import meshio, numpy as np
        m = meshio.read('solution.vtu')
        x, y = m.points[m.cells[0].data][..., :2].T
        area = (x * np.roll(y, -1, 0) - y * np.roll(x, -1, 0)).sum() / 2
        x, y = m.points[:, :2].T
        rows = np.genfromtxt('solution.csv', delimiter=',', names=True)
        print(area, abs(m.point_data['rho'] - x * y).max(), abs(m.point_data['current'][:, 0] - y).max(), rows['weight'].sum())
        """;
    double[] seen =
        Stream.of(
                Installation.finish(Installation.program(folder, "/usr/bin/python3", "-c", program))
                    .succeeded()
                    .out()
                    .strip()
                    .split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertEquals(Math.PI - 0.15, seen[0], 2e-3, "chords stand for the arcs");
    assertArrayEquals(new double[] {0, 0, Math.PI - 0.15}, Arrays.copyOfRange(seen, 1, 4), 1e-11);
  }

  @Test
  void verifyTellsTheStabilizationsFromNone() {
    List<JsonObject> rows =
        Embedded.run(
                "verify"
                    + DISC
                    + "cells=12 stabilization=dod,merge,ghost-penalty,redistribution,none")
            .rows();
    assertEquals(
        List.of("null", "null", "null", "null", "\"boundedness\""),
        rows.stream().map(row -> row.get("failed_checks").toString()).toList());
  }

  @Test
  void verifyFindsNoFalseNullModeBesideAnInterfaceOnGridLines() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("core.csv"), "shape,scattering,absorption\n\"box(1,3,1,3)\",1e6,0\n");
    JsonObject check =
        Embedded.run("verify model=heat domain=0,4,0,4 cells=8 walls=0", "materials=" + table)
            .rows()
            .stream()
            .filter(row -> row.get("check").getAsString().equals("null-modes"))
            .findFirst()
            .orElseThrow();
    assertTrue(check.get("passed").getAsBoolean(), check.toString());
  }

  /** A material smaller than a cell in a corner, and a random disc of another. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "telegraph epsilon=1",
        "telegraph epsilon=0.01",
        "heat",
        "advection",
        "transport ordinates=4 epsilon=1"
      })
  void theAutomaticStepIsSomewhatBelowTheLimitThatCflFinds(String model) throws IOException {
    Random random = new Random(model.hashCode());
    for (int k = 0; k < 3; k++) {
      Path table =
          Files.writeString(
              folder.resolve("discs.csv"),
              String.format(
                  Locale.ROOT,
                  "shape,scattering,absorption\n\"disc(0,0,%f)\",1,0\n\"disc(%f,%f,0.8)\",3,0\n",
                  random.nextDouble(0.1, 0.5),
                  random.nextDouble(1, 3),
                  random.nextDouble(1, 3)));
      Outcome cfl =
          Embedded.run(
              "cfl domain=0,3,0,3 cells=3 degree=1 model=" + model,
              "walls=" + (model.equals("advection") ? "vacuum" : "reflecting"),
              "materials=" + table);
      double share = cfl.number("auto_dt") / cfl.number("stable_dt");
      assertTrue(0.4 < share && share < 1, share + " for " + Files.readString(table));
    }
  }

  @Test
  void theSpectrumOfHeatInADiscStartsAtBesselsZero() {
    Outcome spectrum = Embedded.run("spectrum" + DISC + "model=heat cells=4 degree=3");
    assertEquals(-Math.pow(2.404825557695773, 2), spectrum.number("spectral_abscissa"), 2e-3);
  }

  @Test
  @Tag("long")
  void cflAndTheSpectrumAgreeOnTheLimit() {
    String words = DISC + "epsilon=1 cells=4 degree=1";
    Outcome limits = Embedded.run("cfl" + words);
    double limit = limits.number("stable_dt");
    assertTrue(limits.number("auto_dt") < limit);
    assertTrue(
        Embedded.run("spectrum" + words + " dt=" + 0.99 * limit)
            .json()
            .get("stable")
            .getAsBoolean());
    assertFalse(
        Embedded.run("spectrum" + words + " dt=" + 1.02 * limit)
            .json()
            .get("stable")
            .getAsBoolean());
  }

  @Test
  void convergeFindsTheOrderWithoutAnExactSolution() {
    List<JsonObject> rows =
        Embedded.run(
                "converge" + DISC + "model=heat end=steady source=1 scattering=1+x^2 cells=6,12,24")
            .succeeded()
            .rows();
    assertEquals(3, rows.get(2).get("order_rho").getAsDouble(), 0.3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"telegraph", "transport ordinates=2"})
  void theDistanceToTheDiffusionLimitFallsWithEpsilonAtACurvedWall(String model) {
    List<JsonObject> rows =
        Embedded.run(
                "asymptotic"
                    + DISC
                    + "cells=6 rho0=1-x^2-y^2 end=0.02 epsilon=1e-4,1e-8 model="
                    + model)
            .succeeded()
            .rows();
    assertEquals(
        1e-4,
        rows.get(1).get("distance").getAsDouble() / rows.get(0).get("distance").getAsDouble(),
        1e-5);
  }

  @Test
  @Tag("long")
  void theExportedDerivativeDifferentiates() {
    Embedded.run("export" + DISC + "cells=7 out=" + folder).succeeded();
    String program =
        """
        import numpy as np, scipy.io
        t = np.loadtxt('basis.csv', delimiter=',', skiprows=1)
        def project(f):
            u = np.zeros((int(t[-1, 0]) + 1, 6))
            np.add.at(u, t[:, 0].astype(int), (t[:, 3] * f)[:, None] * t[:, 4:])
            return u.ravel()
        print(abs(scipy.io.mmread('Dyplus.mtx') @ project(t[:, 1] * t[:, 2]) - project(t[:, 1])).max())
        """;
    assertEquals(
        0,
        Double.parseDouble(
            Installation.finish(Installation.program(folder, "/usr/bin/python3", "-c", program))
                .succeeded()
                .out()),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run inside=polygon(0,0,1,1,1,0,0,1)|0.5",
        "run holes=disc(0,0,-1)|positive radius",
        "run domain=0,1,0,1 holes=disc(0,0,5)|nothing is left",
        "run holes=disc(0,0,1) probe=0:0|lies in a solid",
        "run domain=0,1,0,1 top=vacuum|needs the other",
        "run domain=0,1,0,1 cells=5000|limit of 16 million",
        "run domain=0,1,0,1 cells=4000 model=transport ordinates=32|would fit",
        "run inside=disc(0,0,1) stabilization=dod-classic|serves only the line",
        "run inside=disc(0,0,1) cells=8 model=heat source=1 end=steady|not unique",
        "spectrum inside=disc(0,0,1)|try cells="
      })
  void badInputGetsOneLine(String line, String cause) {
    Embedded.run(line).failed(2, cause);
  }

  @Test
  void aShapeWithoutEffectAndAThinNeckDrawWarnings() {
    assertContains(
        Embedded.run("run domain=0,1,0,1 cells=4 holes=disc(5,5,1) end=0").succeeded().err(),
        "has no effect");
    assertContains(
        Embedded.run(
                "run inside=disc(0,0,1) holes=disc(0,0,0.98) cells=8 epsilon=1 rho0=x end=0.01")
            .succeeded()
            .err(),
        "shortens the step");
  }
}
