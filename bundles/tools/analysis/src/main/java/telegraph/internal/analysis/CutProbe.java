package telegraph.internal.analysis;

import java.util.List;
import telegraph.api.Mesh;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.parts.Registry;
import telegraph.internal.scheme.Composer;
import telegraph.internal.scheme.Scheme;
import telegraph.internal.settings.Case;

/** Measures a stabilization on a short mesh with one small cell of a chosen size. */
final class CutProbe {
  private static final int CELLS = 8;

  private CutProbe() {}

  /** Δx times the larger M-norm of D^ρ and D^g, over both sides that the small cell can take. */
  static double scaledNorm(Case settings, double alpha, Registry registry) {
    double norm = 0;
    for (List<Double> fractions : List.of(List.of(alpha, 1 - alpha), List.of(1 - alpha, alpha))) {
      Mesh mesh =
          Mesh.uniform(0, CELLS, CELLS).withSplits(List.of(new Mesh.Split(CELLS / 2, fractions)));
      Scheme scheme = Composer.compose(settings, mesh, registry);
      for (BandMatrix derivative :
          List.of(scheme.equations().terms().rho(), scheme.equations().terms().g())) {
        norm = Math.max(norm, Lanczos.norm(scheme.discretization().orthonormal(derivative), 1e-7));
      }
    }
    return norm;
  }
}
