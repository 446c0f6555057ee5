package telegraph.internal.plane.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Rule;
import telegraph.internal.linalg.Vectors;

/** Moves fields from one space to another on the same domain. */
public final class Projection {
  private Projection() {}

  /** The L² projections of some fields. Each keeps its integral. */
  public static List<double[]> of(PlaneSpace from, List<double[]> fields, PlaneSpace to) {
    if (from.degree() == to.degree() && from.mesh().hasThePiecesOf(to.mesh())) {
      return fields;
    }
    List<double[]> images = fields.stream().map(field -> new double[to.pieces().size()]).toList();
    boolean nested =
        from.grid().equals(to.grid()) && from.mesh().painted().equals(to.mesh().painted());
    int finer = from.grid().nx() > to.grid().nx() ? 2 * from.grid().nx() / to.grid().nx() : 0;
    int degree = Math.min(40, Math.max(from.degree(), to.degree()) * (2 + finer) + finer);
    // Where one piece lies within another, the rule of the smaller one is exact.
    overlaps(
        to,
        from,
        degree,
        (own, other, weight) -> {
          if (!nested || to.mesh().level(own.piece()) >= from.mesh().level(other.piece())) {
            add(from, other, fields, weight, to, own, images);
          }
        });
    if (nested
        && IntStream.range(0, from.mesh().pieces())
            .anyMatch(piece -> from.mesh().level(piece) > 0)) {
      overlaps(
          from,
          to,
          degree,
          (own, other, weight) -> {
            if (from.mesh().level(own.piece()) > to.mesh().level(other.piece())) {
              add(from, own, fields, weight, to, other, images);
            }
          });
    }
    // Elsewhere it is not, and a constant restores the integral.
    for (int k = 0; k < fields.size() && (!nested || to.mesh().dimension() == 1); k++) {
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

  /** The box around {@code inside} may change with the cells, but not what is solved on. */
  public static void requireSameDomain(PieceMesh old, PieceMesh mesh) {
    Function<PieceMesh, List<Region>> solids =
        each -> each.painted().stream().filter(Region::solid).toList();
    if (!solids.apply(old).equals(solids.apply(mesh))) {
      throw new InputException("the solid shapes cannot change in the middle of a simulation");
    }
    Grid a = old.grid();
    Grid b = mesh.grid();
    boolean sameBox =
        a.left() == b.left()
            && a.right() == b.right()
            && a.bottom() == b.bottom()
            && a.top() == b.top();
    if (!sameBox
        && (solids.apply(old).isEmpty()
            || Math.abs(old.area() - mesh.area()) > 1e-10 * old.area())) {
      throw new InputException("domain: cannot change in the middle of a simulation");
    }
  }

  private interface Overlap {
    void at(Location own, Location other, double weight);
  }

  /** Visits the quadrature points of one space, as both spaces see them. */
  private static void overlaps(PlaneSpace own, PlaneSpace other, int degree, Overlap visitor) {
    boolean same = own.mesh().hasThePiecesOf(other.mesh());
    for (int piece = 0; piece < own.pieces().count(); piece++) {
      Rule rule = own.mesh().rule(piece, degree);
      for (int q = 0; q < rule.size(); q++) {
        Location here = new Location(piece, rule.x()[q], rule.y()[q]);
        Optional<Location> there =
            same
                ? Optional.of(here)
                : other.mesh().locate(own.x(piece, here.x()), own.y(piece, here.y()));
        if (there.isPresent()) {
          visitor.at(here, there.get(), rule.weight()[q]);
        }
      }
    }
  }

  private static void add(
      PlaneSpace from,
      Location source,
      List<double[]> fields,
      double weight,
      PlaneSpace to,
      Location target,
      List<double[]> images) {
    double[] basis = from.basis(source.piece()).at(source.x(), source.y());
    double[] tests = Vectors.scaled(weight, to.basis(target.piece()).at(target.x(), target.y()));
    for (int k = 0; k < fields.size(); k++) {
      double value = 0;
      for (int mode = 0; mode < basis.length; mode++) {
        value += basis[mode] * fields.get(k)[source.piece() * basis.length + mode];
      }
      for (int mode = 0; mode < tests.length; mode++) {
        images.get(k)[target.piece() * tests.length + mode] += value * tests[mode];
      }
    }
  }
}
