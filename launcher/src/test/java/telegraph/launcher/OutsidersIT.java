package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import outsider.Compass;
import outsider.Flawed;
import outsider.Namesake;

/** Outsiders' parts among walls, sources and ordinates: used if sound, and named if not. */
class OutsidersIT {
  private static Container container;

  @BeforeAll
  static void deploy(@TempDir Path jars) throws Exception {
    new OutsideBundle("namesake", Namesake.class).writeTo(jars.resolve("namesake.jar"));
    new OutsideBundle("compass", Compass.class).writeTo(jars.resolve("compass.jar"));
    new OutsideBundle("flawed", Flawed.class).writeTo(jars.resolve("flawed.jar"));
    container = Container.start(Installation.HOME, false);
    new DeployFolder(jars, container).installAll();
  }

  @AfterAll
  static void stop() {
    container.close();
  }

  @Test
  void aPartKeepsSettingsWhoseNamesTheCoreTookLater(@TempDir Path saved) {
    String own = " flux=namesake left=0.25 source=0.25,0.125 end=0.1 ordinates=";
    double expected = run("run flux=alternating cells=16 end=0.1").number("error_l2_rho");
    assertEquals(expected, run("run cells=16" + own + "3", "out=" + saved).number("error_l2_rho"));
    assertEquals(
        run("run flux=alternating cells=16 end=0.2").number("error_l2_rho"),
        run("run end=0.2", "from=" + saved).number("error_l2_rho"),
        1e-6);
    List<JsonObject> rows = run("converge" + own + "3,1").succeeded().rows();
    assertEquals(8, rows.size());
    assertEquals(expected, rows.get(0).get("error_l2_rho").getAsDouble());
  }

  @Test
  @Tag("long")
  void velocitiesAreSwappedInMidRun(@TempDir Path saved) {
    run("run model=slab cells=8 walls=v end=0.1", "out=" + saved).succeeded();
    String line = "run end=0.2 ordinates=2 velocities=";
    assertEquals(
        run(line + "gauss", "from=" + saved).number("current_left"),
        run(line + "compass", "from=" + saved).number("current_left"),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "slip=asymmetric, not symmetric",
    "slip=negative, not positive",
    "slip=sum, add up to 2",
    "ordinates=4, 2 velocities for ordinates=4"
  })
  void aBadSetIsRefusedWithItsBundleAndItsFault(String setting, String fault) {
    run("run model=slab velocities=compass ordinates=2 " + setting)
        .failed(1, "'compass'", "outsider.compass", fault);
  }

  @ParameterizedTest
  @CsvSource({"cuts=none", "walls=1"})
  void aRunWarnsOfAStabilizationThatLosesMass(String setting) {
    assertContains(
        run("run stabilization=flawed flaw=leaks cells=8 end=0.01 " + setting).succeeded().err(),
        "flawed does not conserve mass");
  }

  /** None of them stabilizes, so all lack boundedness. */
  @ParameterizedTest
  @CsvSource({
    "leaks, conservation polynomial-exactness boundedness mass-balance",
    "trace, conservation polynomial-exactness boundedness wall-trace mass-balance",
    "indefinite, conservation polynomial-exactness boundedness wall-form wall-trace mass-balance"
  })
  void verifyFindsAFlawAtAWall(String flaw, String checks) {
    assertEquals(
        List.of(checks.split(" ")),
        failed(run("verify stabilization=flawed walls=1 cells=8 flaw=" + flaw)));
  }

  @Test
  void anIllConditionedNormFailsAtANamedAlphaAndTheFluxIsNotBlamed() {
    Outcome verdict = run("verify stabilization=flawed flaw=swamps cells=8 cuts=3:1e-5");
    assertEquals(10, verdict.rows().size());
    assertContains(String.join(" ", failed(verdict)), "boundedness");
    assertFalse(failed(verdict).contains("flux-pairing"));
    assertContains(verdict.err(), "flawed is ill-conditioned", "alpha = 1e-12", "norm matrix");
  }

  private static List<String> failed(Outcome verdict) {
    assertEquals(1, verdict.status(), verdict.err());
    return verdict.rows().stream()
        .filter(row -> !row.get("passed").getAsBoolean())
        .map(row -> row.get("check").getAsString())
        .toList();
  }

  private static Outcome run(String line, String... more) {
    return Embedded.run(container, line, more);
  }
}
