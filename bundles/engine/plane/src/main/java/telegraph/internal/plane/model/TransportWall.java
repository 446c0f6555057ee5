package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import telegraph.internal.plane.operator.Pointwise;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * The walls' terms in the transport equation, point by point. A mismatch δₖ adds −Λ((n·vₖ)·δₖ)/ε to
 * fₜ: its mean goes to ρₜ, and the rest to gₜ. On the incoming directions δₖ is the mirror image's
 * f less fₖ at a side of the box, the flux-weighted mean of the outgoing f less fₖ at a shape, and
 * b − fₖ at an open wall. There the outgoing ones have θ times the flux-weighted mean of that,
 * which makes the wall hold ρ = b in the diffusion limit.
 */
final class TransportWall {
  /**
   * A state at the walls.
   *
   * @param mismatch b − ρ
   * @param entering ⟨|n·v|·g⟩ over the incoming directions
   * @param leaving the same over the outgoing ones
   */
  record Traces(Field mismatch, List<Field> g, Field entering, Field leaving) {}

  /** What one direction takes from each kind of wall. */
  private record Weights(
      Pointwise in,
      Pointwise out,
      List<Pointwise> mirror,
      Pointwise diffuse,
      Pointwise blend,
      Pointwise force) {}

  private final Terms terms;
  private final Directions directions;
  private final List<Weights> weights = new ArrayList<>();
  private final Pointwise closed;

  /** 1 − θ at an open wall, kept as a number of its own: next to 1 it would be lost. */
  private final Pointwise resolved;

  private final Pointwise penalty;

  TransportWall(Terms terms, Directions directions, double epsilon) {
    this.terms = terms;
    this.directions = directions;
    Map<WallPlace, Double> half = new IdentityHashMap<>();
    terms.wall().forEach(place -> half.put(place, halfSpeed(directions, place)));
    ToDoubleFunction<WallPlace> halfSpeed = place -> Objects.requireNonNull(half.get(place));
    closed = terms.weights(wall -> 1 - wall.open());
    resolved = terms.weights(wall -> wall.open() * wall.resolution(epsilon));
    penalty =
        terms.weights(
            wall ->
                wall.open() * wall.resolution(epsilon) / epsilon * halfSpeed.applyAsDouble(wall));
    for (int k = 0; k < directions.size(); k++) {
      double vx = directions.v(k, 0);
      double vy = directions.v(k, 1);
      ToDoubleFunction<WallPlace> in = wall -> Math.max(0, -wall.along(vx, vy));
      ToDoubleFunction<WallPlace> out = wall -> Math.max(0, wall.along(vx, vy));
      ToDoubleFunction<WallPlace> blend =
          wall -> wall.open() * (1 - wall.resolution(epsilon)) * out.applyAsDouble(wall);
      ToDoubleFunction<WallPlace> reflected = wall -> (1 - wall.open()) * in.applyAsDouble(wall);
      weights.add(
          new Weights(
              terms.weights(in),
              terms.weights(out),
              terms.weights(
                  (wall, d) ->
                      isSide(wall) ? Math.abs(wall.normal(d)) * reflected.applyAsDouble(wall) : 0),
              terms.weights(
                  wall ->
                      isSide(wall)
                          ? 0
                          : reflected.applyAsDouble(wall) / halfSpeed.applyAsDouble(wall)),
              terms.weights(wall -> blend.applyAsDouble(wall) / halfSpeed.applyAsDouble(wall)),
              terms.weights(
                  wall ->
                      wall.open()
                              * (in.applyAsDouble(wall)
                                  - wall.resolution(epsilon) * halfSpeed.applyAsDouble(wall))
                          - blend.applyAsDouble(wall))));
    }
  }

  Traces traces(Shown rho, List<Shown> shown, Data data) {
    List<Field> g = shown.stream().map(terms::trace).toList();
    return new Traces(terms.mismatch(rho, data), g, flux(g, Weights::in), flux(g, Weights::out));
  }

  Field densityRate(Traces f) {
    return f.leaving()
        .minus(f.entering())
        .times(closed)
        .plus(f.mismatch().times(penalty))
        .minus(f.entering().times(resolved));
  }

  /** ε times what g adds to the rate of every direction. */
  Field sharedStreaming(Traces f) {
    return f.entering().times(resolved).minus(f.leaving().minus(f.entering()).times(closed));
  }

  /** ε times what g adds to the rate of one direction alone. */
  Field streaming(int k, Traces f) {
    Weights own = weights.get(k);
    Field sum =
        f.leaving()
            .times(own.diffuse())
            .plus(f.entering().times(own.blend()))
            .minus(f.g().get(k).times(own.in()));
    for (int d = 0; d < 2; d++) {
      sum = sum.plus(f.g().get(directions.mirror(k, d)).times(own.mirror().get(d)));
    }
    return sum;
  }

  /** ε² times what b − ρ adds to the rate of a direction. */
  Field force(int k, Field mismatch) {
    return mismatch.times(weights.get(k).force());
  }

  Field outflow(Traces f) {
    return f.leaving().minus(f.entering()).minus(densityRate(f));
  }

  private Field flux(List<Field> g, Function<Weights, Pointwise> side) {
    double[] means = new double[g.size()];
    Arrays.setAll(means, directions::weight);
    return Field.sum(
            means,
            IntStream.range(0, g.size())
                .mapToObj(k -> g.get(k).times(side.apply(weights.get(k))))
                .toList())
        .kept();
  }

  private static boolean isSide(WallPlace wall) {
    return wall.point().face().side() != null;
  }

  /** ⟨v⁺⟩, the mean of the positive part of n·v. */
  static double halfSpeed(Directions directions, WallPlace place) {
    return directions.mean(k -> Math.max(0, place.along(directions.v(k, 0), directions.v(k, 1))));
  }
}
