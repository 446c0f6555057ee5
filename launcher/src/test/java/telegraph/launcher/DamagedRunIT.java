package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code from=} goes on with the problem that was saved, or not at all. */
class DamagedRunIT {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final String TODAY = "today";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {TODAY, "saved-run-v1", "saved-run-v2", "release-1.2/saved/room"})
  @Tag("long")
  void aCaseThatIsCutAnywhereOrLacksASettingIsRefused(String origin) throws IOException {
    save(origin);
    Path file = folder.resolve("case.properties");
    String whole = Files.readString(file);
    for (int length = 0; length < whole.strip().length(); length++) {
      Files.writeString(file, whole.substring(0, length));
      resume().failed(2, "case.properties");
    }
    Files.writeString(file, whole.replaceAll("epsilon = .*\n", ""));
    resume().failed(2, "case.properties", "epsilon = 0.");
  }

  @ParameterizedTest
  @ValueSource(strings = {TODAY, "saved-run-v2", "release-1.2/saved/room"})
  void anAddedLineActsAsASettingDoes(String origin) throws IOException {
    save(origin);
    double plain = resume().number("energy_final");
    double typed = resume("flux=central").number("energy_final");
    assertNotEquals(plain, typed);
    Path file = folder.resolve("case.properties");
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n") + "flux = central");
    assertEquals(typed, resume().number("energy_final"));
  }

  @ParameterizedTest
  @ValueSource(strings = {TODAY, "saved-run-v2", "release-1.2/saved/room"})
  @Tag("long")
  void anEditedLineActsAsASettingDoes(String origin) throws IOException {
    save(origin);
    double plain = resume().number("energy_final");
    double typed = resume("flux=central").number("energy_final");
    assertNotEquals(plain, typed);
    Path file = folder.resolve("case.properties");
    String edited = Files.readString(file).replace("flux = alternating", "Flux=central");
    Files.writeString(file, edited.strip());
    assertEquals(typed, resume().number("energy_final"));
  }

  @ParameterizedTest
  @CsvSource({TODAY + ", false", "saved-run-v2, false", "release-1.2/saved/room, true"})
  void onlyAnOlderRunInThePlaneGoesOnWithoutSnapping(String origin, boolean unsnapped)
      throws IOException {
    save(origin);
    JsonObject settings = resume().succeeded().json().getAsJsonObject("settings");
    assertEquals(unsnapped, settings.has("snap") && settings.get("snap").getAsDouble() == 0);
  }

  @Test
  void everyFileThatIsReadMustBeWhole() throws IOException {
    save(TODAY);
    for (String name :
        List.of(
            "case.properties",
            "resume.json",
            "result.json",
            "state.bin",
            "snapshots.bin",
            "input-materials.csv",
            "input-shape-1.txt")) {
      Path file = folder.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      for (int length : new int[] {0, whole.length / 2, whole.length - 3}) {
        Files.write(file, Arrays.copyOf(whole, length));
        resume().failed(2, name);
      }
      Files.delete(file);
      resume().failed(2, name);
      Files.write(file, whole);
    }
    resume().succeeded();
    Path file = folder.resolve("resume.json");
    Files.writeString(file, Files.readString(file).replace("\"time\": 0.01", "\"time\": 0.02"));
    resume().failed(2, "resume.json", "checksum");
  }

  private void save(String origin) throws IOException {
    if (origin.equals(TODAY)) {
      Embedded.run(
              "run end=0.01 source=1 snapshots=1 check=off",
              RESOURCES.resolve("release-1.2/cases/layers.properties").toString(),
              "out=" + folder)
          .succeeded();
      return;
    }
    try (Stream<Path> files = Files.list(RESOURCES.resolve(origin))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private Outcome resume(String... settings) {
    return Embedded.run(
        "run end=0.12 check=off",
        Stream.concat(Stream.of("from=" + folder), Stream.of(settings)).toArray(String[]::new));
  }
}
