package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each bundle may import, by the manifests that bnd wrote from its classes. */
class LayersIT {
  /**
   * From the bottom up. A bundle imports only from earlier layers, so the line and the plane never
   * meet.
   */
  private static final List<String> LAYERS =
      List.of(
          "ejml",
          "linalg",
          "api",
          "text",
          "geometry stages plot",
          "scheme",
          "line plane settings",
          "conduction conservation",
          "solver",
          "report",
          "analysis",
          "experiments",
          "commands",
          "console");

  @Test
  void importsPointDownAndPartsSeeOnlyTheApi() throws IOException {
    Map<String, String> exporters = new HashMap<>();
    Map<String, List<String>> imports = new HashMap<>();
    try (Stream<Path> jars = Files.walk(Installation.HOME)) {
      for (Path jar :
          jars.filter(
                  file -> file.getFileName().toString().matches("telegraph-(?!launcher).*\\.jar"))
              .toList()) {
        String name = jar.getFileName().toString().replaceAll("telegraph-|\\.jar", "");
        packages(jar, "Export-Package").forEach(exported -> exporters.put(exported, name));
        imports.put(name, packages(jar, "Import-Package"));
      }
    }
    assertTrue(
        imports.keySet().containsAll(List.of("line", "plane", "solver", "stabilization-dod")));
    imports.forEach(
        (bundle, packages) -> {
          for (String imported : packages) {
            String from = exporters.get(imported);
            assertTrue(
                from.equals(bundle)
                    || layer(from) >= 0 && layer(from) < layer(bundle)
                    || layer(bundle) < 0 && List.of("api", "text", "linalg").contains(from),
                bundle + " imports " + imported + " from " + from);
          }
        });
  }

  /** −1 for a part. */
  private static int layer(String bundle) {
    return IntStream.range(0, LAYERS.size())
        .filter(k -> List.of(LAYERS.get(k).split(" ")).contains(bundle))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> packages(Path jar, String header) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      String value = Objects.toString(file.getManifest().getMainAttributes().getValue(header), "");
      return Stream.of(value.replaceAll("\"[^\"]*\"", "").split(","))
          .map(clause -> clause.split(";")[0])
          .filter(name -> name.startsWith("telegraph."))
          .toList();
    }
  }
}
