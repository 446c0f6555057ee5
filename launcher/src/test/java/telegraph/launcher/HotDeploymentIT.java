package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import outsider.Careless;
import outsider.Census;
import outsider.Centred;
import outsider.Faulty;
import outsider.OneSided;
import outsider.Talkative;
import outsider.Weighted;

/** Real jars that come, change and go while a shell runs. */
class HotDeploymentIT {
  @TempDir Path folder;

  @Test
  void aJarIsAddedReplacedAndRemovedInMidRun() throws IOException {
    try (Dialogue shell = Dialogue.shell(folder)) {
      shell.order("start cells=16\nadvance 0.1\nswap flux=central\nadvance 0.2");
      double expected = shell.status("error_l2_rho");

      Path jar = new OutsideBundle("mine", OneSided.class).writeTo(deployed("mine.jar"));
      assertContains(shell.await("+ flux 'mine'"), "installed mine.jar");
      shell.order("start cells=16 flux=mine\nadvance 0.1");
      new OutsideBundle("mine", Centred.class).writeTo(jar);
      assertContains(shell.await("+ flux 'mine'"), "updated mine.jar");
      shell.order("advance 0.2");
      assertEquals(expected, shell.status("error_l2_rho"));

      Files.delete(jar);
      assertContains(shell.await("removed mine.jar"), "- flux 'mine'");
      assertContains(shell.ask("advance 0.3"), "error: the flux service 'mine' is missing");
      shell.order("save rescued\nswap flux=central\nadvance 0.3");
      assertEquals(
          shell.status("error_l2_rho"),
          Embedded.run("run flux=central end=0.3", "from=" + folder.resolve("rescued"))
              .number("error_l2_rho"));
    }
  }

  @Test
  @Tag("long")
  void removingABundleDoesNotDisturbTheRunThatUsesIt() throws IOException {
    Path jar = new OutsideBundle("mine", OneSided.class).writeTo(deployed("mine.jar"));
    try (Dialogue shell = Dialogue.shell(folder)) {

      shell.order("start cells=2048 flux=mine leap=off threads=1 dt=1e-6");
      shell.type("echo go; advance 0.04\n");
      shell.await("go");
      shell.awaitWork();
      Files.delete(jar);
      shell.await("removed mine.jar");
      shell.order("");
      assertEquals(0.04, shell.status("time"));
      assertTrue(shell.status("error_l2_rho") < 1e-9);
    }
  }

  @Test
  @Tag("long")
  void aHalfCopiedJarWaitsWhileItsPredecessorWorks() throws IOException {
    Path jar = new OutsideBundle("mine", OneSided.class).writeTo(deployed("mine.jar"));
    byte[] next = new OutsideBundle("mine", Centred.class).bytes();
    try (Dialogue shell = Dialogue.shell(folder)) {
      Files.write(jar, Arrays.copyOf(next, next.length / 2));
      shell.await("mine.jar is corrupt or incomplete");
      shell.order("start cells=16 flux=mine");
      Files.write(
          jar, Arrays.copyOfRange(next, next.length / 2, next.length), StandardOpenOption.APPEND);
      assertContains(shell.await("+ flux 'mine'"), "updated mine.jar");
    }
  }

  @Test
  @Tag("long")
  void aBatchCommandNamesBrokenJarsAndUsesTheRest() throws IOException {
    Path jars = folder.resolve("my jars");
    new OutsideBundle("mine", Centred.class).writeTo(jars.resolve("good.jar"));
    new OutsideBundle("needy", Centred.class)
        .with("Import-Package", "org.absent")
        .writeTo(jars.resolve("needy.jar"));
    Files.writeString(jars.resolve("corrupt.jar"), "no zip file");
    Outcome run =
        Installation.run(folder, "--bundles", "my jars", "run", "flux=mine", "format=json");
    assertEquals(
        Embedded.run("run flux=central").number("error_l2_rho"), run.number("error_l2_rho"));
    assertContains(run.err(), "corrupt.jar is corrupt", "needy.jar cannot start", "org.absent");
  }

