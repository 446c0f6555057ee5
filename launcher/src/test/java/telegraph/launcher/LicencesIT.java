package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** Goes by the classes that are shipped, since a library may be folded into one of our jars. */
class LicencesIT {
  private final Path licences = Installation.HOME.resolve("licenses");
  private final Set<String> packages = new TreeSet<>();
  private final Set<String> notices = new TreeSet<>();

  @Test
  void everyLibraryComesWithItsLicenceAndNotice() throws IOException {
    try (Stream<Path> files = Files.walk(Installation.HOME)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).toList()) {
        scan(Files.readAllBytes(jar));
      }
    }
    assertTrue(packages.contains("org.jfree.chart."), "jars inside jars are searched");

    for (String row : Files.readAllLines(licences.resolve("README.md"))) {
      if (row.startsWith("|") && row.contains("`")) {
        List<String> texts = matches("]\\((.*?)\\)", row);
        assertFalse(texts.isEmpty(), row);
        for (String text : texts) {
          assertTrue(Files.size(licences.resolve(text)) > 500, text);
        }
        matches("`(.*?)`", row).forEach(root -> packages.removeIf(p -> p.startsWith(root + ".")));
      }
    }
    packages.removeIf(name -> name.startsWith("telegraph."));
    assertEquals(Set.of(), packages, "these have no row in licenses/README.md");

    notices.removeIf(Files.readString(licences.resolve("NOTICES.txt"))::contains);
    assertEquals(Set.of(), notices, "these are not in licenses/NOTICES.txt");
  }

  private void scan(byte[] jar) throws IOException {
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = entries.getNextEntry()) != null; ) {
        String name = entry.getName().replaceFirst("^META-INF/versions/\\d+/", "");
        if (name.endsWith(".jar")) {
          scan(entries.readAllBytes());
        } else if (name.endsWith(".class") && !name.equals("module-info.class")) {
          packages.add(name.substring(0, name.lastIndexOf('/') + 1).replace('/', '.'));
        } else if (name.matches("(META-INF/)?NOTICE(\\.\\w+)?")) {
          notices.add(
              new String(entries.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "").strip());
        }
      }
    }
  }

  private static List<String> matches(String pattern, String text) {
    return new ArrayList<>(
        Pattern.compile(pattern).matcher(text).results().map(m -> m.group(1)).toList());
  }

  /** The Javadoc also rides in the API's jar, from where every scaffold gets it. */
  @Test
  void theJavadocHasNoneOfTheJdksFiles() throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(Installation.HOME.resolve("bundles/telegraph-api.jar"))) {
      for (Path javadoc :
          List.of(Installation.HOME.resolve("api/javadoc"), jar.getPath("OSGI-OPT/javadoc"))) {
        Set<String> others = new TreeSet<>();
        try (Stream<Path> files = Files.walk(javadoc)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            String name = String.valueOf(file.getFileName());
            if (!name.endsWith(".html") && !name.equals("element-list")) {
              others.add(name);
              Path own = Path.of("../bundles/api/src/main/javadoc", name);
              assertTrue(
                  Files.exists(own) && Files.readString(own).equals(Files.readString(file)),
                  file + " is not ours");
            }
          }
        }
        assertEquals(Set.of("api.css", "script.js"), others);
        assertTrue(
            Files.readString(javadoc.resolve("telegraph/api/Mesh.html")).contains("api.css"));
      }
    }
  }
}
