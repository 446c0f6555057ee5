package telegraph.internal.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Rule;
import telegraph.internal.geometry.Shape;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;

class ThinningTest {
  @Test
  void cutPiecesKeepTheirMomentsWithFewPositiveWeights() {
    Grid grid = new Grid(-1, 1, -1, 1, 4, 4, false, false);
    double[] corners =
        IntStream.range(0, 800)
            .mapToDouble(
                k ->
                    (0.4 + 0.02 * Math.sin(k / 2))
                        * Math.cos(k / 2 * Math.PI / 200 - k % 2 * Math.PI / 2))
            .toArray();
    CutMesh mesh =
        CutMesh.of(
            grid,
            List.of(
                Region.BACKGROUND,
                new Region(Shape.outside(Shape.disc(0.02, 0, 0.520001)), true),
                new Region(new Shape.Polygon(List.of(corners)), true)));
    for (int degree = 0; degree <= 3; degree++) {
      PlaneSpace space = new PlaneSpace(mesh, degree);
      for (int piece : mesh.cutPieces()) {
        Rule full = mesh.rule(piece, 2 * degree + 2);
        Rule thin = Thinning.of(full, space);
        assertTrue(
            thin.size() <= PolynomialBasis.modes(2 * degree + 2),
            thin.size() + " points of " + full.size());
        assertTrue(Arrays.stream(thin.weight()).allMatch(weight -> weight > 0));
        for (int a = 0; a <= 2 * degree + 2; a++) {
          assertEquals(
              moment(full, a, 2 * degree + 2 - a),
              moment(thin, a, 2 * degree + 2 - a),
              1e-13 * mesh.area(piece));
        }
      }
    }
  }

  private static double moment(Rule rule, int a, int b) {
    return IntStream.range(0, rule.size())
        .mapToDouble(q -> rule.weight()[q] * Math.pow(rule.x()[q], a) * Math.pow(rule.y()[q], b))
        .sum();
  }
}
