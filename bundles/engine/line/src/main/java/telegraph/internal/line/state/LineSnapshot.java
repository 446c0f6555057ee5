package telegraph.internal.line.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.PointValues;
import telegraph.internal.scheme.Snapshot;
import telegraph.internal.setup.Quantity;

/** Some fields on a line, by their values at the nodes. */
public record LineSnapshot(
    double time, Space space, List<Quantity> quantities, List<double[]> components)
    implements Snapshot {
  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public Extreme extreme(int component, int sign) {
    double[] nodal = components.get(component);
    int nodes = space.basis().size();
    double lebesgue =
        IntStream.rangeClosed(-50, 50)
            .mapToDouble(
                k -> DoubleStream.of(space.basis().lagrange(k / 50.0)).map(Math::abs).sum())
            .max()
            .orElseThrow();
    return Extreme.over(
        space.mesh().cells(),
        sign,
        cell -> {
          double least = sign * nodal[cell * nodes];
          double most = least;
          for (int k = cell * nodes; k < (cell + 1) * nodes; k++) {
            least = Math.min(least, sign * nodal[k]);
            most = Math.max(most, sign * nodal[k]);
          }
          return (most + least) / 2 + 1.01 * lebesgue * (most - least) / 2;
        },
        cell -> {
          double[] own = Arrays.copyOfRange(nodal, cell * nodes, (cell + 1) * nodes);
          Extreme.Peak peak =
              Extreme.climb(
                  (s, t) -> sign * Vectors.dot(space.basis().lagrange(2 * s - 1), own),
                  3 * nodes,
                  0);
          return new Extreme(
              sign * peak.value(), List.of(space.mesh().position(cell, 2 * peak.s() - 1)));
        });
  }

  @Override
  public double distance(Snapshot other) {
    return Nodes.distance(
        space,
        components.get(0),
        Transfer.project(((LineSnapshot) other).space, other.components().get(0), space));
  }

  @Override
  public PointValues pointValues() {
    return new PointValues(
        List.of(Nodes.positions(space)), components.stream().map(double[]::clone).toList());
  }
}
