package telegraph.internal.block;

import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Rule;
import telegraph.internal.plane.forms.NearPolynomials;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * One piece at the points of its rules. What it shows is a sum of terms, and has the modes of each
 * term in turn.
 *
 * @param own for each inner point, the value of each of its own modes
 * @param centre the shown modes as they make the constant state, at one point
 * @param slopes of the shown modes, for each axis
 */
record Sampled(
    Rule rule,
    double[][] own,
    double[][] centre,
    double[][] shown,
    List<double[][]> slopes,
    FaceRule rim,
    double[][] onRim) {
  static Sampled of(
      PlaneSpace space,
      NearPolynomials polynomials,
      List<NearPolynomials.Term> terms,
      int piece,
      FaceRule rim) {
    Rule rule = Thinning.of(space.mesh().rule(piece, 2 * space.degree() + 2), space);
    double[] x = rule.x();
    double[] y = rule.y();
    double[][] shown = values(polynomials, terms, piece, x, y);
    double[] centre =
        IntStream.range(0, shown[0].length)
            .mapToDouble(k -> k % space.modes() == 0 ? shown[0][k] : 0)
            .toArray();
    List<double[][]> slopes =
        IntStream.range(0, space.mesh().dimension())
            .mapToObj(
                axis ->
                    values(
                        polynomials,
                        terms.stream().map(term -> term.along(axis)).toList(),
                        piece,
                        x,
                        y))
            .toList();
    return new Sampled(
        rule,
        IntStream.range(0, x.length)
            .mapToObj(q -> space.basis(piece).at(x[q], y[q]))
            .toArray(double[][]::new),
        new double[][] {centre},
        shown,
        slopes,
        rim,
        values(polynomials, terms, piece, rim.x(), rim.y()));
  }

  double[] weights() {
    return rule.weight();
  }

  private static double[][] values(
      NearPolynomials polynomials,
      List<NearPolynomials.Term> terms,
      int piece,
      double[] x,
      double[] y) {
    List<double[][]> each =
        terms.stream().map(term -> polynomials.values(term, piece, x, y)).toList();
    double[][] values = new double[x.length][];
    for (int q = 0; q < x.length; q++) {
      int modes = each.get(0)[q].length;
      values[q] = new double[terms.size() * modes];
      for (int t = 0; t < terms.size(); t++) {
        System.arraycopy(each.get(t)[q], 0, values[q], t * modes, modes);
      }
    }
    return values;
  }
}
