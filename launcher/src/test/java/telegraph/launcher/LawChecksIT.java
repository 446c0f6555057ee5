package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import outsider.Acoustics;
import outsider.Friedrichs;
import outsider.Leaning;

/** {@code verify} passes sound laws and solvers, and blames faulty ones by name. */
@Tag("long")
class LawChecksIT {
  private static final List<String> LAW_CHECKS =
      List.of(
          "primitive",
          "entropy-variables",
          "entropy-inverse",
          "convexity",
          "linearity",
          "potential",
          "symmetry",
          "speed",
          "mirror");
  private static final List<String> SOLVER_CHECKS =
      List.of("consistency", "antisymmetry", "tadmor");
  private static final List<String> BROKEN = List.of("throws", "null", "short", "stray");

  private static Container container;

  @BeforeAll
  static void deploy(@TempDir Path folder) throws Exception {
    for (String name :
        Stream.of(LAW_CHECKS, BROKEN, List.of("sound", "nameless", "nan"))
            .flatMap(List::stream)
            .toList()) {
      new OutsideBundle(name, Acoustics.class).forLaws().writeTo(folder.resolve(name + ".jar"));
    }
    for (String name :
        Stream.of(SOLVER_CHECKS, BROKEN, List.of("sound")).flatMap(List::stream).toList()) {
      new OutsideBundle(name, Friedrichs.class)
          .forLaws()
          .with("Bundle-SymbolicName", "solver." + name)
          .writeTo(folder.resolve("solver-" + name + ".jar"));
    }
    for (String name : List.of("leaning", "shrinking")) {
      new OutsideBundle(name, Leaning.class).forLaws().writeTo(folder.resolve(name + ".jar"));
    }
    container = Container.start(Installation.HOME, false);
    new DeployFolder(folder, container).installAll();
  }

  @AfterAll
  static void close() {
    container.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model=burgers,shallow-water,euler flux=hll,rusanov cells=16",
        "model=sound,euler flux=sound walls=reflecting cuts=0:1e-6 cells=8 degree=0,3",
        "model=euler inside=disc(0,0,1) cells=10 stabilization=dod,merge,redistribution,leaning",
        "model=burgers domain=0,1,0,1 holes=disc(0.5,0.5,0.2001) walls=open,1+t cells=10",
        "model=shallow-water gravity=1e-6,1e6 walls=reflecting,periodic cells=16"
      })
  void soundPartsPass(String settings) {
    for (JsonObject row : run("verify " + settings).succeeded().rows()) {
      assertTrue(row.get("entropy").getAsDouble() < 0, row.toString());
      assertEquals(0, row.get("conservation").getAsDouble(), 1e-14);
    }
  }

  @Test
  void aWrongFormulaOfALawFailsItsOwnCheck() {
    for (String check : LAW_CHECKS) {
      List<String> failed =
          failedChecks("model=" + check, "law '" + check + "' (bundle outsider." + check);
      // No potential exists if f′·H is not symmetric, and the mirror is judged by the potential.
      List<String> expected =
          switch (check) {
            case "symmetry" -> List.of("potential", check);
            case "linearity" -> List.of(check, "mirror");
            default -> List.of(check);
          };
      assertEquals(expected, failed);
    }
  }

  @Test
  void aWrongSolverFailsItsOwnCheckAndThatOfTheScheme() {
    Map<String, String> consequences = Map.of("antisymmetry", "conservation", "tadmor", "entropy");
    for (String check : SOLVER_CHECKS) {
      for (String mesh : List.of("cuts=3:1e-6", "domain=0,1,0,1")) {
        List<String> failed =
            failedChecks(
                "model=euler flux=" + check + " " + mesh,
                "riemann '" + check + "' (bundle solver." + check);
        assertEquals(check, failed.get(0));
        assertTrue(failed.contains(consequences.getOrDefault(check, check)), failed.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "throws, a slip (at ",
    "null, returned null",
    "short, 'has 1 entries, not 3'",
    "stray, an unknown of its own"
  })
  void aBrokenPartIsNamedInOneLine(String name, String cause) {
    for (String command : List.of("verify", "run initial=1:0")) {
      run(command + " model=" + name).failed(1, "law '" + name + "'", "outsider." + name, cause);
      run(command + " model=sound flux=" + name)
          .failed(1, "riemann '" + name + "'", "solver." + name, cause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cuts=3:0.1", "inside=disc(0,0,1) shape-walls=open"})
  void aStabilizationThatKeepsNoConstantIsBlamed(String mesh) {
    Outcome outcome = run("verify model=burgers cells=10 stabilization=shrinking " + mesh);
    assertEquals(1, outcome.status(), outcome.err());
    assertContains(
        outcome.err(), "stabilization 'shrinking' (bundle outsider.shrinking", "add up to 0.99");
  }

  @Test
  void aBrokenLawSpoilsNothingElse() {
    run("verify model=nameless").failed(1, "law 'nameless'", "outsider.nameless");
    run("verify model=nan").failed(1, "law 'nan'", "no finite number");
    assertContains(run("list law").succeeded().out(), "nameless", "euler");
    assertContains(
        run("help models", "format=text").succeeded().out(), "sound", "euler", "conduction");
    assertContains(run("help settings", "format=text").succeeded().out(), "gamma");
    assertEquals(
        Embedded.run("run cells=16").number("error_l2_rho"),
        run("run cells=16").number("error_l2_rho"));
    assertEquals(2, run("compare model=burgers initial=1,2 cells=16").succeeded().rows().size());
  }

  private static List<String> failedChecks(String settings, String culprit) {
    Outcome outcome = run("verify cells=16 " + settings);
    assertEquals(1, outcome.status(), outcome.err());
    assertContains(outcome.err(), "the fault lies with " + culprit);
    assertContains(outcome.json().get("faulty").getAsString(), culprit);
    return outcome.rows().stream()
        .filter(row -> !row.get("passed").getAsBoolean())
        .map(row -> row.get("check").getAsString())
        .toList();
  }

  private static Outcome run(String line, String... more) {
    return Embedded.run(container, line, more);
  }
}