  @Test
  @Tag("long")
  void theHigherRankingWinsAndListSaysSo() throws IOException {
    new OutsideBundle("alternating", Centred.class)
        .with("Part-Ranking", "5")
        .writeTo(deployed("rival.jar"));
    List<JsonObject> rows =
        Installation.run(folder, "list", "flux", "format=json").succeeded().rows();
    assertEquals(
        List.of("outsider.alternating true", "telegraph.flux false"),
        rows.stream()
            .filter(row -> row.get("name").getAsString().equals("alternating"))
            .map(row -> row.get("bundle").getAsString() + " " + row.get("active"))
            .toList());
    assertEquals(
        Embedded.run("run flux=central").number("error_l2_rho"),
        Installation.run(folder, "run", "format=json").number("error_l2_rho"));
  }

  @Test
  @Tag("long")
  void aFaultyProviderIsNamedAndTheShellLivesOn() throws IOException {
    new OutsideBundle("faulty", Faulty.class).writeTo(deployed("faulty.jar"));
    try (Dialogue shell = Dialogue.shell(folder)) {
      shell.order("start cells=16");
      Map.of("throws", "a slip", "error", "a slip", "null", "null", "nan", "NaN", "shape", "shape")
          .forEach(
              (fault, cause) -> {
                String answer = shell.ask("swap stabilization=faulty fault=" + fault);
                assertContains(answer, "error: stabilization 'faulty'", "outsider.faulty", cause);
                assertEquals(1, answer.lines().count(), answer);
              });
      assertContains(shell.ask("swap stabilization=faulty fault=throws"), "(at Faulty.java:");
      assertContains(shell.ask("swap stabilization=faulty fault=nul"), "error:", "null");
      shell.order("advance 0.1");
    }
  }

  @Test
  @Tag("long")
  void after200UpdatesTheOldClassLoadersAreGone() throws IOException {
    Path jar = new OutsideBundle("census", Census.class).writeTo(folder.resolve("census.jar"));
    try (Dialogue shell = Dialogue.shell(folder)) {
      String id = shell.order("install " + jar.toUri()).replaceAll("\\D", "");
      shell.order("start " + id + "\nstart cells=8 degree=0 cuts=none stabilization=census");
      for (int update = 1; update <= 200; update++) {
        shell.order("update " + id + "\nresult" + update + " = (advance " + update + "e-3)");
      }
      assertContains(shell.order("list stabilization"), " 1 of 201 live");
      assertContains(shell.order("stop " + id + "\nlb"), "Resolved", "outsider.census");
      assertFalse(shell.order("uninstall " + id + "\nlb").contains("outsider.census"));
    }
  }

  @Test
  @Tag("long")
  void severalLaunchesShareAFolder() throws IOException {
    new OutsideBundle("mine", Centred.class).writeTo(deployed("mine.jar"));
    try (Dialogue first = Dialogue.shell(folder);
        Dialogue second = Dialogue.shell(folder)) {
      first.order("start flux=mine\nadvance 1");
      second.order("start flux=mine\nadvance 0.5");
      assertEquals(
          first.status("error_l2_rho"),
          Installation.run(folder, "run", "flux=mine", "format=json").number("error_l2_rho"));
      assertEquals(0.5, second.status("time"));
    }
  }

  private Path deployed(String name) {
    return folder.resolve("deploy").resolve(name);
  }

  @Test
  @Tag("long")
  void anUpdatedSolverAndANewJarLeaveTheShellAndItsSimulation() throws IOException {
    Files.createDirectories(deployed(""));
    try (Dialogue shell = Dialogue.shell(folder)) {
      shell.order("start cells=16\nadvance 0.1");
      shell.order("update " + id(shell, "telegraph-solver"));
      new OutsideBundle("mine", Centred.class).writeTo(deployed("mine.jar"));
      shell.await("+ flux 'mine'");
      assertContains(shell.ask("refresh"), "error: refresh would take away");
      assertContains(shell.ask("stop " + id(shell, "telegraph-console")), "error: stop would");
      shell.order("swap flux=mine\nadvance 0.2");
      assertEquals(0.2, shell.status("time"));

      new OutsideBundle("mine", OneSided.class)
          .with("Import-Package", "org.absent")
          .writeTo(deployed("mine.jar"));
      assertContains(shell.await("its earlier version stays in use"), "org.absent");
      shell.order("advance 0.3");

      assertContains(shell.order("calc \"7%(3) + 9 % 5 + 10 %(4)\""), "7.0");
      assertContains(shell.order("a = 2; echo \"$a %(1+2) 5%\""), "2 3 5%");
    }
  }

