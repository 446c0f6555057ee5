package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Rule;

/**
 * The rules and the tables of a block. All blocks of regular cells share one.
 *
 * @param rules of the lanes; the last holds for all further ones
 * @param weights a tile for each inner point
 * @param rim three tiles for each point of the rim: its weight and its normal
 * @param sides for each point of the rim, the {@link Side} that it lies on in every lane, or else
 *     {@link #ANY_SIDE}
 * @param firstMode for each lane, the value of the piece's constant mode
 */
public record Stencils(
    List<Rule> rules,
    int shownModes,
    double[] weights,
    double[] rim,
    int[] sides,
    double[] firstMode,
    double[] perimeters,
    Table own,
    Table centre,
    Table shown,
    List<Table> slopes,
    Table onRim) {
  public static final int ANY_SIDE = 4;

  public Rule rule(int lane) {
    return rules.get(Math.min(lane, rules.size() - 1));
  }

  public int points() {
    return weights.length / LANES;
  }

  public int rimPoints() {
    return sides.length;
  }

  static Stencils ofRegular(Sampled cell, int tuple) {
    int rimPoints = cell.rim().size();
    int perSide = rimPoints / (2 * cell.slopes().size());
    List<Sampled> lanes = List.of(cell);
    Table own = new Table.Shared(cell.own(), cell.weights(), tuple);
    return new Stencils(
        List.of(cell.rule()),
        cell.own()[0].length,
        weights(lanes, cell.weights().length),
        rim(lanes, rimPoints),
        IntStream.range(0, rimPoints).map(q -> q / perSide).toArray(),
        firstMode(lanes),
        perimeters(lanes),
        own,
        new Table.Shared(cell.centre(), new double[] {1}, tuple),
        own,
        cell.slopes().stream()
            .<Table>map(values -> new Table.Shared(values, cell.weights(), tuple))
            .toList(),
        new Table.Shared(cell.onRim(), cell.rim().weight(), tuple));
  }

  /** Spare lanes repeat the last piece, and spare points its last point with no weight. */
  static Stencils of(List<Sampled> lanes) {
    int points = lanes.stream().mapToInt(lane -> lane.weights().length).max().orElseThrow();
    int rimPoints = lanes.stream().mapToInt(lane -> lane.rim().size()).max().orElseThrow();
    Table.OfLanes shown = table(lanes, Sampled::shown, points, false);
    return new Stencils(
        lanes.stream().map(Sampled::rule).toList(),
        shown.count(),
        weights(lanes, points),
        rim(lanes, rimPoints),
        IntStream.range(0, rimPoints).map(q -> ANY_SIDE).toArray(),
        firstMode(lanes),
        perimeters(lanes),
        table(lanes, Sampled::own, points, false),
        table(lanes, Sampled::centre, 1, false),
        shown,
        IntStream.range(0, lanes.get(0).slopes().size())
            .<Table>mapToObj(axis -> table(lanes, lane -> lane.slopes().get(axis), points, false))
            .toList(),
        table(lanes, Sampled::onRim, rimPoints, true));
  }

  private static Table.OfLanes table(
      List<Sampled> lanes, Function<Sampled, double[][]> part, int points, boolean onRim) {
    int modes = lanes.stream().mapToInt(lane -> part.apply(lane)[0].length).max().orElseThrow();
    double[] values = new double[Math.multiplyExact(points, modes * LANES)];
    for (int lane = 0; lane < LANES; lane++) {
      double[][] own = part.apply(in(lanes, lane));
      for (int q = 0; q < points; q++) {
        double[] row = own[Math.min(q, own.length - 1)];
        for (int k = 0; k < row.length; k++) {
          values[(q * modes + k) * LANES + lane] = row[k];
        }
      }
    }
    return new Table.OfLanes(values, points, modes, onRim);
  }

  private static double[] weights(List<Sampled> lanes, int points) {
    double[] weights = new double[points * LANES];
    Arrays.setAll(
        weights,
        k ->
            k / LANES < in(lanes, k % LANES).weights().length
                ? in(lanes, k % LANES).weights()[k / LANES]
                : 0);
    return weights;
  }

  private static double[] rim(List<Sampled> lanes, int points) {
    double[] rim = new double[3 * points * LANES];
    for (int lane = 0; lane < LANES; lane++) {
      FaceRule rule = in(lanes, lane).rim();
      for (int q = 0; q < points; q++) {
        int own = Math.min(q, rule.size() - 1);
        rim[3 * q * LANES + lane] = q == own ? rule.weight()[q] : 0;
        rim[(3 * q + 1) * LANES + lane] = rule.nx()[own];
        rim[(3 * q + 2) * LANES + lane] = rule.ny()[own];
      }
    }
    return rim;
  }

  private static double[] firstMode(List<Sampled> lanes) {
    return IntStream.range(0, LANES).mapToDouble(lane -> in(lanes, lane).own()[0][0]).toArray();
  }

  private static double[] perimeters(List<Sampled> lanes) {
    return IntStream.range(0, LANES)
        .mapToDouble(lane -> Arrays.stream(in(lanes, lane).rim().weight()).sum())
        .toArray();
  }

  private static Sampled in(List<Sampled> lanes, int lane) {
    return lanes.get(Math.min(lane, lanes.size() - 1));
  }
}
