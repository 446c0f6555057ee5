package telegraph.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.InputException;
import telegraph.api.Part;
import telegraph.internal.geometry.Shape;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Models;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;
import telegraph.internal.table.MaterialsTable;

class ThermalCaseTest {
  private static final Descriptor HEAT = Kinetics.HEAT.descriptor();
  private static final Descriptor THERMAL =
      new Descriptor(
          "thermal",
          "thermal",
          "",
          HEAT.fields(),
          List.of(ModelChoice.CONDUCTIVITY),
          Map.of(),
          HEAT.parts(),
          HEAT.words(),
          HEAT.conventions());

  @TempDir Path folder;

  private Request request(String table, String settings) throws IOException {
    Path file = Files.writeString(folder.resolve("m.csv"), table.replace('~', '\n'));
    return Request.of(settings).with("materials", file.toString());
  }

  private PlaneProblem plane(String table, String settings) throws IOException {
    return new PlaneReader(request(table, settings), THERMAL).problem();
  }

  private LineProblem line(String table, String settings) throws IOException {
    return ProblemReader.read(
        request(table, settings), THERMAL, MaterialsTable.read(folder.resolve("m.csv"), true));
  }

  @Test
  void theDomainIsTheBoxRoundTheFilledRowsInMetres() throws IOException {
    PlaneProblem problem =
        plane(
            "shape [mm];k;wall~box(0;500;0;41,5);2;~disc(9;41,5;6);4;~outside(disc(0;0;900));;0",
            "conductivity=8");
    assertEquals("0,0.5,0,0.0475", problem.box());
    assertEquals(Shape.disc(0.009, 0.0415, 0.006), problem.zones().get(2).shape());
    assertEquals(Shape.outside(Shape.disc(0, 0, 0.9)), problem.zones().get(3).shape());
    assertEquals(
        List.of(0.125, 0.5, 0.25),
        problem.materials().stream().map(it -> it.scattering().at(0, 0)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x,y|0.002", "x [cm],y [cm]|0.02"})
  void aFileOfVerticesHasItsOwnUnitOrThatOfTheColumn(String header, double size)
      throws IOException {
    Files.writeString(folder.resolve("v.csv"), header + "\n0,0\n2,0\n0,2\n");
    assertEquals(size, plane("shape [mm],k~v.csv,1", "").length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shape,wall~disc(0,0,1),5 | nothing bounds the body
      shape,k~disc(0,0,1),5~outside(disc(0,0,2)),1 | nothing bounds the body
      name,shape,k,wall~stud,disc(0,0,1),, | m.csv:2: 'stud' has no conductivity
      shape,k,wall [°F]~disc(0,0,1),1, | write walls in SI units
      """)
  void refusesWithTheCause(String table, String cause) {
    String message = assertThrows(InputException.class, () -> plane(table, "")).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aSettingServesAllLayersUnlessTheTableHasItsColumn() throws IOException {
    MaterialsTable.Layer last =
        line("thickness,k~1,2~1,3", "absorption=4 source=5").layers().get(1);
    assertEquals(
        List.of(4.0, 5.0), List.of(last.absorption().at(0), last.source().orElseThrow().at(0, 0)));
    assertEquals(
        7,
        line("thickness,k,q~1,2,7", "absorption=4")
            .layers()
            .get(0)
            .source()
            .orElseThrow()
            .at(0, 0));
    for (String setting : List.of("conductivity", "interfaces", "absorption", "source")) {
      String message =
          assertThrows(
                  InputException.class,
                  () -> line("thickness,k,absorption,q~2,2,0,1", setting + "=1"))
              .getMessage();
      assertTrue(message.startsWith(setting + " contradicts materials"), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      thickness,k~1,2 | cells=4 | thermal
      shape,k~disc(0,0,1),2 | cells=4 | thermal
      shape,wall~disc(0,0,1),2 | conductivity=1 | thermal
      shape,wall~disc(0,0,1),2 | cells=4 | heat
      thickness,mus,mua,k~1,1,0,2 | cells=4 | heat
      thickness,mus,mua,k~1,1,0,2 | model=thermal | thermal
      thickness,k~1,2 | model=heat | .*gives a conductivity; type model=thermal
      thickness,mus,mua~1,1,0 | conductivity=1 | .*or type model=heat without conductivity
      """)
  void aConductivityChoosesTheModel(String table, String settings, String expected)
      throws IOException {
    String outcome;
    try {
      outcome = ModelChoice.named(request(table, settings), new TwoModels()).name();
    } catch (InputException refusal) {
      outcome = refusal.getMessage();
    }
    assertLinesMatch(List.of(expected), List.of(outcome));
  }

  /** Has a kinetic and a thermal model, and no parts. */
  private static final class TwoModels extends Registry implements Models {
    @Override
    public List<Descriptor> descriptors(boolean plane) {
      return List.of(HEAT, THERMAL);
    }

    @Override
    public <T> List<T> services(Class<T> type) {
      return List.of(type.cast(this));
    }

    @Override
    public List<Provider> providers(Kind kind) {
      return List.of();
    }

    @Override
    protected <R> R lend(Provider provider, Function<Part, R> use) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Scheme compose(Setup setup, Registry registry) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double bytes(Setup setup) {
      throw new UnsupportedOperationException();
    }
  }
}
