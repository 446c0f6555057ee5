package telegraph.internal.plane.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.Quadrature;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Side;
import telegraph.internal.plane.PlaneScheme;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.problem.Zone;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.survey.NarrowData;

/** The data of a problem in the plane that its cells do not see. */
public final class MissedData {
  /**
   * Each shape with a formula in space costs a search, so only the first of so many are looked at.
   */
  private static final int MOST_SEARCHES = 200;

  private MissedData() {}

  /**
   * @param initial whether the initial data count too
   */
  public static List<Doubt> of(PlaneScheme scheme, boolean initial) {
    PlaneProblem problem = scheme.problem();
    CutMesh mesh = scheme.space().mesh();
    Grid grid = mesh.grid();
    Quadrature points = Quadrature.gauss(scheme.space().degree() + 2);
    List<Supplier<Optional<Doubt>>> searches = new ArrayList<>();
    BiConsumer<Formula, Integer> search =
        (formula, region) -> {
          double[] box =
              problem.zones().get(Math.max(0, region)).shape().bounds().orElse(grid.bounds());
          List<NarrowData.Axis> axes =
              List.of(
                  cells(box[0] - grid.left(), box[1] - grid.left(), grid.dx(), grid.nx(), grid::x),
                  cells(
                      box[2] - grid.bottom(),
                      box[3] - grid.bottom(),
                      grid.dy(),
                      grid.ny(),
                      grid::y));
          if (formula.uses("x") || formula.uses("y")) {
            searches.add(
                () ->
                    NarrowData.in(
                        formula,
                        axes,
                        points,
                        at -> holds(mesh, grid.cell(at[0], at[1]), region),
                        scheme.settings().end()));
          }
        };
    for (int region = 0; region < problem.zones().size(); region++) {
      if (problem.zones().get(region) instanceof Zone.Material material
          && mesh.regionArea(region) > 0) {
        for (Formula formula :
            Stream.concat(
                    Stream.of(material.scattering(), material.absorption()),
                    material.source().stream())
                .toList()) {
          search.accept(formula, region);
        }
      }
    }
    if (initial) {
      scheme.settings().initialFormulas().forEach(placed -> search.accept(placed.formula(), -1));
    }
    problem
        .sides()
        .forEach(
            (side, wall) ->
                wall.inflow().ifPresent(b -> searches.add(() -> alongSide(scheme, side, b))));
    return searches.stream()
        .limit(MOST_SEARCHES)
        .flatMap(each -> each.get().stream())
        .limit(1)
        .toList();
  }

  /** A side of the box is a strip of cells without a width. */
  private static Optional<Doubt> alongSide(PlaneScheme scheme, Side side, Formula inflow) {
    Grid grid = scheme.space().grid();
    double x = side == Side.LEFT ? grid.left() : grid.right();
    double y = side == Side.BOTTOM ? grid.bottom() : grid.top();
    List<NarrowData.Axis> axes =
        List.of(
            side.di() == 0
                ? new NarrowData.Axis(0, grid.nx(), grid::x)
                : new NarrowData.Axis(0, 1, i -> x + 1e-6 * i * grid.dx()),
            side.dj() == 0
                ? new NarrowData.Axis(0, grid.ny(), grid::y)
                : new NarrowData.Axis(0, 1, j -> y + 1e-6 * j * grid.dy()));
    return NarrowData.in(
        inflow,
        axes,
        Quadrature.gauss(scheme.space().degree() + 2),
        at -> true,
        scheme.settings().end());
  }

  private static NarrowData.Axis cells(
      double from, double to, double spacing, int count, IntToDoubleFunction edge) {
    int first = (int) Math.max(0, Math.min(count - 1, from / spacing));
    return new NarrowData.Axis(
        first, (int) Math.max(first + 1, Math.min(count, Math.ceil(to / spacing))), edge);
  }

  /** Whether a cell has a piece of a region, or for −1 any piece. */
  private static boolean holds(CutMesh mesh, int cell, int region) {
    return IntStream.range(mesh.firstPiece(cell), mesh.firstPiece(cell + 1))
        .anyMatch(piece -> region < 0 || mesh.region(piece) == region);
  }
}
