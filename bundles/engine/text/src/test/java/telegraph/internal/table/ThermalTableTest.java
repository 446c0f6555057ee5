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
import telegraph.internal.text.Remarks;

class ThermalTableTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("m.csv"), text.replace('~', '\n'));
  }

  private List<MaterialsTable.Layer> read(String text) throws IOException {
    Path file = file(text);
    return Remarks.heardBy(warnings::add, () -> MaterialsTable.read(file, true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "thickness,conductivity,capacity~0.0475,0.035,30900",
        "name,thickness,conductivity,capacity~,,-,-~wool,0.0475,0.035,30900",
        "thickness [mm],λ [W/(m K)],density [kg/m3],specific heat [J/(kg K)]~47.5,0.035,30,1030",
        "Thickness (cm);Lambda (mW/(m·K));ρ (g/cm³);c_p (kJ/(kg °C))~4,75;35;0,03;1,03",
        "thickness_mm,k W/mK,rho kg/m^3,c J/kgK~47.5,0.035,30,1030",
        "thickness in mm,Thermal conductivity in W/(m K),c in MJ/(m3 K)~47.5,0.035,0.0309",
        "thickness / mm,k / W m⁻¹ K⁻¹,heat capacity / kJ m-3 K-1~47.5,0.035,30.9",
        "THICKNESS [MM],K [W/(M K)],DENSITY [KG/M3],CP [J/(KG K)]~47.5,0.035,30,1030",
        "from,to,k,density,specific heat~µm,µm,W/m/K,t/m3,J/g-K~0,47500,0.035,0.03,1.03",
        "name,thickness,k,capacity~,[mm],[W/Km],[mJ/(mm3 K)]~wool,47.5,0.035,0.0309",
        "thickness [mm],? [W/(m K)],? [kg/m3],c [J/(Kg K)]~47.5,0.035,30,1030",
        "thickness [mm],k (dry) [W/(m ℃)] at 10 °C,capacity [J/(cm3 K)]~47.5,0.035,0.0309",
        "# thickness [mm] k [W/(cm K)] capacity~47.5 0.00035 30900"
      })
  void everySpellingGivesTheSameDoubles(String text) throws IOException {
    MaterialsTable.Layer layer = read(text).get(0);
    Thermal heat = layer.thermal().orElseThrow();
    assertEquals(
        List.of(0.0475, 0.035, 30900.0, 1 / 0.035, 0.0),
        List.of(
            layer.to(),
            heat.conductivity().at(0),
            heat.capacity().orElseThrow().at(0),
            layer.scattering().at(0),
            layer.absorption().at(0)));
    assertEquals(List.of(), warnings);
    Path file = file(text);
    assertTrue(
        TableSurvey.isThermal(file)
            && !TableSurvey.isKinetic(file)
            && !TableSurvey.hasShapes(file));
  }

  @Test
  void imperialUnitsHaveTheirHandbookFactors() throws IOException {
    MaterialsTable.Layer layer =
        read("thickness [in],k [Btu in/(h ft2 °F)],density [lb/ft3],cp [Btu/lb-F]~2,1,1,1").get(0);
    assertEquals(0.0508, layer.to());
    assertEquals(0.1442279, layer.thermal().orElseThrow().conductivity().at(0), 1e-7);
    assertEquals(
        16.01846 * 4186.8, layer.thermal().orElseThrow().capacity().orElseThrow().at(0), 0.05);
  }

  @ParameterizedTest
  @CsvSource({"mW/m3,2e-3", "MW/m3,2e6", "W/cm³,2e6", "kW m-3,2e3"})
  void capitalsTellMilliFromMegaAndFormulasAreInMetres(String unit, double source)
      throws IOException {
    MaterialsTable.Layer layer =
        read("thickness [mm],k [mW/(m K)],absorption [kW/(m3 K)],q [" + unit + "]~5,1+x,3,t")
            .get(0);
    assertEquals(source, layer.source().orElseThrow().at(0, 2));
    assertEquals(3e-3, layer.thermal().orElseThrow().conductivity().at(2), 1e-18);
    assertEquals(3000, layer.absorption().at(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      thickness [cubits],k~1,1 | m.csv:1: the unit 'cubits' of thickness is not understood
      thickness in cubits,k~1,1 | of thickness is not understood
      thickness,k [W/(m2 K)]~1,1 | the unit 'W/(m2 K)' of conductivity measures something else
      thickness,k [10^-3 W/(m K)]~1,1 | is not understood
      thickness,k (x1000) [W/(m K)]~1,1 | is not understood
      thickness,k (dry)~1,1 | is not understood
      THICKNESS,K [MW/(M K)]~1,1 | the unit 'MW/(M K)' of conductivity
      thickness,k,q [mw/m3]~1,1,1 | the unit 'mw/m3' of source
      thickness,k,capacity [J/(kg K)]~1,1,1 | measures something else
      thickness,k,density,cp [J/Kg]~1,1,1,1 | measures something else
      thickness,k~mm,furlongs~1,1 | 'furlongs' of conductivity is not understood
      thickness [mm],k~cm,W/mK~1,1 | but in 'cm' by the row below
      from [mm],to,k~0,1,1 | the column to has no unit
      thickness,k,density,c~1,1,1,1 | may be per volume or per mass
      thickness,k,heat capacity~1,1,1 | may be per volume or per mass
      name,thickness,k~brick,1,1~air,1, | m.csv:3: 'air' has no conductivity
      name,thickness,k~air,1, | m.csv:2: 'air' has no conductivity
      thickness,conductivty~1,1 | if 'conductivty' is conductivity
      """)
  void refusesWhatItWouldHaveToGuess(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      thickness,k,density~1,1,5~1,1,6 | needs both density and specific heat
      thickness,k,capacity,density,cp~1,1,5,2,3 | is 6, but capacity is 5
      """)
  void anUnusedDensityIsSaid(String text, String warning) throws IOException {
    read(text);
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      film(500,150) | film(500,150)
      film(1/0,13;20,5) | film(1/0.13,20.5)
      film(7.7,20) | film(7.7,20)
      flux(2,5) | flux(2.5)
      20,5 | 20.5
      """)
  void aWallMayHaveDecimalCommas(String typed, String read) throws IOException {
    MaterialRow row = new MaterialRow(file("shape;k;wall~disc(0;0;0,5);;" + typed), true, true);
    assertTrue(row.next());
    assertEquals(read, row.entry(ColumnName.WALL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shape,k~disc(0,0,1),1 | true | false | true
      shape,k,sorce~disc(0,0,1),1,1 | true | false | true
      shape,wall~disc(0,0,1),1 | true | false | false
      shape,scattering,absorption,k~disc(0,0,1),1,1,1 | true | true | true
      thickness,mus,mua~1,1,1 | false | true | false
      thickness,conductivty~1,1 | false | false | true
      """)
  void theHeaderTellsWhatATableIsFor(String text, boolean shapes, boolean kinetic, boolean thermal)
      throws IOException {
    Path file = file(text);
    assertEquals(
        List.of(shapes, kinetic, thermal),
        List.of(
            TableSurvey.hasShapes(file), TableSurvey.isKinetic(file), TableSurvey.isThermal(file)));
  }
}