  @Test
  @Tag("long")
  void theNewerJarWinsAndAnIdleOneIsExplainedAndPrintingSpoilsNoJson() throws IOException {
    new OutsideBundle("mine", OneSided.class)
        .with("Bundle-Version", "1.0")
        .writeTo(deployed("mine-1.0.jar"));
    new OutsideBundle("mine", OneSided.class)
        .with("Bundle-Version", "2.0")
        .writeTo(deployed("mine-2.9.jar"));
    new OutsideBundle("mine", Talkative.class)
        .with("Bundle-Version", "2.0")
        .writeTo(deployed("mine-2.10.jar"));
    new OutsideBundle("idle", Centred.class)
        .without("Bundle-Activator")
        .writeTo(deployed("idle.jar"));
    new OutsideBundle("needy", Centred.class)
        .without("Bundle-Activator")
        .withComponent(
            """
 <component xmlns="http://www.osgi.org/xmlns/scr/v1.3.0" name="needy">
   <implementation xmlns="" class="outsider.Centred"/>
   <reference xmlns="" name="task" interface="java.lang.Runnable"/>
 </component>
 """)
        .writeTo(deployed("needy.jar"));
    double central = Embedded.run("run flux=central").number("error_l2_rho");
    Files.writeString(folder.resolve("one.gosh"), "run flux=mine format=json");
    for (String line : List.of("run flux=mine format=json", "script one.gosh")) {
      Outcome run = Installation.run(folder, line.split(" "));
      assertEquals(central, run.number("error_l2_rho"));
      assertContains(
          run.err(),
          "created",
          "choosing",
          "mine-2.9.jar is not used",
          "idle.jar has no component",
          "waits for a service java.lang.Runnable");
    }
  }

  /** The importer's file sorts before the library's, so it is also the first to be started. */
  @Test
  @Tag("long")
  void afterAnUpdateIsTakenBackItsImportersUseTheEarlierCode() throws IOException {
    Path library = library(1).writeTo(deployed("library.jar"));
    new OutsideBundle("weighted", Weighted.class)
        .with("Import-Package", "org.osgi.framework,telegraph.api,outsider.library")
        .writeTo(deployed("importer.jar"));
    try (Dialogue shell = Dialogue.shell(folder)) {
      String run = "start cells=16 flux=weighted\nadvance 0.1";
      shell.order(run);
      double expected = shell.status("error_l2_rho");
      for (String broken : List.of("Part-Class", "Import-Package")) { // to start, and to resolve
        library(0.5).with(broken, "org.absent").writeTo(library);
        assertFalse(shell.await("its earlier version stays in use").contains("importer.jar"));
        shell.order(run);
        assertEquals(expected, shell.status("error_l2_rho"), broken);
      }
      library(0.5).writeTo(library);
      shell.await("updated library.jar");
      shell.await("+ flux 'library'");
      shell.order(run);
      assertTrue(Math.abs(shell.status("error_l2_rho") / expected - 1) > 0.01);
    }
  }

  private static OutsideBundle library(double weight) {
    return new OutsideBundle("library", Centred.class).exportingWeight(weight);
  }

  @Test
  void aDefaultOutsideItsRangeIsRefused() throws IOException {
    new OutsideBundle("careless", Careless.class)
        .with("Import-Package", "org.osgi.framework,telegraph.api;version=\"[1.1,2)\"")
        .writeTo(deployed("careless.jar"));
    Installation.run(folder, "run", "flux=careless")
        .failed(1, "flux 'careless'", "share", "by default 5");
  }

  private static String id(Dialogue shell, String name) {
    return shell
        .order("lb")
        .lines()
        .filter(line -> line.contains(name))
        .findFirst()
        .orElseThrow()
        .split("\\|")[0]
        .strip();
  }
}
