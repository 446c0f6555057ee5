package telegraph.internal.form;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.law.Real;
import telegraph.api.law.Tuple;
import telegraph.internal.block.Block;
import telegraph.internal.block.Desk;
import telegraph.internal.block.Layout;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.Location;
import telegraph.internal.geometry.Rule;
import telegraph.internal.law.Variables;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.setup.Method;

/**
 * Between the unknowns of a law and what users give and read, at the points of the pieces' rules.
 */
public record Gauge(Layout layout, Terms terms, Method method) {
  /**
   * The primitive variables of a state.
   *
   * @param fields the L² projection of each, by its modes piece by piece
   * @param least of each at any point, as is the greatest
   */
  public record Primitives(List<double[]> fields, List<Extreme> least, List<Extreme> greatest) {}

  /** The value of a variable at a point of a piece's rule. */
  private record Found(double value, int piece, int point) {}

  /** The L² projection of the conserved variables of a typed state at time 0. */
  public double[][] project(List<Formula> state) {
    double[][] u = layout.field();
    InputException[] refusals = new InputException[u.length];
    try (Crew crew = new Crew(layout, terms, method)) {
      crew.forEach(
          layout.blocks(),
          (block, desk) -> {
            try {
              sample(state, block, desk);
            } catch (InputException refusal) {
              refusals[block.index()] = refusal;
              return;
            }
            for (int q = 0, at = desk.points;
                q < block.stencils().points();
                q++, at += desk.record) {
              desk.run(terms.conserved, at, at + desk.tuple);
            }

            block
                .stencils()
                .own()
                .integrate(desk, desk.points + desk.tuple, desk.record, desk.unknowns, false);
            desk.store(desk.unknowns, u[block.index()]);
          });
    }
    // The first block's, whichever thread was quicker.
    Stream.of(refusals)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            refusal -> {
              throw refusal;
            });
    return u;
  }

  private void sample(List<Formula> state, Block block, Desk desk) {
    PlaneSpace space = layout.space();
    Variables variables = terms.law().declared();
    int points = block.stencils().points();
    double[] x = new double[points * LANES];
    double[] y = new double[x.length];
    for (int lane = 0; lane < LANES; lane++) {
      int piece = block.pieces()[Math.min(lane, block.pieces().length - 1)];
      Rule rule = block.stencils().rule(lane);
      Frame frame = space.mesh().frame(piece);
      for (int q = 0; q < points; q++) {
        x[q * LANES + lane] = frame.x(rule.x()[Math.min(q, rule.size() - 1)]);
        y[q * LANES + lane] = frame.y(rule.y()[Math.min(q, rule.size() - 1)]);
      }
    }
    double[][] w = new double[variables.names().size()][x.length];
    int[] typed = variables.visible(space.mesh().dimension());
    for (int k = 0; k < typed.length; k++) {
      w[typed[k]] = state.get(k).along(x, y).apply(0);
    }
    for (int variable : variables.positives()) {
      for (int k = 0; k < x.length; k++) {
        int at = k;
        if (w[variable][k] <= 0) {
          throw Variables.refusal(
              state.get(0).what(),
              variables.fault(c -> w[c][at]).orElseThrow(),
              x[k],
              y[k],
              space.mesh().dimension(),
              "");
        }
      }
    }
    for (int q = 0; q < points; q++) {
      for (int c = 0; c < w.length; c++) {
        desk.load(desk.points + q * desk.record + c * LANES, w[c], q * LANES, LANES);
      }
    }
  }

  /** ∫η, for unknowns that lie piece by piece. */
  public double entropy(double[] values) {
    double[] sums = new double[layout.blocks().size()];
    visit(
        values,
        (block, desk) -> {
          double sum = 0;
          for (int q = 0; q < block.stencils().points(); q++) {
            for (int lane = 0; lane < block.pieces().length; lane++) {
              sum +=
                  desk.get(desk.weights + q * LANES + lane)
                      * desk.get(desk.points + q * desk.record + desk.tuple + lane);
            }
          }
          sums[block.index()] = sum;
        });
    return Arrays.stream(sums).sum();
  }

  public Primitives primitives(double[] values) {
    int variables = layout.sizes().variables();
    int modes = layout.sizes().modes();
    List<double[]> fields =
        Stream.generate(() -> new double[layout.slots().length * modes]).limit(variables).toList();
    Found[][] found = new Found[2 * variables][layout.blocks().size()];
    visit(
        values,
        (block, desk) -> {
          block.stencils().own().integrate(desk, desk.points, desk.record, desk.rate, false);
          for (int c = 0; c < variables; c++) {
            for (int lane = 0; lane < block.pieces().length; lane++) {
              for (int k = 0; k < modes; k++) {
                fields.get(c)[block.pieces()[lane] * modes + k] =
                    desk.get(desk.rate + k * desk.tuple + c * LANES + lane);
              }
            }
            found[c][block.index()] = greatest(block, desk, c, -1);
            found[variables + c][block.index()] = greatest(block, desk, c, 1);
          }
        });
    List<Extreme> extremes =
        IntStream.range(0, found.length)
            .mapToObj(k -> extreme(found[k], k < variables ? -1 : 1))
            .toList();
    return new Primitives(
        fields, extremes.subList(0, variables), extremes.subList(variables, found.length));
  }

  /**
   * The primitive variables at a point. Between the points of the rule, it keeps them admissible as
   * positivity does there.
   */
  public double[] at(double[] values, Location place) {
    int modes = layout.sizes().modes();
    double[] basis = layout.space().basis(place.piece()).at(place.x(), place.y());
    for (double share = 1; ; share = share > 1e-3 ? 0.7 * share : 0) {
      double[] u = new double[layout.sizes().variables()];
      for (int k = 0; k < u.length * modes; k++) {
        u[k / modes] +=
            (k % modes == 0 ? 1 : share)
                * basis[k % modes]
                * values[place.piece() * u.length * modes + k];
      }
      double[] w =
          terms.law().primitive(Tuple.of(u)).entries().stream().mapToDouble(Real::value).toArray();
      if (share == 0 || terms.law().declared().fault(k -> w[k]).isEmpty()) {
        return w;
      }
    }
  }

  /** Each point's record on the desk holds w, and then η. */
  private void visit(double[] values, BiConsumer<Block, Desk> reader) {
    try (Crew crew = new Crew(layout, terms, method)) {
      crew.forEach(
          layout.blocks(),
          (block, desk) -> {
            double[] u = new double[layout.sizes().modes() * desk.tuple];
            layout.fill(block, values, u);
            desk.load(desk.unknowns, u);
            for (int q = 0, at = desk.points;
                q < block.stencils().points();
                q++, at += desk.record) {
              block.stencils().own().evaluate(desk, q, desk.unknowns, desk.value);
              desk.run(terms.primitive, desk.value, at, at + desk.tuple);
            }
            reader.accept(block, desk);
          });
    }
  }

  private static Found greatest(Block block, Desk desk, int variable, int sign) {
    Found best = new Found(desk.get(desk.points + variable * LANES), block.pieces()[0], 0);
    for (int q = 0; q < block.stencils().points(); q++) {
      for (int lane = 0; lane < block.pieces().length; lane++) {
        double value = desk.get(desk.points + q * desk.record + variable * LANES + lane);
        best = sign * value > sign * best.value ? new Found(value, block.pieces()[lane], q) : best;
      }
    }
    return best;
  }

  private Extreme extreme(Found[] ofBlocks, int sign) {
    Found best =
        Collections.max(List.of(ofBlocks), Comparator.comparingDouble(found -> sign * found.value));
    PlaneSpace space = layout.space();
    int slot = layout.slots()[best.piece];
    Rule rule = layout.blocks().get(slot / LANES).stencils().rule(slot % LANES);
    List<Double> place =
        List.of(
            space.x(best.piece, rule.x()[best.point]), space.y(best.piece, rule.y()[best.point]));
    return new Extreme(best.value, place.subList(0, space.mesh().dimension()));
  }
}
