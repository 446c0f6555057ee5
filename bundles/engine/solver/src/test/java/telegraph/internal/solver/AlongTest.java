package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.plane.accuracy.Look;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Readings;
import telegraph.internal.settings.Request;
import telegraph.internal.text.Numbers;

/** Rows along(SHAPE), against the same walls given in the older ways. */
class AlongTest {
  private static final String BOX =
      " domain=0,1,0,1 cells=4 degree=1 check=off end=0.05 dt=2e-4 ordinates=4 epsilon=0.5 ";

  @TempDir Path folder;

  private String table(String... rows) throws IOException {
    Path file = Files.createTempFile(folder, "materials", ".csv");
    return " materials=" + Files.writeString(file, "shape,wall\n" + String.join("\n", rows));
  }

  private static Readings readings(Simulation run) {
    return run.scheme().readings(run.state());
  }

  private static double outflow(Simulation run, int row) {
    return readings(run).regions().get(row).values().get("outflow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat", "telegraph", "transport"})
  void aRowGivesItsWallAndTakesTheFlowThroughIt(String model) throws IOException {
    String common = "model=" + model + BOX + "walls=vacuum holes=disc(0.6,0.5,0.2) ";
    Simulation plain = Bench.run(common + "left=(y<0.5)*2 top=reflecting shape-walls=x");
    Simulation along =
        Bench.run(
            common
                + table(
                    "along(box(-1,0,-1,0.5)),2",
                    "along(box(0,1,1,2)),reflecting",
                    "along(disc(0.6,0.5,0.2)),x"));
    assertArrayEquals(plain.state().values(), along.state().values(), 1e-13);
    assertTrue(outflow(along, 0) < -0.1);
    assertEquals(
        readings(plain).rates().get("outflow_left"),
        outflow(along, 0) + readings(along).rates().get("outflow_left"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"heat", "telegraph", "transport"})
  void wallsThatEndWithinACellBalanceTheSource(String model) throws IOException {
    Simulation run =
        Bench.run(
            "model="
                + model
                + " inside=disc(0,0,1) cells=4 degree=1 ordinates=2 source=3 end=steady"
                + table("along(box(-2,2,0.3,2)),0", "along(disc(0,-1,0.4)),0"));
    assertEquals(3 * Math.PI, outflow(run, 0) + outflow(run, 1), 1e-9);
    assertTrue(outflow(run, 0) > outflow(run, 1) && outflow(run, 1) > 1);
  }

  @Test
  void aSwapMayChangeTheRowsAndKeepsTheState() throws IOException {
    Simulation before =
        Bench.run("model=heat" + BOX + "walls=reflecting" + table("along(disc(0,0,0.3)),1"));
    Request other = Request.of(table("along(disc(1,1,0.3)),0", "along(disc(0,0,0.4)),0"));
    Simulation after = Simulations.swap(before, other, Bench.PARTS, Bench.QUIET);
    assertArrayEquals(before.state().values(), after.state().values());
    assertTrue(outflow(before, 0) < 0 && outflow(after, 1) > 0);
  }

  @Test
  void theLookSeesWhereHeldValuesJump() throws IOException {
    String row = table("along(box(-1,0.3,0.9,2)),1");
    PlaneProblem problem =
        (PlaneProblem) Bench.settings("domain=0,1,0,1 top=0 bottom=0" + row).setup().problem();
    assertEquals(
        List.of("JUMP 0.3 1"),
        Look.at(problem, 0, 1, 0, List.of()).stream()
            .map(
                spot -> spot.kind() + " " + Numbers.brief(spot.x()) + " " + Numbers.brief(spot.y()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      along(disc(0.5,0.5,0.1)),1 | walls=0 | :2: 'along(disc(0.5,0.5,0.1))' has no effect: no wall lies
      along(disc(0,0.5,0.1)),1 | top=0 bottom=0 | a periodic side is no wall
      along(box(-1,0,0,1)),1 | walls=0 left=1 | left has no effect
      disc(0.5,0.5,0.1),2~along(disc(0.5,0.5,0.2)),1 | walls=0 | :2: 'disc(0.5,0.5,0.1)' has a wall without effect
      along(box(0.2,0.6,0.5,0.9999999)),1 | walls=0 | :2: snap moved
      """)
  void whatHasNoEffectIsNamed(String rows, String walls, String warning) throws IOException {
    List<String> warnings =
        Bench.start("model=heat domain=0,1,0,1 cells=4 " + walls + table(rows.split("~")))
            .warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "along(disc(0,0,1)),|needs a wall",
        "outside(along(disc(0,0,1))),1|the whole shape of a row"
      })
  void refusesARowThatMeansNothing(String row, String cause) throws IOException {
    String words = "walls=0" + table(row);
    String message = assertThrows(InputException.class, () -> Bench.settings(words)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
