package telegraph.internal.plane.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import telegraph.internal.geometry.Face;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.WallPlace;
import telegraph.internal.program.Evaluation;

/**
 * The rates at which the mass changes: by emitted − absorbed − outflow.
 *
 * @param flux that of ρ out of the domain, at each point of the walls
 * @param absorption a·ρ
 * @param emission q
 */
public record Balance(List<WallPlace> wall, double[] flux, double[] absorption, double[] emission) {
  /** From the states of some equations to their balances. Any thread may call it. */
  public static Function<PlaneState, Balance> of(Equations equations) {
    Evaluation evaluation =
        new Evaluation(
            equations.program(
                (u, data) ->
                    List.of(
                        equations.outflow(u, data),
                        u.get(0).under(equations.absorption()),
                        equations.source(data))));
    return state -> {
      synchronized (evaluation) {
        List<double[]> fields = evaluation.fieldsAt(state.values(), state.time());
        List<WallPlace> wall = equations.terms().wall();
        return new Balance(
            wall, Arrays.copyOf(fields.get(0), wall.size()), fields.get(1), fields.get(2));
      }
    };
  }

  /** Through some of the walls. */
  public double outflow(Predicate<Face> faces) {
    return IntStream.range(0, flux.length)
            .filter(k -> wall.get(k).open() > 0 && faces.test(wall.get(k).point().face()))
            .mapToDouble(k -> wall.get(k).point().weight() * flux[k])
            .sum()
        + 0.0;
  }
}
