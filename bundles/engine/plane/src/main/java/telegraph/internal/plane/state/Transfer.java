package telegraph.internal.plane.state;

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
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.problem.PlaneProblem;

/** Moves a solution to another scheme on the same domain. It keeps the mass and the current. */
public final class Transfer {
  private Transfer() {}

  public static PlaneState carry(PlaneState state, PlaneProblem problem, Equations equations) {
    requireSameDomain(state.space().mesh(), equations.space().mesh());
    Model before = state.model();
    Model model = equations.model();
    double[] values;
    if (before.name().equals(model.name()) && before.directions().equals(model.directions())) {
      List<double[]> fields =
          projected(
              state.space(),
              IntStream.range(0, model.fields()).mapToObj(state::field).toList(),
              equations.space());
      values =
          Vectors.interleaved(
              fields.stream().map(field -> InitialData.projected(equations, field)).toList(),
              equations.nodes());
    } else {
      values =
          InitialData.values(
              equations,
              projected(state.space(), state.snapshot().fields(), equations.space()),
              state.time());
    }
    boolean same =
        problem.isPlain()
            && before.name().equals(model.name())
            && before.epsilon() == model.epsilon()
            && before.velocity().equals(model.velocity());
    return new PlaneState(
        equations.space(),
        model,
        values,
        state.time(),
        problem
            .exact()
            .or(() -> state.exact().filter(known -> same && known.what().equals("initial"))),
        state.clock());
  }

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

  /** The box around {@code inside} may change with the cells, but not what is solved on. */
  private static void requireSameDomain(PieceMesh old, PieceMesh mesh) {
    Function<PieceMesh, List<Region>> solids =
        each -> each.regions().stream().filter(Region::solid).toList();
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
}
