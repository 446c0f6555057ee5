package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.Blend;
import telegraph.api.Mesh;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.line.LineComposer;
import telegraph.internal.line.forms.Discretization;
import telegraph.internal.parts.Registry;
import telegraph.internal.problem.LineProblem;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.scheme.Parts;
import telegraph.internal.settings.Case;

/**
 * Measures a stabilization on a short mesh with one small cell of a chosen size. The cell lies on
 * either side of a plain cut, and also at a wall or an interface if the problem has such.
 */
final class CutProbe {
  private static final int CELLS = 8;
  private static final int MIDDLE = CELLS / 2;

  private CutProbe() {}

  /** Δx times the larger M-norm of D^ρ and D^g, over all places that the small cell can take. */
  static double scaledNorm(Case settings, double alpha, Registry registry) {
    if (settings.setup().problem() instanceof PlaneProblem) {
      return PlaneChecks.scaledNorm(settings, alpha, registry);
    }
    List<Blend> blends =
        LineComposer.model(settings.setup(), registry)
            .derivatives(Parts.flux(settings.setup(), registry));
    double norm = 0;
    for (Mesh mesh : meshes((LineProblem) settings.setup().problem(), alpha)) {
      Discretization forms = LineComposer.discretize(settings.setup(), mesh, registry);
      for (Blend blend : blends) {
        norm = Math.max(norm, Lanczos.norm(forms.orthonormal(forms.derivative(blend)), 1e-7));
      }
    }
    return norm;
  }

  private static List<Mesh> meshes(LineProblem problem, double alpha) {
    List<Double> first = List.of(alpha, 1 - alpha);
    List<Double> last = List.of(1 - alpha, alpha);
    Mesh uniform = Mesh.uniform(0, CELLS, CELLS);
    List<Mesh> meshes = new ArrayList<>();
    for (List<Double> fractions : List.of(first, last)) {
      Mesh cut = uniform.withSplits(List.of(new Mesh.Split(MIDDLE, fractions)));
      meshes.add(cut);
      if (problem.layers().size() > 1 || problem.seam()) {
        meshes.add(cut.withInterfaces(List.of(MIDDLE + 1)));
      }
    }
    if (!problem.isPeriodic()) {
      meshes.add(
          uniform
              .withSplits(List.of(new Mesh.Split(0, first), new Mesh.Split(CELLS - 1, last)))
              .withWalls());
    }
    return meshes;
  }
}
