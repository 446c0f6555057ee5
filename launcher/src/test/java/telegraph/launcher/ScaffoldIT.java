package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scaffolded project builds, passes its tests, and its jar runs. */
@Tag("long")
class ScaffoldIT {
  /** For a kind, settings with which its scaffold is a built-in scheme, and that scheme. */
  private static final Map<String, List<String>> TWINS =
      Map.of(
          "flux",
          List.of("upwinding=1", "flux=alternating"),
          "tableau",
          List.of("degree=2", "tableau=ars222"),
          "basis",
          List.of("degree=2", "basis=gauss-legendre"),
          "mesh",
          List.of("cells=8", "cells=8 cuts=2:0.01,6:0.01"),
          "stabilization",
          List.of("strength=0.25", "stabilization=ghost-penalty"),
          "velocities",
          List.of("model=slab", "model=slab velocities=gauss"),
          "riemann",
          List.of(
              "model=euler initial=2+sin(x):0:1 margin=1",
              "model=euler initial=2+sin(x):0:1 flux=rusanov"),
          // The speed 1 − 2u of the waves in traffic obeys Burgers' equation.
          "law",
          List.of(
              "cuts=none initial=0.4+0.3*sin(x)",
              "cuts=none model=burgers initial=0.2-0.6*sin(x)"));

  @TempDir Path folder;

  /** One Maven builds them all, as its start takes longer than a project. */
  @Test
  void eachKindBuildsAndEqualsItsBuiltInTwin() throws Exception {
    List<String> kinds =
        Embedded.run("list").rows().stream()
            .map(row -> row.get("kind").getAsString())
            .distinct()
            .toList();
    StringBuilder modules = new StringBuilder();
    for (String kind : kinds) {
      Path project = folder.resolve("my " + kind);
      Embedded.run("scaffold " + kind + " mine", project.toString()).succeeded();
      assertContains(
          Files.readString(project.resolve("api/javadoc/telegraph/api/package-summary.html")),
          "Signs at faces");
      assertContains(
          Files.readString(project.resolve("api/src/telegraph/api/Space.java")), "class Space");
      modules.append("<module>my ").append(kind).append("</module>");
    }
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>local</groupId><artifactId>all</artifactId>
        <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
        """
            .formatted(modules));
    String log =
        Installation.finish(
                Installation.program(folder, "sh", "-c", "mvn -B -ntp -DforkCount=0 package"))
            .succeeded()
            .out();
    assertEquals(
        kinds.size(),
        log.lines().filter(line -> line.matches(".*run: [12], .*Skipped: 0.*VerifyTest.*")).count(),
        log);

    try (Container container = Container.start(Installation.HOME, false)) {
      for (String kind : kinds) {
        new DeployFolder(folder.resolve("my " + kind + "/target"), container).installAll();
        List<String> twin = TWINS.get(kind);
        Outcome builtIn = Embedded.run("run " + twin.get(1));
        String key = Map.of("law", "model", "riemann", "flux").getOrDefault(kind, kind);
        Outcome mine = Embedded.run(container, "run " + key + "=mine " + twin.get(0));
        if (kind.equals("law")) {
          assertEquals(builtIn.number("min_u"), 1 - 2 * mine.number("max_u"), 1e-9);
        } else {
          String norm = kind.equals("riemann") ? "entropy_final" : "energy_final";
          assertEquals(builtIn.number(norm), mine.number(norm), 1e-12, kind);
        }
      }
    }
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("pom.xml"), "mine");
    Embedded.run("scaffold flux mine", folder.toString()).failed(2, "not an empty folder");
    assertEquals("mine", Files.readString(folder.resolve("pom.xml")));
  }
}
