package telegraph.internal.analysis;

import java.util.stream.IntStream;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.stability.Growth;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.stepper.Passes;

/** The matrices of a scheme on a line. */
final class LineMatrices extends Matrices {
  private final LineScheme scheme;
  private final Equations equations;
  private final double[] weights;

  LineMatrices(LineScheme scheme) {
    super(scheme);
    this.scheme = scheme;
    equations = scheme.equations().map(scheme.discretization()::orthonormal);
    weights =
        scheme
            .model()
            .ordinates()
            .map(set -> IntStream.range(0, set.size()).mapToDouble(set::weight).toArray())
            .orElse(new double[0]);
  }

  @Override
  BandMatrix operator() {
    return meanFree(equations.operatorInEnergyUnknowns(), weights, 0);
  }

  @Override
  BandMatrix increment(double dt) {
    return meanFree(Growth.balancedIncrement(scheme, equations, dt), weights, 1);
  }

  @Override
  Passes noise(double dt) {
    BandMatrix increment = increment(dt);
    return new Propagator(
        increment, Vectors.noise(size()), Kernel.fastest(increment, 10_000), new Workers(1));
  }

  @Override
  int size() {
    return equations.cells() * (equations.block() - (weights.length == 0 ? 0 : equations.nodes()));
  }

  @Override
  double square(double[] noise) {
    return Vectors.dot(noise, noise);
  }

  @Override
  int crossing() {
    return scheme.problem().isPeriodic() ? 0 : 4 * scheme.space().size();
  }

  @Override
  double constant(int cell, int node) {
    return Math.sqrt(Nodes.weight(scheme.space(), cell, node) / scheme.space().mesh().spacing());
  }
}
