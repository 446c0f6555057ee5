package telegraph.launcher;

import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import outsider.Centred;

/** The shell on a pseudo-terminal, which util-linux's {@code script} provides. */
@EnabledOnOs(OS.LINUX)
@Tag("long")
class TerminalIT {
  private static final String PROMPT = "telegraph> ";

  @TempDir Path folder;

  @Test
  void tabCompletesWhatIsInstalledAndTheHistoryIsKept() throws IOException {
    Files.createDirectory(folder.resolve("deploy"));
    try (Dialogue shell = terminal()) {
      new OutsideBundle("zigzag", Centred.class).writeTo(folder.resolve("deploy/z.jar"));
      shell.await("+ flux 'zigzag'");
      shell.type("star\tcells=16 stabi\tgh\tflux=z\t\r");
      shell.await("(stabilization=ghost-penalty flux=zigzag");
      shell.await(PROMPT);
      assertContains(Files.readString(folder.resolve(".telegraph_history")), "start cells=16");
    }
  }

  @Test
  void controlCStopsALongRunAndKeepsItsSteps() throws IOException {
    try (Dialogue shell = terminal()) {
      shell.type("start cells=2048 leap=off dt=1e-6; advance 1000\r");
      shell.await("] 0%");
      shell.type("\003");
      shell.await("advance goes on from there");
      shell.await(PROMPT);
      shell.type(
          "r = (status); t = ${r[time]}; swap cells=16 dt=auto; advance 1; echo reached %(t > 0)\r");
      shell.await("t = 1, ");
      shell.await("reached 1");
    }
  }

  /** A build that runs in the background would otherwise hand down its deafness to Ctrl-C. */
  private Dialogue terminal() throws IOException {
    ProcessBuilder builder =
        Installation.program(
            folder,
            "script",
            "-qfc",
            "stty cols 200 rows 50; exec env --default-signal=INT telegraph shell",
            "/dev/null");
    builder.environment().put("TERM", "xterm");
    builder.environment().put("SHELL", "/bin/sh");
    Dialogue shell = new Dialogue(builder);
    shell.await(PROMPT);
    return shell;
  }

  @Test
  void aLawIsCompletedAndItsStateNeedsNoQuotes() throws IOException {
    try (Dialogue shell = terminal()) {
      shell.type(
          "start model=eu\tinitial=1:0:1 gam\t1.5 limi\tn\tflux=ru\ttableau=ssprk1\tleft=op\tright=1:0:2\r");
      shell.await("flux=rusanov tableau=ssprk104)");
      shell.await(PROMPT);
      shell.type("advance 0.1; status\r");
      assertContains(shell.await("entropy_production"), "gamma=1.5", "limiter=none", "left=open");
    }
  }
}
