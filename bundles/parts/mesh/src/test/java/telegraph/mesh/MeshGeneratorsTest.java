package telegraph.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Setting;
import telegraph.api.Settings;

class MeshGeneratorsTest {
  private static final Mesh BACKGROUND = Mesh.uniform(0, 1, 10);

  @TempDir Path folder;

  static Mesh listed(String cuts) {
    return new ListedCuts()
        .cut(BACKGROUND, Settings.defaults().with(Setting.text("cuts", ""), cuts));
  }

  Mesh fromFile(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("cuts.csv"), "x\n" + rows.replace(' ', '\n'));
    return new FileCuts()
        .cut(BACKGROUND, Settings.defaults().with(Setting.file("cuts-file", ""), file));
  }

  static Mesh random(long count, long seed) {
    return new RandomCuts()
        .cut(
            BACKGROUND,
            Settings.defaults()
                .with(Setting.integer("cut-count", 0, 0, ""), count)
                .with(Setting.integer("seed", 0, 0, ""), seed));
  }

  @Test
  void tinyPiecesSurviveOnBothSides() {
    Mesh mesh = listed("9:0." + "9".repeat(30) + ", 0:1e-30");
    assertEquals(1e-30, mesh.fraction(0));
    assertEquals(1e-30, mesh.fraction(-1));
  }

  @Test
  void aNegativeFractionIsTheRightHandPiece() {
    assertEquals(1e-30, listed("9:-1e-30").fraction(-1));
    assertEquals(listed("3:0.1,3:0.75").splits(), listed("3:-1/4,3:0.1").splits());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3:0",
        "3:1",
        "3:1e-31",
        "10:0.5",
        "-1:0.5",
        "3:0,5",
        "3:.2,3:.20",
        "3",
        "paper",
        "3:-1",
        "3:-0",
        "3:-1e-31",
        "3:-1.5",
        "3:.2,3:-.8"
      })
  void badListsAreRefused(String cuts) {
    assertTrue(
        assertThrows(InputException.class, () -> listed(cuts)).getMessage().startsWith("cuts: '"));
  }

  @Test
  void positionsInAnyOrderEqualTheList() throws IOException {
    assertEquals(
        listed("2:0.1,2:0.75,7:1e-9").splits(), fromFile("0,7000000001 0,275 0,21").splits());
  }

  @ParameterizedTest
  @CsvSource({"0.15 0.3,vertex", "0.15 1,vertex", "0.15 0.150,repeated", "0.15 1.01,outside"})
  void badPositionsAreRefusedByLine(String rows, String cause) {
    String message = assertThrows(InputException.class, () -> fromFile(rows)).getMessage();
    assertTrue(message.contains("cuts.csv:3") && message.contains(cause), message);
  }

  @Test
  void randomSmallCellsAreSeededAndNeverAdjacent() {
    for (int seed = 0; seed < 110; seed++) {
      Mesh mesh = random(seed % 11, seed);
      assertEquals(seed % 11, mesh.smallCells().size());
      assertTrue(mesh.smallCells().stream().noneMatch(cell -> mesh.isSmall(cell + 1)));
    }
    assertEquals(random(4, 7).splits(), random(4, 7).splits());
    assertNotEquals(random(4, 7).splits(), random(4, 8).splits());
  }
}
