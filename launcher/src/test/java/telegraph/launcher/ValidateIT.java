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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published benchmarks, and the case files that users start from. */
class ValidateIT {
  @Tag("long")
  @Test
  void aScriptValidatesOnOneSelfContainedPage(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("check.gosh"), "validate format=json\n");
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    ProcessBuilder script = Installation.telegraph(folder, "script", "check.gosh");
    script.environment().put("TELEGRAPH_OPTS", "-Djava.io.tmpdir=scratch");
    Outcome outcome = Installation.finish(script).succeeded();

    assertEquals("", outcome.err());
    assertTrue(outcome.json().get("passed").getAsBoolean());
    assertEquals(
        List.of(
            "reed",
            "cut-cells",
            "disort",
            "heaslet-warming",
            "hopf",
            "bennett-mcclarren",
            "rayleigh",
            "cut-circle",
            "torsion",
            "cylinder-escape",
            "cylinder-pulse",
            "lattice",
            "iso-10211",
            "nafems-t3",
            "nafems-t4",
            "l-shape",
            "sod",
            "dam-break",
            "oblique-shock",
            "hydraulic-jump",
            "pitot",
            "double-mach"),
        outcome.rows().stream().map(row -> row.get("check").getAsString()).toList());
    for (JsonObject row : outcome.rows()) {
      for (String type : List.of(".csv", ".svg", ".png")) {
        Path file = folder.resolve("validation/" + row.get("check").getAsString() + type);
        assertTrue(Files.size(file) > 0, file::toString);
      }
    }
    String page = Files.readString(folder.resolve("validation/index.html"));
    assertContains(page, "Warsa", "1.105109108062", "0.00460048", "0.5532", "0.7104460896");
    assertFalse(Pattern.compile("src=\"(?!data:)").matcher(page).find());
    try (Stream<Path> left = Files.list(scratch)) {
      assertEquals(List.of(), left.toList());
    }
  }

  @Test
  void theShippedTableAndFormulasAreBothReedsProblem() {
    for (String name : List.of("reed", "reed-formulas")) {
      Path file = Installation.HOME.resolve("config/published/" + name + ".properties");
      Outcome run = Embedded.run("run cells=129 degree=3 probe=5.5", file.toString());
      assertEquals("", run.succeeded().err());
      assertEquals(1.935378951893, run.number("probe_rho"), 1e-6, name);
    }
  }
}
