package telegraph.internal.run.line;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.plot.Marks;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.table.Thermal;
import telegraph.internal.text.Numbers;

/** The cuts, interfaces, walls and materials, as a picture marks them. */
final class LineMarks {
  /** Shares of a layer at which to look whether a formula is constant; no wave fits them all. */
  private static final double[] SAMPLES = {0.5, 0.001, 0.127, 0.382, 0.707, 0.999};

  private LineMarks() {}

  static Marks of(Mesh mesh, LineProblem problem) {
    boolean layered = problem.tabulated() || problem.layers().size() > 1;
    List<Double> interfaces =
        problem.layers().stream()
            .skip(problem.seam() ? 0 : 1)
            .map(MaterialsTable.Layer::from)
            .toList();
    TreeSet<Double> faces = new TreeSet<>(interfaces);
    double near = 1e-12 * problem.length();
    return new Marks(
        SolutionFigure.cuts(mesh).stream()
            .filter(cut -> faces.subSet(cut - near, true, cut + near, true).isEmpty())
            .toList(),
        interfaces,
        problem.isPeriodic() ? List.of() : List.of(mesh.left(), mesh.right()),
        layered
            ? problem.layers().stream()
                .map(layer -> new Marks.Band(layer.from(), layer.to(), name(layer)))
                .toList()
            : List.of());
  }

  /** A layer without a name goes by its coefficients. */
  private static String name(MaterialsTable.Layer layer) {
    if (!layer.name().isBlank()) {
      return layer.name();
    }
    String source =
        layer
            .source()
            .map(q -> q.uses("t") ? q.text() : within(layer, q, x -> q.valueOrNaN(x, 0)))
            .orElse("0");
    String absorption = within(layer, layer.absorption(), layer.absorption()::valueOrNaN);
    Optional<Formula> conductivity = layer.thermal().map(Thermal::conductivity);
    Formula first = conductivity.orElse(layer.scattering());
    return (conductivity.isPresent() ? "k = " : "σ = ")
        + within(layer, first, first::valueOrNaN)
        + (conductivity.isPresent() && absorption.equals("0") ? "" : ", a = " + absorption)
        + (source.equals("0")
            ? ""
            : (conductivity.isPresent() ? ", source = " : ", q = ") + source);
  }

  /** The value of a formula that is constant in the layer, such as a step; or else its text. */
  private static String within(
      MaterialsTable.Layer layer, Formula formula, DoubleUnaryOperator value) {
    DoubleSummaryStatistics range =
        DoubleStream.of(SAMPLES)
            .limit(formula.uses("x") ? SAMPLES.length : 1)
            .map(share -> value.applyAsDouble(layer.from() + share * (layer.to() - layer.from())))
            .summaryStatistics();
    return range.getMin() == range.getMax() ? Numbers.rounded(range.getMin(), 6) : formula.text();
  }
}
