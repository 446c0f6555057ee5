package telegraph.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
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
    return Remarks.heardBy(warnings::add, () -> MaterialsTable.read(file, false));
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Layer,Thickness (cm),sigma_s,sigma_a~a,2,0.8,0.3~b,1,1.5,0",
        "from,thickness,Σₜ,Σₐ,source~0,2,1.1,0.3,-~2,1,1.5,0,–",
        "x_min;x_max;extinction;µs~0;2;1,1;0,8~2;3;1,5;1,5",
        "width μs' μa~2 0.8 0.3~1 1.5 0",
        "$\\Delta x$,$\\Sigma_s$,$\\mu_{a}$~2,0.8,0.3~1,1.5,0",
        "From,To,Scattering coefficient (1/cm),Macroscopic absorption cross-section~0,2,0.8,0.3~2,3,1.5,0",
        "thickness,optical depth,single-scattering albedo~2,2.2,8/11~1,1.5,1",
        "thickness,total,albedo [%]~2,1.1,800/11~1,1.5,100",
        "from,to,thickness,total,mus,mua,albedo~0,2,2,1.1,0.8,0.3,0.727~2,3,1,1.5,1.5,0,1",
        "from [cm],to [mm],mus [mm^-1],mua (m⁻¹)~0,20,0.08,30~2,30,0.15,0",
        "from,to,mus,mua~cm,cm,1/mm,/m~0,2,0.08,30~2,3,0.15,0",
        "thickness_cm,mus_per_mm,mua_1/m~2,0.08,30~1,0.15,0",
        "thickness / cm,mus / mm-1,mua in 1/m~2,0.08,30~1,0.15,0",
        "# thickness [cm] mus [1/µm] mua (633 nm) [per metre]~2 8e-5 30~1 1.5e-4 0",
        "thickness (cm),mus (isotropic),mua (at 633 nm)~2,0.8,0.3~1,1.5,0",
        "thickness [mfp],mus [1/mfp],mua [1/mfp]~2,0.8,0.3~1,1.5,0",
        "thickness [m],mus [1/s],mua [1/s]~2,0.8,0.3~1,1.5,0"
      })
  void everyFormAndUnitGivesTheSameLayers(String text) throws IOException {
    double[] values =
        read(text).stream()
            .flatMapToDouble(
                it ->
                    DoubleStream.of(
                        it.from(), it.to(), it.scattering().at(0), it.absorption().at(0)))
            .toArray();
    assertArrayEquals(new double[] {0, 2, 0.8, 0.3, 2, 3, 1.5, 0}, values, 1e-15);
    assertEquals(List.of(), warnings);
  }

  @Test
  void withoutPositionsXIsOpticalDepth() throws IOException {
    Layer second = read("optical depth albedo~0.1 1~0.2 0.99").get(1);
    assertEquals(
        List.of(0.1, 0.3, 0.99, 0.01),
        List.of(second.from(), second.to(), second.scattering().at(0), second.absorption().at(0)));
  }

  @Test
  void formulasAndSourcesAreConvertedToo() throws IOException {
    Layer layer = read("thickness [mm],total [1/cm],mua [1/cm],q [1/(cm3 s)]~5,3+x,x,t").get(0);
    assertEquals(0.3, layer.scattering().at(2), 1e-15);
    assertEquals(0.2, layer.absorption().at(2), 1e-15);
    assertEquals(7e-3, layer.source().orElseThrow().at(0, 7), 1e-17);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,H~a,0,1,1,0~#3 water,1,2,1,0    | line 3 reads as a row
          H~# 0,1,5,0~0,1,1,0                  | line 2 reads as a row
          name,thickness,mus,mua~a,1,1,0~Total,1,1,0 | m.csv:3: this row is taken for totals
          H~0,1,1,0~Sum,,1,0                   | taken for totals
          H,sigma_t~0,1,1,0,1.5                | in line 2, total is 1.5, but the other columns give 1,
          H,thickness~0,1,1,0,2                | thickness is 2
          H,g~0,1,1,0,0.9                      | scattering is isotropic here
          H,sigma_f~0,1,1,0,0.9                | 'sigma_f' is ignored
          H,name,material~0,1,1,0,a,b          | 'material' is ignored
          """)
  void whatIsLeftOutIsSaid(String text, String warning) throws IOException {
    assertEquals(List.of(1.0), read(text).stream().map(it -> it.scattering().at(0)).toList());
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigma_tr", "sigma_f", "absorption length", "scattering albedo", "mu"})
  void noHintRenamesAnotherQuantity(String name) {
    String text = "from,to,sigma_t," + name + "~0,1,1,1";
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertFalse(message.contains("rename"), message);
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
          H,my source~0,1,1,0,1        | did you mean 'source'
          H,src~0,1,1,0,1              | did you mean 'source'
          ' # H,soruce~0,1,1,0,1'      | did you mean 'source'
          from,to,scattering,absorbtion~0,1,1,0 | if 'absorbtion' is absorption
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
          from,to,sigma_t~0,1,1        | needs the columns from and to, or thickness, with two of
          from,to,total,mus~0,1,1,2    | scattering 2 and absorption -1, but neither can be negative
          tau,albedo~1,99              | neither can be negative
          thickness,mus,mua~1,1,0~0,1,0 | m.csv:3: thickness must be positive
          H~0,1,-,0                    | the value of scattering is missing
          from,to,mus [1/cm],mua [1/mm]~0,1,1,1 | cannot be converted to one unit
          from [cm],to [mfp],mus,mua~0,1,1,1    | cannot be converted to one unit
          from [mfp],to,mus [1/cm],mua~0,1,1,1  | cannot be converted to one unit
          from [cm],to,mus [1/mfp],mua~0,1,1,1  | cannot be converted to one unit
          from [cm],to,mus [1/cm],mua [1/s]~0,1,1,1 | cannot be converted to one unit
          from,to,mus [cm2/g],mua [cm2/g]~0,1,1,1   | must be per length
          from,to,sigma_s (b),sigma_a (b)~0,1,1,1   | must be per length
          from,to,mus (mm),mua (mm)~0,1,1,1         | must be per length
          H~0,1,0,5,0                  | 5 values for 4 columns
          from;to;sigma_s;sigma_a~0;1;heaviside(x-0,5);0 | ambiguous
          """)
  void refusesWithPlaceAndCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  @Tag("long")
  void theLimitIsExact() {
    StringBuilder text = new StringBuilder("H");
    for (int k = 0; k <= 100_000; k++) {
      text.append('~').append(k).append(',').append(k + 1).append(",1,0");
    }
    String message = assertThrows(InputException.class, () -> read(text.toString())).getMessage();
    assertTrue(message.contains("m.csv:100002: more than the limit"), message);
  }
}
