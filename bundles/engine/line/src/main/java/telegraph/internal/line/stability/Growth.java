package telegraph.internal.line.stability;

import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.kernel.Kernel;
import telegraph.internal.line.kernel.Propagator;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.line.model.Equations;
import telegraph.internal.stability.StepSearch;
import telegraph.internal.stages.StageFormulas;

/** Two ways to see whether a step makes something grow. The equations must be orthonormal. */
public final class Growth {

  private Growth() {}

  /**
   * Orthonormal equations, of few cells and fields, whose stable step is about that of a scheme.
   */
  public static Equations excerpt(DiscreteLine discrete) {
    Equations few = new Equations(discrete.model().standIn(), discrete.equations().terms());
    return few.orthonormalExcerpt(discrete.discretization());
  }

  /** One step, with g rescaled so that its couplings to and from ρ are of one size. */
  public static BandMatrix balancedIncrement(
      DiscreteLine discrete, Equations equations, double dt) {
    BandMatrix increment =
        Assembly.of(StageFormulas.change(equations, discrete.stepping(), discrete.pair(), dt));
    int nodes = equations.nodes();
    BlockRow common = increment.common();
    double[] couplings = new double[2];
    for (int i = 0; i < common.height(); i++) {
      for (int j = 0; j < common.lines()[i].length; j++) {
        if (i < nodes != j % common.columns() < nodes) {
          couplings[i < nodes ? 0 : 1] =
              Math.max(couplings[i < nodes ? 0 : 1], Math.abs(common.lines()[i][j]));
        }
      }
    }
    double scale = Math.sqrt(couplings[0]) / Math.sqrt(couplings[1]);
    return scale > 0 && Double.isFinite(scale)
        ? increment.map(row -> withGScaled(row, nodes, scale))
        : increment;
  }

  /** Steps noise twice so many times: far cheaper than eigenvalues, but blind to slow growth. */
  public static boolean noiseStaysSmall(BandMatrix increment, int steps) {
    double[] state = Vectors.noise(increment.cells() * increment.height());
    try (Workers workers = new Workers(1)) {
      return StepSearch.staysSmall(
          new Propagator(increment, state, Kernel.fastest(increment, 2L * steps), workers),
          state.length,
          steps);
    }
  }

  private static BlockRow withGScaled(BlockRow row, int nodes, double scale) {
    BlockRow scaled = row.scaled(1);
    for (int i = 0; i < row.height(); i++) {
      double[] line = scaled.lines()[i];
      for (int j = 0; j < line.length; j++) {
        line[j] *= (i < nodes ? 1 : scale) / (j % row.columns() < nodes ? 1 : scale);
      }
    }
    return scaled;
  }
}
