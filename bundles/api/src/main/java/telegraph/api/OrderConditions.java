package telegraph.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The order conditions of an additive method: one for each rooted tree in two colours. */
final class OrderConditions {
  /** Passes tables typed with nine digits or more. */
  private static final double TOLERANCE = 1e-8;

  /** A tree without its root: the stage vector Φ, and the product of the subtrees' densities. */
  private record Forest(String formula, double[] phi, int density) {}

  private OrderConditions() {}

  /** The pair is the explicit table and then the implicit one. */
  static Optional<String> firstFailure(List<ButcherTable> pair, int order) {
    for (Forest forest : forests(pair, order - 1)) {
      for (ButcherTable table : pair) {
        double sum = 0;
        for (int i = 0; i < table.stages(); i++) {
          sum += table.b(i) * forest.phi()[i];
        }
        int density = order * forest.density();
        if (!(Math.abs(sum - 1.0 / density) <= TOLERANCE)) {
          return Optional.of(
              String.format(
                  Locale.ROOT,
                  "sum(b%s%s) is %.10g, not %s (E: explicit table, I: implicit table)",
                  colour(pair, table),
                  forest.formula(),
                  sum,
                  density == 1 ? "1" : "1/" + density));
        }
      }
    }
    return Optional.empty();
  }

  /** Each forest is a first tree and a smaller forest; some appear twice, which does no harm. */
  private static List<Forest> forests(List<ButcherTable> pair, int vertices) {
    int stages = pair.get(0).stages();
    if (vertices == 0) {
      double[] ones = new double[stages];
      Arrays.fill(ones, 1);
      return List.of(new Forest("", ones, 1));
    }
    List<Forest> all = new ArrayList<>();
    for (int size = 1; size <= vertices; size++) {
      for (Forest branches : forests(pair, size - 1)) {
        for (Forest rest : forests(pair, vertices - size)) {
          for (ButcherTable table : pair) {
            double[] phi = new double[stages];
            for (int i = 0; i < stages; i++) {
              for (int j = 0; j <= i; j++) {
                phi[i] += table.a(i, j) * branches.phi()[j] * rest.phi()[i];
              }
            }
            String colour = colour(pair, table);
            String tree =
                size == 1
                    ? "c" + colour
                    : "A" + colour + "(" + branches.formula().substring(1) + ")";
            all.add(
                new Forest(
                    "*" + tree + rest.formula(), phi, size * branches.density() * rest.density()));
          }
        }
      }
    }
    return all;
  }

  private static String colour(List<ButcherTable> pair, ButcherTable table) {
    return table == pair.get(0) ? "E" : "I";
  }
}
