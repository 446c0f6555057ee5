package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual: each {@code sh} block in a terminal, each {@code gosh} block in an open shell.
 */
@Tag("long")
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @TempDir Path folder;

  /** JUnit would warn of links that lead out of the folder. */
  @AfterEach
  void unlink() throws IOException {
    Files.deleteIfExists(folder.resolve("telegraph"));
    Files.deleteIfExists(folder.resolve("config"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/problems.md",
        "docs/plane.md",
        "docs/conduction.md",
        "docs/laws.md",
        "docs/drawings.md",
        "docs/commands.md",
        "docs/scripting.md",
        "docs/bundles.md",
        "docs/files.md"
      })
  void theExamplesRun(String page) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("telegraph"), Installation.HOME.resolve("bin/telegraph"));
    Files.createSymbolicLink(folder.resolve("config"), Installation.HOME.resolve("config"));
    assertFalse(blocks(page, "sh").isEmpty());
    try (Dialogue shell = Dialogue.shell(folder)) {
      for (MatchResult block : BLOCK.matcher(text(page)).results().toList()) {
        if (block.group(1).equals("gosh")) {
          shell.order(block.group(2));
        } else if (block.group(1).equals("sh")) {
          Installation.finish(Installation.program(folder, "sh", "-ec", block.group(2)))
              .succeeded();
          if (block.group(2).contains("deploy/")) {
            shell.await("+ stabilization 'my-penalty'");
          }
        }
      }
    }
  }

  @Test
  void theReadmeShowsWhatItsShieldPrints() throws IOException {
    String[] words = blocks("README.md", "sh").get(0).strip().split(" ");
    String printed =
        Embedded.run("run", Installation.HOME.resolve(words[2]).toString(), words[3], "format=text")
            .succeeded()
            .out();
    assertContains(printed, blocks("README.md", "text").get(0).split("\n"));
  }

  @Test
  void theProblemsPageKeepsItsWord() throws IOException {
    Path config = Installation.HOME.resolve("config");
    assertEquals(
        List.of(Files.readString(config.resolve("shield.csv"))), blocks("docs/problems.md", "csv"));
    Outcome shield = Embedded.run("run", config.resolve("shield.properties").toString());
    assertEquals("", shield.err().replaceAll("(?m)^round \\d+: .*\n", ""));
    assertEquals(2.1, shield.number("absorbed") + shield.number("current_right"), 1e-10);
    List<JsonObject> rows =
        Embedded.run(
                "converge degree=1,2,3 cells=32,64",
                config.resolve("manufactured.properties").toString())
            .rows();
    for (int degree = 1; degree <= 3; degree++) {
      assertEquals(degree + 1, rows.get(2 * degree - 1).get("order_rho").getAsDouble(), 0.05);
    }
  }

  @Test
  void theExampleTableauIsTheMidpointPair() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pair.txt"),
            blocks("docs/files.md", "text").stream()
                .filter(block -> block.contains("implicit"))
                .findFirst()
                .orElseThrow());
    assertEquals(
        Embedded.run("run tableau=midpoint").number("error_l2_rho"),
        Embedded.run("run tableau=file", "tableau-file=" + file).number("error_l2_rho"));
  }

  @Test
  void theJavaExamplesAreCodeThatIsTested() throws IOException {
    List<String> examples = blocks("docs/bundles.md", "java");
    assertContains(
        Files.readString(
            Path.of(
                "../bundles/parts/stabilization-ghost-penalty/src/main/java/telegraph/ghost/GhostPenalty.java")),
        examples.get(0).split("\n"));
    assertContains(
        Files.readString(
            Path.of(
                "../bundles/parts/stabilization-dod/src/main/java/telegraph/dod/PlaneDod.java")),
        examples.get(1).split("\n"));
    assertContains(
        Files.readString(
            Path.of("../bundles/tools/commands/src/main/resources/scaffold/law.java.txt")),
        examples.get(3).split("\n"));
    assertContains(
        Files.readString(Path.of("src/test/java/outsider/Client.java")),
        examples.get(4).split("\n"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Installation.HOME.resolve("README.md")));
    try (Stream<Path> files = Files.list(Installation.HOME.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(Files.exists(target), page + ": " + link.group());
        if (!link.group(2).isEmpty()) {
          assertContains(
              Files.readString(target).toLowerCase(Locale.ROOT),
              "# " + link.group(2).replace('-', ' ') + "\n");
        }
      }
    }
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return BLOCK
        .matcher(text(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  private static String text(String page) throws IOException {
    return Files.readString(Installation.HOME.resolve(page));
  }
}
