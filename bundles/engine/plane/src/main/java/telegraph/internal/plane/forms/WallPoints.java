package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * The quadrature points of all walls. Those of one face fill whole sites; the last of them repeats
 * a point with the weight zero.
 */
public final class WallPoints {

  private final StabilizationTerms stabilization;
  private final List<WallPoint> points = new ArrayList<>();
  private final BlockSum trace;
  private final BlockSum test;

  WallPoints(StabilizationTerms stabilization) {
    this.stabilization = stabilization;
    trace = new BlockSum(stabilization.space().modes());
    test = new BlockSum(stabilization.space().modes());
  }

  void add(Face face) {
    PlaneSpace space = stabilization.space();
    int modes = space.modes();
    int piece = face.piece();
    FaceRule rule = face.rule(2 * space.degree() + 2);
    int first = points.size() / modes;
    for (int k = 0; k < rule.size() || k % modes != 0; k++) {
      int q = Math.min(k, rule.size() - 1);
      points.add(
          new WallPoint(
              face,
              space.x(piece, rule.x()[q]),
              space.y(piece, rule.y()[q]),
              rule.nx()[q],
              rule.ny()[q],
              k == q ? rule.weight()[q] : 0));
    }
    for (NearPolynomials.Term term : stabilization.shown(piece)) {
      double[][] values = stabilization.polynomials().values(term, piece, rule.x(), rule.y());
      for (int q = 0; q < rule.size(); q++) {
        double[] traces = trace.block(first + q / modes, term.site());
        double[] tests = test.block(term.site(), first + q / modes);
        for (int mode = 0; mode < modes; mode++) {
          traces[q % modes * modes + mode] = values[q][mode];
          tests[mode * modes + q % modes] = rule.weight()[q] * values[q][mode];
        }
      }
    }
  }

  /** It ends the collecting. */
  Walls toWalls(Sites near) {
    int modes = near.modes();
    int[] pieces = new int[points.size() / modes];
    Arrays.setAll(pieces, site -> points.get(site * modes).face().piece());
    Sites sites = near.at(Sites.Kind.WALL, pieces);
    return new Walls(
        List.copyOf(points), BlockMatrix.of(trace, sites, near), BlockMatrix.of(test, near, sites));
  }
}
