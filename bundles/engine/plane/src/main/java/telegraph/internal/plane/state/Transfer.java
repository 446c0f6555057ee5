package telegraph.internal.plane.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.space.PlaneSpace;

/** Moves fields to another space on the same domain. */
final class Transfer {
  private Transfer() {}

  /**
   * The L² projections of some fields. Where a new piece spans several old ones its rule is not
   * exact, so a constant is added that keeps each integral.
   */
  static List<double[]> projected(PlaneSpace from, List<double[]> fields, PlaneSpace to) {
    if (from.degree() == to.degree()
        && from.grid().equals(to.grid())
        && from.mesh().regions().equals(to.mesh().regions())) {
      return fields;
    }
    List<double[]> images = fields.stream().map(field -> new double[to.pieces().size()]).toList();
    int finer = from.grid().nx() > to.grid().nx() ? 2 * from.grid().nx() / to.grid().nx() : 0;
    boolean sameCuts =
        from.grid().equals(to.grid()) && from.mesh().regions().equals(to.mesh().regions());
    for (int piece = 0; piece < to.pieces().count(); piece++) {
      Rule rule =
          to.mesh()
              .rule(
                  piece, Math.min(40, Math.max(from.degree(), to.degree()) * (2 + finer) + finer));
      for (int q = 0; q < rule.size(); q++) {
        Optional<Location> place =
            sameCuts
                ? Optional.of(new Location(piece, rule.x()[q], rule.y()[q]))
                : from.mesh().locate(to.x(piece, rule.x()[q]), to.y(piece, rule.y()[q]));
        if (place.isPresent()) {
          add(
              from.basis(place.get().piece()).at(place.get().x(), place.get().y()),
              fields,
              place.get().piece(),
              Vectors.scaled(rule.weight()[q], to.basis(piece).at(rule.x()[q], rule.y()[q])),
              images,
              piece);
        }
      }
    }
    for (int k = 0; k < fields.size(); k++) {
      double missing =
          Arrays.stream(from.integrals(fields.get(k), 1)).sum()
              - Arrays.stream(to.integrals(images.get(k), 1)).sum();
      double level = missing / to.mesh().area();
      for (int piece = 0; piece < to.pieces().count(); piece++) {
        images.get(k)[piece * to.modes()] += level * to.firstMoment(piece);
      }
    }
    return images;
  }

  private static void add(
      double[] basis,
      List<double[]> fields,
      int source,
      double[] weights,
      List<double[]> images,
      int target) {
    for (int k = 0; k < fields.size(); k++) {
      double value = 0;
      for (int mode = 0; mode < basis.length; mode++) {
        value += basis[mode] * fields.get(k)[source * basis.length + mode];
      }
      for (int mode = 0; mode < weights.length; mode++) {
        images.get(k)[target * weights.length + mode] += value * weights[mode];
      }
    }
  }
}
