package telegraph.internal.run.line;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.plot.Chart;
import telegraph.internal.text.Numbers;

/** Piecewise polynomials as lines to draw, with no more points than a picture can show. */
final class Curves {
  /** Finer than any print. */
  private static final int COLUMNS = 1500;

  private Curves() {}

  /** The polynomials with these nodal values; the line breaks at every face. */
  static Chart.Series of(String label, Space space, double[] nodal) {
    int cells = space.mesh().cells();
    if (cells >= COLUMNS) {
      return envelope(label, space.mesh(), nodal);
    }
    int segments = space.degree() < 2 ? 1 : Math.max(2, Math.min(24, COLUMNS / 3 / cells));
    double[] xi =
        IntStream.rangeClosed(0, segments).mapToDouble(k -> 2.0 * k / segments - 1).toArray();
    return through(label, space.mesh(), xi, valuesAt(xi, space, nodal));
  }

  static Chart.Series exact(Mesh mesh, Function<Space, double[]> exact) {
    Space fine =
        Space.of(Mesh.uniform(mesh.left(), mesh.right(), COLUMNS / 2), Quadrature.gauss(1));
    return new Chart.Series(
        "exact", Nodes.positions(fine), exact.apply(fine), Chart.Style.REFERENCE);
  }

  /** Computed minus exact, also between the nodes, but never on a face, where either may jump. */
  static Chart.Series error(LineFields fields) {
    Space space = fields.computed().space();
    Mesh mesh = space.mesh();
    Quadrature rule =
        Quadrature.gauss(Math.max(space.degree() + 2, Math.min(24, COLUMNS / 2 / mesh.cells())));
    double[] xi = IntStream.range(0, rule.size()).mapToDouble(rule::node).toArray();
    double[] miss = valuesAt(xi, space, fields.computed().components().get(0));
    Vectors.addTo(miss, -1, fields.exact().get(0).apply(Space.of(mesh, rule)));
    String label = "computed − exact";
    return mesh.cells() >= COLUMNS ? envelope(label, mesh, miss) : through(label, mesh, xi, miss);
  }

  /** Cell by cell, the values at the reference points ξ. */
  private static double[] valuesAt(double[] xi, Space space, double[] nodal) {
    int nodes = space.basis().size();
    double[] values = new double[space.mesh().cells() * xi.length];
    for (int point = 0; point < xi.length; point++) {
      double[] lagrange = space.basis().lagrange(xi[point]);
      for (int cell = 0; cell < space.mesh().cells(); cell++) {
        for (int node = 0; node < nodes; node++) {
          values[cell * xi.length + point] += lagrange[node] * nodal[cell * nodes + node];
        }
      }
    }
    return values;
  }

  private static Chart.Series through(String label, Mesh mesh, double[] xi, double[] values) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int cell = 0; cell < mesh.cells(); cell++) {
      for (int point = 0; point < xi.length; point++) {
        x.add(mesh.position(cell, xi[point]));
        y.add(values[cell * xi.length + point]);
      }
      x.add(Double.NaN);
      y.add(Double.NaN);
    }
    return new Chart.Series(label, x.build().toArray(), y.build().toArray(), Chart.Style.LINE);
  }

  /** Both extremes of each column, so that a spike in one cell of a million still shows. */
  private static Chart.Series envelope(String label, Mesh mesh, double[] values) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    int perCell = values.length / mesh.cells();
    int first = 0;
    for (int column = 1; column <= COLUMNS; column++) {
      int end =
          column == COLUMNS
              ? mesh.cells()
              : mesh.cellAt(Numbers.between(mesh.left(), mesh.right(), column, COLUMNS));
      if (end > first) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = first * perCell; k < end * perCell; k++) {
          least = Math.min(least, values[k]);
          most = Math.max(most, values[k]);
        }
        boolean rises = values[first * perCell] < values[end * perCell - 1];
        x.add(mesh.position(first, -1)).add(mesh.position(end - 1, 1));
        y.add(rises ? least : most).add(rises ? most : least);
        first = end;
      }
    }
    return new Chart.Series(label, x.build().toArray(), y.build().toArray(), Chart.Style.LINE);
  }
}
