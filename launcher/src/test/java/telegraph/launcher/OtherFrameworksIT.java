package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import outsider.Client;

/** Our bundles under other people's launchers, with no JVM option. */
@Tag("long")
class OtherFrameworksIT {
  /** From the reference values, for {@code cells=32 steps=1698}. */
  private static final double ERROR = 1.81468065275e-05;

  private static final Path FRAMEWORKS = Installation.TARGET.resolve("frameworks");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin/java").toString();

  @TempDir Path folder;

  @Test
  void stockFelix() throws IOException {
    gatherBundles();
    Files.copy(
        FRAMEWORKS.resolve("org.apache.felix.main.jar"),
        Files.createDirectory(folder.resolve("bin")).resolve("felix.jar"));
    converse("-Dfelix.auto.deploy.action=install,start", "-jar", "bin/felix.jar");
  }

  @Test
  void equinox() throws IOException {
    String bundles =
        gatherBundles().stream()
            .map(jar -> jar.toUri() + "@start")
            .collect(Collectors.joining(","));
    converse(
        "-Dosgi.bundles=" + bundles,
        "-Declipse.ignoreApp=true",
        "-Dosgi.noShutdown=true",
        "-Dgosh.args=--noshutdown", // Equinox would keep the shell closed
        "-jar",
        FRAMEWORKS.resolve("org.eclipse.osgi.jar").toString(),
        "-configuration",
        folder.resolve("configuration").toString());
  }

  private void converse(String... options) throws IOException {
    Path client =
        new OutsideBundle("client", Client.class)
            .with("Bundle-Activator", Client.class.getName())
            .writeTo(folder.resolve("client.jar"));
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(options));
    try (Dialogue gogo =
        new Dialogue(Installation.program(folder, command.toArray(String[]::new)))) {
      // The stock shell opens before the other bundles have started.
      assertTimeoutPreemptively(
          Duration.ofSeconds(Installation.PATIENCE_SECONDS),
          () -> {
            while (gogo.ask("lb").matches("(?s).*(not found|Installed|Resolved|Starting).*")) {
              Thread.sleep(100);
            }
          });
      assertContains(
          gogo.order("telegraph:start cells=16; swap stabilization=merge; advance 0.5"), "t = 0.5");
      gogo.order("run cells=4096 end=0.001 out=plotted");
      assertContains(
          Files.readString(folder.resolve("plotted/result.json")), "\"kernel\": \"plain\"");
      assertTrue(Files.size(folder.resolve("plotted/solution.png")) > 0);

      gogo.type("felix:start " + client.toUri() + "\n");
      gogo.await("error ");
      assertEquals(ERROR, Double.parseDouble(gogo.await("\n")), 1e-11);
      gogo.await((32 + 5) * 3 + " nodes");
    }
  }

  private List<Path> gatherBundles() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String group : List.of("scr", "gogo", "bundles")) {
      sources.addAll(Container.jars(Installation.HOME.resolve(group)));
    }
    sources.add(FRAMEWORKS.resolve("org.apache.felix.gogo.shell.jar"));
    Path bundles = Files.createDirectory(folder.resolve("bundle"));
    for (Path jar : sources) {
      Files.copy(jar, bundles.resolve(jar.getFileName()));
    }
    return Container.jars(bundles);
  }
}
