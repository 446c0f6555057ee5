package telegraph.internal.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import telegraph.api.Mesh;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Shape;
import telegraph.internal.geometry.Side;
import telegraph.internal.table.MaterialsTable;

/**
 * The slab and what drives it.
 *
 * @param walls the left and the right one, or none if the domain is periodic
 * @param layers from left to right, with an interface between each two
 * @param seam whether the ends of a periodic domain meet in an interface
 * @param tabulated whether the layers come from a table of materials
 * @param exact ρ in x and t, if the user knows it
 * @param probes where to report ρ
 */
public record LineProblem(
    List<Wall> walls,
    List<MaterialsTable.Layer> layers,
    boolean seam,
    boolean tabulated,
    Optional<Formula> exact,
    List<Double> probes)
    implements Problem {
  @Override
  public double length() {
    return right() - left();
  }

  @Override
  public double size() {
    return length();
  }

  /** The uncut mesh, which is periodic even between walls. */
  public Mesh background(int cells) {
    return Mesh.uniform(left(), right(), cells);
  }

  public double left() {
    return layers.get(0).from();
  }

  public double right() {
    return layers.get(layers.size() - 1).to();
  }

  @Override
  public boolean isPeriodic() {
    return walls.isEmpty();
  }

  /** Whether there is any wall, interface or table of materials. */
  @Override
  public boolean hasStructure() {
    return !isPeriodic() || seam || tabulated || layers.size() > 1;
  }

  @Override
  public boolean hasSource() {
    for (MaterialsTable.Layer layer : layers) {
      if (layer.source().isPresent() && !isAlways(layer.source().get(), 0, 0, 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a source or an inflow puts anything in. */
  @Override
  public boolean isDriven() {
    return hasSource()
        || !isPeriodic()
            && (walls.get(0).inflow().isPresent() || walls.get(1).inflow().isPresent());
  }

  /**
   * Whether scattering or absorption seem to vary within a layer, by their values at two places.
   */
  public boolean variesWithinLayers() {
    for (MaterialsTable.Layer layer : layers) {
      double width = layer.to() - layer.from();
      for (Formula formula : List.of(layer.scattering(), layer.absorption())) {
        if (formula.uses("x")
            && formula.valueOrNaN(layer.from() + width / Math.E)
                != formula.valueOrNaN(layer.to() - width / Math.PI)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it is the paper's: periodic, with scattering 1 and nothing else. */
  @Override
  public boolean isPlain() {
    for (MaterialsTable.Layer layer : layers) {
      if (!isAlways(layer.scattering(), 1, 0) || !isAlways(layer.absorption(), 0, 0)) {
        return false;
      }
    }
    return isPeriodic() && !hasSource();
  }

  /** Whether its layers are read one by one. */
  public boolean hasRegions() {
    return tabulated || layers.size() > 1;
  }

  /** Whether it has anything that the paper's problems lack, if only an interface. */
  public boolean goesPastThePaper() {
    return !isPlain() || hasStructure();
  }

  private static boolean isAlways(Formula formula, double value, double... anywhere) {
    return !formula.uses("x") && !formula.uses("t") && formula.valueOrNaN(anywhere) == value;
  }

  @Override
  public List<PlacedFormula> data() {
    Map<String, Interval> entering =
        Map.of("v", new Interval(0, 1), "x", new Interval(left(), right()));
    return Stream.concat(
            inLayers(layer -> layer.source().stream()),
            walls.stream()
                .flatMap(Wall::formulas)
                .map(inflow -> new PlacedFormula(inflow, entering)))
        .toList();
  }

  @Override
  public List<PlacedFormula> coefficients() {
    return inLayers(layer -> Stream.of(layer.scattering(), layer.absorption())).toList();
  }

  @Override
  public Map<String, Interval> ranges() {
    return Map.of("x", new Interval(left(), right()));
  }

  private Stream<PlacedFormula> inLayers(Function<MaterialsTable.Layer, Stream<Formula>> formulas) {
    return layers.stream()
        .flatMap(
            layer ->
                formulas
                    .apply(layer)
                    .map(
                        formula ->
                            new PlacedFormula(
                                formula, Map.of("x", new Interval(layer.from(), layer.to())))));
  }

  /** From the left end to the right one. */
  public double[] edges() {
    return DoubleStream.concat(
            DoubleStream.of(left()), layers.stream().mapToDouble(MaterialsTable.Layer::to))
        .toArray();
  }

  /**
   * The same as a strip of height 1, for a model that is written for the plane. Its layers are the
   * regions from 1 on. The formulas of the walls must be in x, y and t already.
   */
  public PlaneProblem asStrip(int cells) {
    Formula zero = Formula.of("background", "0", "x", "y");
    List<Zone> zones =
        new ArrayList<>(
            List.of(
                new Zone.Material(
                    "background", "background", Shape.EVERYWHERE, zero, zero, Optional.empty())));
    for (MaterialsTable.Layer layer : layers) {
      zones.add(
          new Zone.Material(
              layer.label(),
              layer.place(),
              Shape.box(layer.from(), layer.to(), 0, 1),
              layer.scattering().in("x", "y"),
              layer.absorption().in("x", "y"),
              layer.source().map(q -> q.in("x", "y", "t")),
              layer.thermal()));
    }
    Map<Side, Wall> sides = new EnumMap<>(Side.class);
    for (int end = 0; end < walls.size(); end++) {
      sides.put(Side.values()[end], walls.get(end));
    }
    return new PlaneProblem(
        new Grid(left(), right(), 0, 1, cells, 1, isPeriodic(), true),
        zones,
        sides,
        tabulated,
        exact.map(known -> known.in("x", "y", "t")),
        probes.stream().map(x -> new Point(x, 0.5)).toList(),
        new Point(0, 0),
        Optional.empty(),
        List.of());
  }
}
