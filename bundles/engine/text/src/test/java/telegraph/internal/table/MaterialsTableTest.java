package telegraph.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.table.MaterialsTable.Layer;
import telegraph.internal.text.Remarks;

class MaterialsTableTest {
  private static final String HEADER = "from,to,scattering,absorption";

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  List<Layer> read(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("m.csv"), text.replace("H", HEADER).replace('~', '\n'));
    return Remarks.heardBy(warnings::add, () -> MaterialsTable.read(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H,source,name~0,0.5,max(0.5, x),0,x*t,steel #2~0.5,pi/2,1 + x,0.25,,air # thin, \"cold",
        "Slab from A to B~name;From [cm];TO [cm];σ_s (1/cm);sigma_a;Q~air;0,5;pi/2;1+x;0,25;~steel #2;0;0,5;max(0,5;x);0;x*t",
        "# from to sigma_s sigma_a q name~0 1/2 max(0.5, x) 0 x * t \"steel #2\"~.5 pi/2 1 + x 0.25 \"\" air",
        "H,q,name,notes~cm,cm,1/cm,1/cm,,~0,\"0,5\",\"max(1/2,x)\",0,x*t,\"steel #2\",\"a~b\"~,,,~\"0,5\",π/2,x+1,\"0,25\",,air",
        "\"from\" \"to\" \"sigma_s\" \"sigma_a\" \"q\" \"name\"~\"1\" 0 0.5 \"max(.5,x)\" 0 \"x*t\" \"steel #2\"~\"2\" 0.5 \"pi/2\" \"1+x\" 0.25 \"\" \"air\"",
        "| from | to | scattering | absorption | source | name |~|---|---|~| 0 | .5 | max(.5,x) | 0 | x*t | steel #2 |~| .5 | pi/2 | 1+x | .25 | | air |"
      })
  void everySpellingGivesTheSameLayers(String text) throws IOException {
    assertEquals(
        List.of(
            List.of(0.0, 0.5, 0.5, 0.0, 0.5, "steel #2"),
            List.of(0.5, Math.PI / 2, 1.25, 0.25, 0.0, "air")),
        read(text).stream()
            .map(
                it ->
                    List.of(
                        it.from(),
                        it.to(),
                        it.scattering().at(0.25),
                        it.absorption().at(0.25),
                        it.source().map(q -> q.at(0.25, 2)).orElse(0.0),
                        it.name()))
            .toList());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aLastNameMayHaveSpacesBetweenBlanks() throws IOException {
    assertEquals("hot air", read("from to sigma_s sigma_a name~0 1 1 0 hot air").get(0).name());
  }

  @Test
  void endsThatDifferByRoundingMeet() throws IOException {
    List<Layer> layers = read("H~0.30000000000000004,1,1,0~5e-17,0.3,1,0~-1,0,1,0");
    assertEquals(List.of(-1.0, 0.0, 0.3), layers.stream().map(Layer::from).toList());
    assertTrue(layers.get(2).place().endsWith("m.csv:2"));
  }

  @Test
  void anUnknownColumnDrawsAWarning() throws IOException {
    assertTrue(read("H,quelle~0,1,1,0,5").get(0).source().isEmpty());
    assertTrue(warnings.get(0).contains("'quelle' is ignored"), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          H,sorce~0,1,1,0,1            | m.csv:1: unknown column 'sorce'; did you mean 'source'
          H,source term~0,1,1,0,1      | did you mean 'source'
          H,src~0,1,1,0,1              | did you mean 'source'
          ' # H,soruce~0,1,1,0,1'      | did you mean 'source'
          from,to,scattering,absorbtion~0,1,1,0 | if 'absorbtion' is that
          H,sigma_s~0,1,1,0,2          | two columns
          0,1,1,0                      | no header line
          H                            | holds no material
          H~0,1,1,0~1.001,2,1,0        | m.csv:3: from = 1.001 leaves a gap after the material of line 2
          H~1,2,1,0~0,1.5,1,0          | m.csv:2: from = 1 overlaps
          H~0,1,1,0~0,1,1,0            | overlaps
          H~0,1,1,0~2,1,1,0            | m.csv:3: from = 2 must be less
          H~0,1,,0                     | m.csv:2: the value of scattering is missing
          H~0,1,1+t,0                  | m.csv:2: scattering: unknown name 't'; this is a formula in x
          H,q~0,1,1,0,(2.5)            | source is '(2.5)'
          H~0,1,NaN,0                  | scattering is 'NaN'
          H~0,x,1,0                    | m.csv:2: to: unknown name 'x'
          H~0,1,0,5,0                  | 5 values for 4 columns
          from;to;sigma_s;sigma_a~0;1;heaviside(x-0,5);0 | ambiguous
          """)
  void refusesWithPlaceAndCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theLimitIsExact() {
    StringBuilder text = new StringBuilder("H");
    for (int k = 0; k <= 100_000; k++) {
      text.append('~').append(k).append(',').append(k + 1).append(",1,0");
    }
    String message = assertThrows(InputException.class, () -> read(text.toString())).getMessage();
    assertTrue(message.contains("m.csv:100002: more than the limit"), message);
  }
}
