package telegraph.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import telegraph.api.InputException;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.Side;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Point;
import telegraph.internal.problem.WallAdvice;
import telegraph.internal.problem.Zone;
import telegraph.internal.setup.Kinetics;

class PlaneReaderTest {
  /** Settings are parted by a space before a key. */
  private static PlaneProblem problem(String settings) {
    List<String> words = List.of(settings.split(" +(?=[\\w-]+=)"));
    return new PlaneReader(Request.parse(words, Path.of("")), Kinetics.TELEGRAPH.descriptor())
        .problem();
  }

  private static List<String> warnings(String settings) {
    PlaneProblem problem = problem(settings);
    return problem.warnings(problem.cut());
  }

  @Test
  void theBoxSurroundsTheShapeWithCellsThatAreNearlySquare() {
    Grid grid = problem("inside=box(0,3,1,2)").grid();
    assertTrue(grid.left() < 0 && grid.left() > -0.2 && grid.top() > 2 && grid.top() < 2.2);
    assertEquals(List.of(64, 21), List.of(grid.nx(), grid.ny()));
    assertEquals(
        new Grid(0, 1, 0, 2, 8, 3, true, true), problem("domain=0,1,0,2 cells=8x3").grid());
    assertEquals(1, problem("domain=0,1000,0,1 cells=8").grid().ny());
  }

  @Test
  void aSideWinsOverWallsAndShapesFollowThem() {
    PlaneProblem problem =
        problem(
            "domain=0,1,0,1 walls=vacuum left=periodic right=periodic top=reflecting holes=disc(0,0,1)");
    assertEquals(Set.of(Side.BOTTOM, Side.TOP), problem.sides().keySet());
    assertTrue(problem.grid().periodicX() && problem.sides().get(Side.TOP).reflects());
    assertFalse(((Zone.Solid) problem.zones().get(1)).wall().reflects());
    assertTrue(((Zone.Solid) problem("holes=disc(0,0,1)").zones().get(1)).wall().reflects());
  }

