package telegraph.internal.conduction.solve;

import java.util.BitSet;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.conduction.body.Geometry;
import telegraph.internal.conduction.forms.HeatEquations;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.forms.Places;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.setup.Setup;

/** A steady state is unique only if each connected part of the body can lose heat. */
final class Drains {
  private Drains() {}

  /** Refuses a body with a part that cannot. */
  static void require(HeatEquations equations, Setup setup) {
    PlaneSpace space = equations.space();
    int[] parents = IntStream.range(0, space.pieces().count()).toArray();
    for (Seam seam : equations.inner()) {
      parents[root(parents, seam.face().piece())] = root(parents, seam.face().other());
    }
    BitSet drained = new BitSet();
    double axis =
        equations.body().geometry() == Geometry.PLANAR
            ? Double.NEGATIVE_INFINITY
            : 1e-12 * equations.body().problem().length();
    for (Seam seam : equations.walls()) {
      if (Vectors.maxAbs(seam.penalty()) > 0 && seam.x(0) > axis) {
        drained.set(root(parents, seam.face().piece()));
      }
    }
    double[] absorbed = equations.absorption().apply(equations.one());
    for (int piece = 0; piece < parents.length; piece++) {
      if (absorbed[piece * space.modes()] > 0) {
        drained.set(root(parents, piece));
      }
    }
    for (int piece = 0; piece < parents.length; piece++) {
      if (!drained.get(root(parents, piece))) {
        String part =
            drained.isEmpty() ? "" : " in the part around " + Places.of(space.mesh(), piece);
        throw new InputException(
            setup.what("end")
                + ": the steady state is not unique, as "
                + (equations.body().isDensity()
                    ? "nothing is absorbed and no wall lets anything out" + part
                    : "the body is insulated all round"
                        + part
                        + ", or has only given fluxes; hold a wall at a temperature, add a film, or give initial and end"));
      }
    }
  }

  private static int root(int[] parents, int piece) {
    int root = piece;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
