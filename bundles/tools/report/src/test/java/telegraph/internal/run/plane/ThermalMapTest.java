package telegraph.internal.run.plane;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.run.Conductors;
import telegraph.internal.solver.Simulation;
import telegraph.internal.view.HeatUnits;

class ThermalMapTest {
  @TempDir Path folder;

  private static PlaneMap map(Simulation run, double... box) {
    PlaneSnapshot snapshot = (PlaneSnapshot) run.state().snapshot();
    return ThermalMap.of(
        "",
        (PlaneProblem) run.scheme().problem(),
        HeatUnits.of(run).orElseThrow(),
        snapshot,
        new Pixels(snapshot.space().mesh(), box, 200));
  }

  private static List<double[]> strokes(PlaneMap map, String label) {
    return map.outlines().stream()
        .filter(outline -> outline.label().equals(label))
        .flatMap(outline -> outline.strokes().stream())
        .toList();
  }

  /**
   * T = x² − y² has the flow lines x·y = constant, and the flow between two is twice the difference
   * of their constants.
   */
  @Test
  void linesFollowTheTemperatureAndCarryEqualFlows() {
    PlaneMap map =
        map(
            Conductors.run("conductivity=1 domain=1,2,1,2 walls=x^2-y^2 cells=2 check=off"),
            1,
            2,
            1,
            2);
    List<double[]> isotherms = strokes(map, "isotherms");
    assertEquals(11, isotherms.size());
    for (int k = 0; k < isotherms.size(); k++) {
      double[] line = isotherms.get(k);
      for (int at = 0; at < line.length; at += 2) {
        assertEquals(-2.5 + 0.5 * k, line[at] * line[at] - line[at + 1] * line[at + 1], 1e-4);
      }
    }
    List<double[]> flow =
        strokes(map, "heat flow").stream()
            .filter(line -> line.length > 6 && Math.abs(line[0] - line[line.length - 2]) > 0.05)
            .toList();
    assertTrue(flow.size() >= 20);
    for (int k = 0; k < flow.size(); k++) {
      double[] line = flow.get(k);
      assertEquals(line[0] * line[1], line[line.length - 2] * line[line.length - 1], 1e-4);
      assertTrue(line[0] > line[line.length - 2], "from warm to cold");
      if (k > 0) {
        assertEquals(
            3.0 / 22, Math.abs(line[0] * line[1] - flow.get(k - 1)[0] * flow.get(k - 1)[1]), 0.015);
      }
    }
  }

  /** Heat runs evenly along a rod, so the flow within a radius grows as its square. */
  @Test
  void theLinesOfATurnedBodyCarryEqualFlowsToo() {
    Simulation rod =
        Conductors.run(
            "conductivity=1 geometry=axisymmetric domain=0,1,0,1 bottom=1 top=0 cells=2 check=off");
    double[] squares =
        strokes(map(rod, 0, 1, 0, 1), "heat flow").stream()
            .filter(line -> Math.abs(line[1] - line[line.length - 1]) > 0.5)
            .mapToDouble(line -> line[0] * line[0])
            .sorted()
            .toArray();
    assertEquals(22, squares.length);
    double drawn = Math.pow(199.5 / 200, 2); // an isotherm ends in the middle of the last pixel
    for (int k = 0; k < squares.length; k++) {
      assertEquals(drawn * (k + 0.5) / 22, squares[k], 0.002);
    }
  }

  @Test
  void anEvenTemperatureHasNoLines() {
    PlaneMap map =
        map(
            Conductors.run("conductivity=1 domain=0,1,0,1 walls=293.15 cells=2 check=off"),
            0,
            1,
            0,
            1);
    assertEquals(List.of("walls"), map.outlines().stream().map(Outline::label).toList());
  }

  @Test
  void aThinSectionGetsADetailAndItsFoilAName() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("roof.csv"),
            "name,shape,k\nwool,box(0,10,0,1),0.04\nfoil,box(0,10,0.4,0.4001),1\nstud,box(7,7.2,0,0.4),1\n");
    Simulation run = Conductors.run("materials=" + table + " top=0 bottom=20 cells=20 check=off");
    PlaneSnapshot snapshot = (PlaneSnapshot) run.state().snapshot();
    double[] detail =
        ThermalMap.detail(
                snapshot, new Pixels(snapshot.space().mesh(), new double[] {0, 10, 0, 1}, 200))
            .orElseThrow();
    assertArrayEquals(new double[] {6.1, 8.1, 0, 1}, detail, 0.2);
    assertEquals(
        List.of("wool", "stud", "foil"),
        map(run, detail).dress().tags().stream()
            .filter(tag -> tag.points())
            .map(tag -> tag.text())
            .toList());
  }
}
