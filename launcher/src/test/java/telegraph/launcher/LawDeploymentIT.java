package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import outsider.Acoustics;
import outsider.Census;
import outsider.Drift;
import outsider.FieldsClient;
import outsider.Friedrichs;
import outsider.Leaning;

/** Laws, Riemann solvers and stabilizations that come, change and go while a flow is under way. */
@Tag("long")
class LawDeploymentIT {
  @TempDir Path folder;

  /** The wave goes out and, under the new revision of its law, comes back to where it was. */
  @Test
  void anUpdatedLawTakesOverAtTheTimeOfTheState() throws IOException {
    try (Dialogue shell = Dialogue.shell(folder)) {
      Path jar = drift(1).writeTo(deployed("drift.jar"));
      shell.await("+ law 'drift'");
      shell.order(
          "start model=drift \"initial=sin(x)\" \"exact=sin(x)\" cells=32 degree=3\nadvance 0.3");
      assertEquals(2 * Math.sin(0.15) * Math.sqrt(Math.PI), shell.status("error_l2_u"), 1e-5);
      drift(-1).writeTo(jar);
      assertContains(shell.await("+ law 'drift'"), "updated drift.jar");
      shell.order("advance 0.6");
      assertEquals(0, shell.status("error_l2_u"), 1e-5);

      Files.delete(jar);
      assertContains(shell.await("removed drift.jar"), "- law 'drift'");
      assertContains(shell.ask("advance 0.7"), "error: the law service 'drift' is missing");
      shell.order(
          "save rescued\nswap model=burgers \"exact=sin(x-(t-0.6)*sin(x-(t-0.6)*sin(x)))\"\nadvance 0.61");
      assertEquals(0, shell.status("error_l2_u"), 2e-5);
    }
  }

  @Test
  void everyPartSwapsInMidRunAndLeavesNothingBehind() throws IOException {
    new OutsideBundle("census", Census.class).writeTo(deployed("census.jar"));
    List<Path> jars =
        List.of(
            counted("sound", Acoustics.class).writeTo(deployed("sound.jar")),
            counted("mine", Friedrichs.class).writeTo(deployed("mine.jar")),
            counted("leaning", Leaning.class).writeTo(deployed("leaning.jar")));
    try (Dialogue shell = Dialogue.shell(folder)) {
      // A standing wave, which the walls of the box reflect.
      String wave = "cos(x)*cos(t):sin(x)*sin(t):0";
      shell.order(
          "start model=sound domain=-1,4,-1,2 \"inside=box(0,pi,0,1.0001)\" cells=10 check=off \"initial=%s\" \"exact=%s\""
              .formatted(wave, wave));
      double mass = shell.status("mass_final");
      double time = 0;
      for (String change :
          List.of(
              "cells=12",
              "degree=3",
              "tableau=ssprk104",
              "limiter=none",
              "flux=mine",
              "stabilization=leaning")) {
        time += 0.125;
        shell.order("swap " + change + "\nadvance " + time);
        assertContains(shell.order("status"), change);
        assertEquals(0, shell.status("error_l2_p"), 1e-3, change);
        assertEquals(mass, shell.status("mass_final"), 1e-13, change);
        assertTrue(shell.status("entropy_production") < 1e-13, change);
      }
      assertContains(shell.order("list stabilization"), " 3 of 3 live");
      List<String> kinds =
          List.of(
              "law service 'sound'", "riemann service 'mine'", "stabilization service 'leaning'");
      for (int k = jars.size() - 1; k >= 0; k--) {
        Files.delete(jars.get(k));
        shell.await("removed " + jars.get(k).getFileName());
      }
      assertContains(shell.ask("advance 1"), "error: the " + kinds.get(0) + " is missing");
      assertEquals(time, shell.status("time"));
      assertContains(shell.order("list stabilization"), " 0 of 3 live");

      counted("sound", Acoustics.class).writeTo(jars.get(0));
      shell.await("+ law 'sound'");
      assertContains(shell.ask("advance 1"), "error: the " + kinds.get(2) + " is missing");
      assertContains(
          shell.ask("swap stabilization=dod"), "error: the " + kinds.get(1) + " is missing");
      shell.order("swap stabilization=dod flux=hll\nadvance 1");
      assertEquals(0, shell.status("error_l2_p"), 1e-3);
    }
  }

  @Test
  void aJavaClientReachesEveryField() throws IOException {
    new OutsideBundle("client", FieldsClient.class)
        .with("Bundle-Activator", FieldsClient.class.getName())
        .writeTo(deployed("client.jar"));
    Outcome outcome = Installation.run(folder, "list", "law").succeeded();
    assertContains(
        outcome.out() + outcome.err(),
        "fields rho=1 u=2 p=3\n",
        "fields rho=1 u=2 v=3 p=4\n",
        "fields temperature=5 heat_flux=20\n");
  }

  private static OutsideBundle drift(double velocity) {
    return new OutsideBundle("drift", Drift.class)
        .forLaws()
        .with("Velocity", String.valueOf(velocity));
  }

  private static OutsideBundle counted(String name, Class<?> part) {
    return new OutsideBundle(name, part).forLaws().with("Part-Counted", "yes");
  }

  private Path deployed(String name) {
    return folder.resolve("deploy").resolve(name);
  }
}
