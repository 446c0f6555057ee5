package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gogo scripts, and the simulation that stays open in them. */
class ScriptIT {
  @TempDir Path folder;

  @Test
  @Tag("long")
  void theSwapTourKeepsItsMassAndRecordsItsSchemes() throws IOException {
    Installation.run(folder, "script", example("swap-tour.gosh"), "tour").succeeded();
    List<String> history = Files.readAllLines(folder.resolve("tour/history.csv"));
    // The integral of 1 + exp(sin x) is 2π(1 + I₀(1)).
    double mass = Double.parseDouble(history.get(1).split(",")[1]);
    assertEquals(2 * Math.PI * (1 + 1.2660658777520084), mass, 1e-7);
    for (String line : history.subList(1, history.size())) {
      String[] cells = line.split(",");
      double time = Double.parseDouble(cells[0]);
      assertEquals(mass, Double.parseDouble(cells[1]), 1e-12, line);
      if (time != 0.2 && time != 0.4) {
        assertEquals(0.2 < time && time < 0.4, line.contains("stabilization=merge"), line);
      }
    }
    assertContains(history.get(history.size() - 1), "stepping=implicit", "gauss-lobatto");
  }

  @Test
  @Tag("long")
  void theParameterLoopReadsEachResult() {
    List<String> lines =
        Installation.run(folder, "script", example("parameter-loop.gosh"))
            .succeeded()
            .out()
            .lines()
            .toList();
    Outcome last = Embedded.run("run cells=32 lambda=0.6");
    assertEquals(5, lines.size());
    assertContains(
        lines.get(4), last.json().get("steps") + " steps, error " + last.number("error_l2_rho"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run dt=0.01     | 1 | blew up
      run cells=many  | 2 | cells
      rnu             | 2 | run
      echo %(1 < 1e-3) | 2 | try calc
      calc "1 / 0"    | 2 | not a finite number
      calc 1 + 2      | 2 | in quotes
      uninstall 999   | 2 | 999
      """)
  @Tag("long")
  void theFirstFailureEndsTheScriptWithItsStatusAndPlace(String line, int status, String cause)
      throws IOException {
    Files.writeString(
        folder.resolve("s.gosh"), "# a comment\neach [1 2] {\n  " + line + "\n}\necho too far\n");
    Installation.run(folder, "script", "s.gosh").failed(status, "s.gosh:3: ", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  @Tag("long")
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String charset) throws IOException {
    String script = "\uFEFFr = (run cells=$1 \\\r\n  degree=1)\r\necho ${r[unknowns]}\r\n";
    Files.writeString(folder.resolve("s.gosh"), script, Charset.forName(charset));
    assertEquals("84\n", Installation.run(folder, "script", "s.gosh", "16").succeeded().out());
  }

  @Test
  @Tag("long")
  void calcKeepsEveryDigitOfAResult() throws IOException {
    Files.writeString(
        folder.resolve("s.gosh"),
        """
        r = (run cells=16)
        sum = (calc "${r[error_l2_rho]} + 1e-5")
        if { calc "$sum < 1e-5" } { echo wrong }
        if { calc "$sum < 1e-3" } { echo $sum }
        """);
    String printed = Installation.run(folder, "script", "s.gosh").succeeded().out();
    assertEquals(
        Embedded.run("run cells=16").number("error_l2_rho") + 1e-5, Double.parseDouble(printed));
  }

  @Test
  @Tag("long")
  void aFailedSwapOrAdvanceLeavesTheSimulationAsItWas() throws IOException {
    try (Dialogue shell = Dialogue.shell(folder)) {
      assertContains(shell.ask("advance 1"), "no simulation is open");
      shell.order("start cells=16\nadvance 0.1");
      String before = shell.order("status");
      assertContains(shell.ask("swap degree=1 cuts=3:0.9,4:0.1"), "error:", "adjacent");
      assertContains(shell.ask("advance 0.05"), "error:", "cannot go back");
      assertEquals(before, shell.order("status"));
      shell.order("swap dt=0.1");
      assertContains(shell.ask("advance 10"), "error:", "blew up");
      assertEquals(0.1, shell.status("time"));
    }
  }

  private static String example(String name) {
    return Installation.HOME.resolve("config").resolve(name).toString();
  }

  @Test
  @Tag("long")
  void swapsKeepTheSolutionAndEverySaveCanBeRerun() throws IOException {
    String header = "from,to,scattering,absorption,name\n";
    Files.writeString(folder.resolve("a.dat"), header + "0,0.7,1+x,0,a\n0.7,2,3,0.5,b\n");
    Path table =
        Files.writeString(
            folder.resolve("b.dat"),
            header + "0,0.7,0,0,=1+1\n0.7,2,\"max(1,x)\",1,\"b, \"\"c\"\"\"\n");
    try (Dialogue shell = Dialogue.shell(folder)) {
      shell.order(
          "start materials=a.dat left=1 right=vacuum epsilon=1 cells=8 dt=0.005 snapshots=10\nadvance 0.25\nsave first");
      double mass = shell.status("mass_final");
      for (String change :
          List.of(
              "left=reflecting",
              "source=t",
              "model=slab ordinates=4",
              "ordinates=32",
              "materials=b.dat")) {
        shell.order("swap " + change);
        assertEquals(mass, shell.status("mass_final"), 1e-15, change);
      }
      shell.order("swap model=telegraph");
      double later =
          Embedded.run(
                  "run end=0.3",
                  "from=" + folder.resolve("first"),
                  "materials=" + table,
                  "left=reflecting",
                  "source=t")
              .number("energy_final");
      Files.writeString(table, header + "0,2,9,9,edited\n");
      assertContains(shell.order("save swapped"), "b.dat has changed");
      for (String field : List.of("rho", "g")) {
        assertArrayEquals(
            Columns.of(folder.resolve("first/solution.csv")).numbers(field),
            Columns.of(folder.resolve("swapped/solution.csv")).numbers(field),
            1e-14);
      }
      // The plan of the snapshots outlasts a save, and their meshes may differ.
      shell.order("start from=swapped\nadvance 0.3");
      assertEquals(later, shell.status("energy_final"), 1e-14);
      shell.order(
          "swap cells=5 walls=periodic\nadvance 0.45\nsave last\nstart from=last\nsave copy\nrun last/case.properties out=rerun");
    }
    assertEquals(
        -1,
        Files.mismatch(folder.resolve("last/snapshots.csv"), folder.resolve("copy/snapshots.csv")));
    for (String run : List.of("last", "rerun")) {
      assertEquals(
          List.of(0.0, 0.1, 0.2, 0.3, 0.4),
          Columns.of(folder.resolve(run).resolve("snapshots.csv")).distinct("time"));
    }
    assertContains(Files.readString(folder.resolve("rerun/solution.svg")), ">=1+1<", ">b, \"c\"<");
  }
}
