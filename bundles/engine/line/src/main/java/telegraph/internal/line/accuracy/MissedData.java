package telegraph.internal.line.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.Mesh;
import telegraph.api.Ordinates;
import telegraph.api.Quadrature;
import telegraph.internal.formula.Formula;
import telegraph.internal.formula.Interval;
import telegraph.internal.formula.Smoothness;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.medium.Layering;
import telegraph.internal.problem.PlacedFormula;
import telegraph.internal.problem.Wall;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.survey.NarrowData;
import telegraph.internal.table.MaterialsTable;
import telegraph.internal.text.Numbers;

/** The data of a problem on a line that its cells or its ordinates do not see. */
public final class MissedData {
  /** The ordinates may miss this share of an inflow. */
  private static final double MISSED = 0.03;

  private MissedData() {}

  /**
   * @param initial whether the initial data count too
   */
  public static List<Doubt> of(DiscreteLine discrete, boolean initial) {
    Mesh mesh = discrete.space().mesh();
    Layering layering = discrete.layering();
    List<Doubt> doubts = new ArrayList<>();
    for (int index = 0; index < layering.count() && doubts.isEmpty(); index++) {
      MaterialsTable.Layer layer = layering.layer(index);
      for (Formula formula :
          Stream.concat(Stream.of(layer.scattering(), layer.absorption()), layer.source().stream())
              .toList()) {
        inCells(discrete, formula, layering.start(index), layering.start(index + 1))
            .ifPresent(doubts::add);
      }
    }
    for (PlacedFormula placed :
        initial ? discrete.setup().initialFormulas() : List.<PlacedFormula>of()) {
      inCells(discrete, placed.formula(), 0, mesh.cells()).ifPresent(doubts::add);
    }
    for (Wall wall : discrete.problem().walls()) {
      wall.inflow()
          .filter(b -> b.uses("v"))
          .flatMap(
              b ->
                  discrete
                      .model()
                      .ordinates()
                      .filter(set -> set.velocity(set.size() - 1) < 1)
                      .flatMap(set -> inOrdinates(b, set, discrete.setup().end())))
          .ifPresent(doubts::add);
    }
    return doubts;
  }

  private static Optional<Doubt> inCells(DiscreteLine discrete, Formula formula, int from, int to) {
    Mesh mesh = discrete.space().mesh();
    NarrowData.Axis cells =
        new NarrowData.Axis(
            from, to, cell -> cell == mesh.cells() ? mesh.right() : mesh.position(cell, -1));
    return NarrowData.in(
            formula,
            List.of(cells),
            NarrowData.Chart.PLAIN,
            discrete.space().basis(),
            cell -> true,
            discrete.setup().end())
        .stream()
        .findFirst()
        .map(place -> Doubt.ofTheMesh(place.cause(formula)));
  }

  /** Compares the flux-weighted mean of b over the ordinates with that over all speeds. */
  private static Optional<Doubt> inOrdinates(Formula inflow, Ordinates set, double end) {

    Quadrature gauss = Quadrature.gauss(6);
    double time = end / Math.E;
    for (Formula b : inflow.factorsOfPlace()) {
      double exact = 0;
      double size = 0;
      for (Smoothness.Span span :
          b.smoothness("v", Map.of("v", new Interval(0, 1), "t", Interval.of(time))).spans()) {
        for (int q = 0; q < gauss.size(); q++) {
          double v = span.from() + (span.to() - span.from()) * (1 + gauss.node(q)) / 2;
          double term = (span.to() - span.from()) * gauss.weight(q) * v * b.valueOrNaN(time, v);
          exact += term;
          size += Math.abs(term);
        }
      }
      double seen =
          IntStream.range(set.size() / 2, set.size())
                  .mapToDouble(
                      k -> set.weight(k) * set.velocity(k) * b.valueOrNaN(time, set.velocity(k)))
                  .sum()
              / (set.moment(1) / 2);
      if (Math.abs(seen - exact) > MISSED * size) {
        return Optional.of(
            new Doubt(
                inflow.what()
                    + " is too narrow in v for "
                    + set.size()
                    + " ordinates, which see "
                    + Numbers.rounded(seen / exact, 2)
                    + " of it",
                "raise ordinates, or add tolerance=1e-3"));
      }
    }
    return Optional.empty();
  }
}
