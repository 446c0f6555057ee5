package telegraph.internal.run.line;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import telegraph.api.Mesh;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Chart;
import telegraph.internal.scheme.Clock;

class FiguresTest {
  static LineState state(
      int cells, Model model, ExactSolution exact, DoubleUnaryOperator everyField) {
    Space space = Space.of(Mesh.uniform(0, 1, cells), Quadrature.gauss(2));
    double[] nodal = DoubleStream.of(Nodes.positions(space)).map(everyField).toArray();
    return new LineState(
        space,
        model,
        Vectors.interleaved(Collections.nCopies(model.fields(), nodal), 2),
        2,
        exact,
        Clock.NONE);
  }

  @Test
  void theErrorIsThatOfThePolynomialsWhereverTheFormulaHasAValue() {
    Formula formula = Formula.of("exact", "t*sqrt(x-0.5)", "x", "t");
    ExactSolution exact = new ExactSolution(0, List.of(), "no modes", Optional.of(formula));
    Chart.Series error =
        Curves.error(
            LineFields.of(
                state(4, Model.named("heat", 0, 0, Optional.empty()), exact, x -> 3 * x)));
    assertArrayEquals(
        DoubleStream.of(error.x()).map(x -> 3 * x - 2 * Math.sqrt(x - 0.5)).toArray(),
        error.y(),
        1e-13);
    assertTrue(DoubleStream.of(error.y()).filter(Double::isFinite).count() > 20);
  }

  @Test
  void aSpikeInOneCellOfAMillionShowsInItsPlace() {
    Space space = Space.of(Mesh.uniform(0, 1, 1_000_000), Quadrature.gauss(1));
    double[] rho = new double[space.size()];
    rho[250_123] = -7;
    double[] row = new double[720];
    row[180] = -7;
    assertArrayEquals(row, Raster.row(space, rho));
    Chart.Series curve = Curves.of("ρ", space, rho);
    assertTrue(curve.x().length <= 3000);
    int spike = DoubleStream.of(curve.y()).boxed().toList().indexOf(-7.0);
    assertEquals(0.25, curve.x()[spike], 1e-3);
  }

  @Test
  void aLongAngularTableKeepsBothEndsAndSaysWhatItLeavesOut() {
    Ordinates set = Ordinates.of(new double[] {-1, 1}, new double[] {0.5, 0.5});
    LineState state =
        state(
            10, Model.named("slab", 1, 0, Optional.of(set)), ExactSolution.unknown("none"), x -> x);
    List<String> warnings = new ArrayList<>();
    StringWriter out = new StringWriter();
    new AngularFiles(state, set, 10).writeCsv(out, Monitor.of(warnings::add, () -> false));
    List<String[]> rows = out.toString().lines().skip(1).map(line -> line.split(",")).toList();
    assertEquals(List.of("0", "4", "8", "9"), rows.stream().map(row -> row[0]).distinct().toList());
    rows.forEach(row -> assertEquals(2 * Double.parseDouble(row[1]), Double.parseDouble(row[4])));
    assertTrue(warnings.get(0).contains("one cell in 4"));
  }
}