  @Test
  void aProbeOnAWallMayHaveSixDigits() {
    for (int k = 0; k < 100; k++) {
      String probe = String.format(Locale.ROOT, "%.6g:%.6g", 20 + 3 * Math.cos(k), 3 * Math.sin(k));
      PlaneProblem problem = problem("inside=disc(20,0,3) cells=7 probe=" + probe);
      CutMesh mesh = problem.cut();
      Location at = problem.locate(mesh, problem.probes().get(0));
      Grid grid = mesh.grid();
      int cell = mesh.cell(at.piece());
      assertEquals(20 + 3 * Math.cos(k), grid.x(grid.column(cell) + at.x()), 1e-4);
      assertEquals(3 * Math.sin(k), grid.y(grid.row(cell) + at.y()), 1e-4);
    }
    problem("inside=polygon(0,0,1,0.01,1,0.02) probe=0:0").cut();
    problem("domain=0,pi/2,0,1 walls=0 probe=1.5708:1").cut();
    assertThrows(InputException.class, problem("inside=disc(0,0,1) probe=1.00002:0")::cut);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5:0.5,1",
    "0.25:0.5,1",
    "0.5:0.75,1",
    "0.5:0.1,0",
    "1:0.75,1",
    "0.75:0.75,0",
    "0.333333:1,1",
    "0.75:0.333333,2",
    "0.75:0.33333,0",
    "0.75:0.3333,0"
  })
  void aProbeReadsTheBestConductorThatTouchesIt(String probe, int region, @TempDir Path folder)
      throws IOException {
    Path table = folder.resolve("corner.csv");
    Files.writeString(
        table,
        "shape,scattering,absorption\n\"box(0,0.5,0.5,1)\",0.01,0\n\"box(0.5,1,1/3,0.5)\",0.1,0\n");
    PlaneProblem problem = problem("domain=0,1,0,1 cells=4 materials=" + table + " probe=" + probe);
    CutMesh mesh = problem.cut();
    assertEquals(region, mesh.region(problem.locate(mesh, problem.probes().get(0)).piece()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inside=box(0,1,0,1) walls=0 top=1|top has no effect.*add domain=0,1,0,1 .*",
        "inside=box(0,1,0,1) walls=0 top=1 domain=0,1,0,1|",
        "inside=disc(0,0,1) walls=0|",
        "inside=disc(0,0,1) walls=0 shape-walls=1|walls has no effect.*",
        "domain=0,1,0,1 holes=box(-1,2,0.5,2) walls=0 top=1|top has no effect.*shape-walls.*",
        "domain=0,1,0,1 inside=box(0,1,0,1) walls=0 shape-walls=1|shape-walls has no effect.*"
      })
  void aWallThatTouchesNothingIsNamed(String settings, String expected) {
    PlaneProblem problem = problem(settings);
    List<String> warnings =
        WallAdvice.of(problem, problem.cut(), key -> settings.contains(" " + key + "="));
    assertLinesMatch(expected == null ? List.of() : List.of(expected), warnings);
  }

  @Test
  void pointsMayBeFormulas() {
    PlaneProblem problem = problem("domain=0,1,0,1 probe=0.5:1/4,pi/4:0 velocity=-1:sqrt(4)");
    assertEquals(List.of(new Point(0.5, 0.25), new Point(Math.PI / 4, 0)), problem.probes());
    assertEquals(new Point(-1, 2), problem.velocity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          domain=0,1,0,1 holes=disc(0,0,2)              | nothing is left to solve on
          domain=0,1,0,1 inside=disc(5,5,1)             | nothing is left to solve on
          inside=disc(0,0,1) probe=0.9:0.9              | 0.9:0.9 lies in a solid
          domain=0,1,0,1 probe=2:0                      | outside the domain 0,1,0,1
          domain=0,1,0,1 probe=0.5,0.5                  | is not x:y
          domain=0,1,0,1 top=vacuum                     | add bottom=
          domain=0,1,0,1 walls=vacuum left=periodic     | add right=periodic
          domain=0,0,1,1                                | x0 < x1 and y0 < y1
          domain=0,1 holes=disc(0,0,1)                  | is not x0,x1,y0,y1
          domain=1e9,1000000001,0,1                     | move the origin
          domain=0,1,0,1 cells=4097                     | limit of 16 million
          domain=0,1,0,1 cells=99999999999x99999999999  | limit of 16 million
          domain=0,1,0,1 cells=8x                       | such as 64x32
          domain=0,1,0,1 degree=7                       | the limit in the plane is 6
          domain=0,1,0,1 interfaces=0.5                 | interfaces: belongs to the line
          domain=0,1,0,1 basis=gauss-lobatto            | belongs to the line
          domain=0,1,0,1 rho0=1 g0=x                    | jx:jy
          holes=disc(0,0,1) shape-walls=periodic        | only the sides of the box
          """)
  void badInputGetsOneLineWithItsCause(String settings, String cause) {
    String message = assertThrows(InputException.class, () -> problem(settings).cut()).getMessage();
    assertTrue(message.contains(cause) && !message.contains("\n"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          holes=disc(5,5,1)                          | disc(5,5,1)
          holes=disc(0,0,0.2) disc(0,0,0.5)          | disc(0,0,0.2)
          holes=disc(0,0,0.5) disc(0,0,0.2)          | disc(0,0,0.2)
          inside=disc(0,0,0.5) holes=disc(0.8,0,0.1) | disc(0.8,0,0.1)
          inside=disc(0,0,2)                         | disc(0,0,2)
          holes=disc(0.1,0.1,1e-14)                  | disc(0.1,0.1,1e-14)
          """)
  void aShapeWithNoEffectIsNamed(String settings, String shape) {
    List<String> warnings = warnings("domain=-1,1,-1,1 cells=8 " + settings);
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains(shape + "' has no effect"), warnings.get(0));
  }

  @Test
  void shapesThatShowDrawNoWarning() {
    assertEquals(
        List.of(), warnings("cells=8 inside=disc(0,0,1) holes=disc(1,0,0.5) disc(0.1,0.1,1e-6)"));
  }
}
