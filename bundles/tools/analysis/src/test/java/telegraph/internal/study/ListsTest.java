package telegraph.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Entry;

class ListsTest {
  static List<String> items(String key, String text) {
    Setting<?> setting =
        CoreSettings.ALL.stream()
            .filter(core -> core.name().equals(key))
            .findFirst()
            .orElse(Setting.text(key, ""));
    return Lists.items(setting, new Entry(text, Path.of(""), "", false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scattering | 1,10,100              | 1 10 100
          absorption | 0,1,10                | 0 1 10
          absorption | 0;1                   | 0 1
          source     | max(0,1-x),min(x,t);2 | max(0,1-x) min(x,t) 2
          walls      | vacuum,reflecting,1+v | vacuum reflecting 1+v
          end        | 0.5,2,steady          | 0.5 2 steady
          probe      | 0,0.5;0.25            | 0,0.5 0.25
          interfaces | e,pi                  | e,pi
          snapshots  | 1,2                   | 1,2
          domain     | 0,1;0,2               | 0,1 0,2
          cuts       | 3:0.1,5:0.2;none      | 3:0.1,5:0.2 none
          cuts       | paper,none            | paper none
          """)
  void commasListWhereTheyCanMeanNothingElse(String key, String text, String expected) {
    assertEquals(List.of(expected.split(" ")), items(key, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,5", "0,5*x", "-0,5", "0,1,0,01", "1,0,5", "0,5;0,25", "0,01,1"})
  void aDecimalCommaIsNotTakenForAList(String text) {
    assertThrows(InputException.class, () -> items("scattering", text));
  }

  @Test
  void aFileMayHaveACommaInItsName(@TempDir Path folder) throws Exception {
    Files.createFile(folder.resolve("a,b"));
    Setting<Path> file = Setting.file("cuts-file", "");
    assertEquals(List.of("a,b"), Lists.items(file, new Entry("a,b", folder, "", false)));
    assertEquals(List.of("a", "c"), Lists.items(file, new Entry("a,c", folder, "", false)));
  }
}
