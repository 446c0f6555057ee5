package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analyses with walls, materials, sources, ordinates and steady states. */
class ProblemStudiesIT {
  private static final String SLAB =
      " domain=0,1 cells=6 cuts=0:1e-30 interfaces=0.501 scattering=1+4*step(x-0.501) absorption=x"
          + " source=1+x left=1+v right=reflecting ";

  @Test
  void verifyPassesForEveryModelAndStabilization() {
    List<JsonObject> rows =
        Embedded.run(
                "verify"
                    + SLAB
                    + "model=slab,telegraph,heat,advection stabilization=dod,merge,ghost-penalty")
            .succeeded()
            .rows();
    assertEquals(12, rows.size());
    rows.forEach(
        row -> assertTrue(number(row, "mass_balance") + number(row, "wall_trace") < 1e-13));
    assertEquals(7, number(rows.get(0), "velocities_degree")); // four Gauss points on each side
  }

  @Test
  void verifyPassesOnWhatCostsTheOrderOrTheStep() {
    assertContains(
        Embedded.run("verify walls=vacuum interfaces=0.01,0.011 scattering=1+step(x-1)")
            .succeeded()
            .err(),
        "jumps at x = 1",
        "thin foil");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model=slab end=steady", "model=slab end=0.01", "end=steady"})
  void theDistanceToTheLimitFallsWithEpsilonToRoundOff(String settings) {
    List<JsonObject> rows =
        Embedded.run("asymptotic" + SLAB + settings + " epsilon=1e-5,1e-9,1e-30")
            .succeeded()
            .rows();
    assertEquals(1e4, number(rows.get(0), "distance") / number(rows.get(1), "distance"), 100);
    assertEquals(0, number(rows.get(2), "distance"), 1e-13);
  }

  @Test
  void theKineticMatrixIsConditionedLikeItsRelaxation() {
    // The constants keep their size, and g relaxes at the rate 1/ε².
    JsonObject stiff =
        Embedded.run("condition cells=12 dt=1e-3 epsilon=1,1e-7").succeeded().rows().get(1);
    assertEquals("telegraph", stiff.get("matrix").getAsString());
    assertEquals(1e11, number(stiff, "condition"), 1e7);
    Outcome single = Embedded.run("condition cells=12 epsilon=1e-7");
    assertEquals(
        Embedded.run("condition cells=12").number("condition"), single.number("condition"));
    assertEquals("heat", single.json().get("matrix").getAsString());
    assertContains(single.err(), "list epsilon");
  }

  @ParameterizedTest
  @CsvSource({
    "condition,condition",
    "cfl,stable_dt",
    "spectrum,operator_norm",
    "spectrum dt=1e-3,spectral_radius"
  })
  void twoStreamsAreTheTelegraphEquation(String command, String result) {
    List<JsonObject> rows =
        Embedded.run(command + SLAB + "velocities=two-stream model=slab,telegraph")
            .succeeded()
            .rows();
    assertEquals(
        1,
        number(rows.get(0), result) / number(rows.get(1), result),
        command.equals("cfl") ? 0.005 : 1e-7);
  }

  @Test
  void aVoidAddsNoModeThatNeverDecays() {
    Outcome spectrum =
        Embedded.run("spectrum model=slab ordinates=4 cells=4 degree=1 walls=vacuum scattering=0");
    assertTrue(spectrum.number("spectral_abscissa") < -1);
    assertEquals(4 * 2 * 4, spectrum.rows().size());
  }

  /** The mode of wave number k = 1 decays slowest, and in the limit as exp(−⟨v²⟩k²t). */
  @ParameterizedTest
  @ValueSource(strings = {"dt=1e-3", "dt=0.01 stepping=implicit"})
  void theSlowestModeOfAStiffStepIsThatOfDiffusion(String settings) {
    Outcome step =
        Embedded.run(
            "spectrum model=slab ordinates=4 epsilon=1e-20 walls=vacuum domain=0,pi cells=8 "
                + settings);
    assertEquals(-1.0 / 3, Math.log(step.number("spectral_radius")) / step.number("dt"), 1e-4);
    assertTrue(step.json().get("stable").getAsBoolean());
  }

  @Test
  void aStepIsStableUpToTheLimitThatCflFinds() {
    double limit = Embedded.run("cfl model=slab ordinates=4" + SLAB).number("stable_dt");
    List<JsonObject> rows =
        Embedded.run(
                "spectrum model=slab ordinates=4"
                    + SLAB
                    + "dt="
                    + 0.99 * limit
                    + ","
                    + 1.01 * limit)
            .succeeded()
            .rows();
    assertTrue(rows.get(0).get("stable").getAsBoolean());
    assertFalse(rows.get(1).get("stable").getAsBoolean());
  }

  /** Upwind Euler steps are stable up to Δt = Δx, and multiply the shortest wave by 1 − 2Δt/Δx. */
  @Test
  void upwindStepsHaveTheirKnownLimitWhateverTheEigenvaluesSay() {
    String upwind = " model=advection degree=0 cuts=none domain=0,64 tableau=ars111";
    assertEquals(2, Embedded.run("spectrum dt=1.5" + upwind).number("spectral_radius"), 1e-12);
    Outcome open = Embedded.run("spectrum dt=1.5 walls=0" + upwind);
    assertEquals(0.5, open.number("spectral_radius"), 1e-12);
    assertFalse(open.json().get("stable").getAsBoolean());
    assertEquals(1, Embedded.run("cfl walls=0" + upwind).number("stable_dt"), 0.05);
  }

  @Test
  void aSteadyStateConvergesByDifferencesInCellsAndInOrdinates() {
    String line = "converge end=steady epsilon=1 domain=0,1 absorption=1 left=1 right=vacuum ";
    assertEquals(
        3,
        number(Embedded.run(line + "cells=16,32,64").succeeded().rows().get(2), "order_rho"),
        0.1);
    List<JsonObject> rows =
        Embedded.run(line + "model=slab cells=16 ordinates=4,8,16").succeeded().rows();
    assertTrue(number(rows.get(2), "order_rho") > 1);
    Embedded.run(line + "steps=10,20,40").failed(2, "takes no steps");
  }

  @Test
  @Tag("long")
  void tuneTriesSmallCellsAtWallsAndInterfacesToo() {
    String line = "tune degree=1 stabilization=dod-classic ";
    assertTrue(
        Embedded.run(line + "walls=vacuum interfaces=1").number("operator_norm")
            > Embedded.run(line.strip()).number("operator_norm"));
  }

  @Test
  void aCaseWithoutMeaningOrTooLargeIsRefused() {
    Embedded.run("asymptotic scattering=0").failed(2, "a void has no diffusion limit");
    Embedded.run("cfl model=slab ordinates=256 cells=1000")
        .failed(2, "ordinates", "771000 unknowns");
  }

  private static double number(JsonObject row, String key) {
    return row.get(key).getAsDouble();
  }
}
