package telegraph.internal.conduction.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import telegraph.internal.conduction.forms.Seam;
import telegraph.internal.conduction.solve.HeatState;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Edge;
import telegraph.internal.geometry.Face;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.scheme.Extreme;
import telegraph.internal.scheme.Surface;

/**
 * Some of the walls, whose heat flow is read as one.
 *
 * @param isInfinite whether they meet another held wall at another temperature
 */
public record Outlet(String name, List<Seam> seams, boolean isInfinite) {
  /** ∫ over it, of values at the points of all walls. */
  double integral(double[] values, DoubleUnaryOperator function) {
    double sum = 0;
    for (Seam seam : seams) {
      for (int q = 0; q < seam.size(); q++) {
        sum += seam.weights()[q] * function.applyAsDouble(values[seam.first() + q]);
      }
    }
    return sum;
  }

  /** NaN if it is infinite. */
  double flow(double[] outflow) {
    return isInfinite ? Double.NaN : integral(outflow, flux -> flux) + 0.0;
  }

  double size() {
    return seams.stream().flatMapToDouble(seam -> Arrays.stream(seam.weights())).sum();
  }

  /** Its mean temperature, from the offset. A held wall has the one that it was given. */
  double mean(HeatState state) {
    double sum = 0;
    for (Seam seam : seams) {
      for (int q = 0, at = seam.first(); q < seam.size(); q++, at++) {
        sum +=
            seam.weights()[q]
                * (state.drive().wall()[at] + (seam.isHeld() ? 0 : state.response().jumps()[at]));
      }
    }
    return sum / size();
  }

  /** Empty if no part of the body touches it. */
  Optional<Surface> surface(HeatState state, PlaneSnapshot snapshot, double[] outflow) {
    return size() == 0
        ? Optional.empty()
        : Optional.of(
            new Surface(
                name,
                size(),
                flow(outflow),
                state.offset() + mean(state),
                extreme(state, snapshot, -1),
                extreme(state, snapshot, 1)));
  }

  private Extreme extreme(HeatState state, PlaneSnapshot snapshot, int sign) {
    int dimension = snapshot.dimension();
    List<Extreme> found = new ArrayList<>();
    for (Seam seam : seams) {
      Face face = seam.face();
      Optional<Formula> held = state.equations().body().problem().wall(face).inflow();
      DoubleBinaryOperator value =
          (x, y) ->
              !seam.isHeld()
                  ? snapshot.value(0, face.piece(), x, y)
                  : held.map(b -> b.valueOrNaN(face.frame().x(x), face.frame().y(y), state.time()))
                      .orElse(0.0);
      for (Edge edge : face.edges()) {
        Extreme.Peak peak =
            Extreme.climb(
                (s, t) -> sign * value.applyAsDouble(edge.x(s), edge.y(s)),
                snapshot.space().degree() + 2,
                0);
        found.add(
            new Extreme(
                sign * peak.value() + 0.0,
                List.of(face.frame().x(edge.x(peak.s())), face.frame().y(edge.y(peak.s())))
                    .subList(0, dimension)));
      }
    }
    return state.bounded(found.stream().reduce((one, other) -> one.or(other, sign)).orElseThrow());
  }
}
