package telegraph.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.LinearState;
import telegraph.internal.stages.SplitSystem;

/** Sets the rate at which the equations change the mass against what a run reports of it. */
final class MassBalance {
  /** How each rate that a run reports changes the mass. */
  private static final List<Map.Entry<String, Integer>> SIGNS =
      List.of(
          Map.entry("emitted", 1),
          Map.entry("absorbed", -1),
          Map.entry("current_left", 1),
          Map.entry("current_right", -1),
          Map.entry("outflow", -1));

  private MassBalance() {}

  /**
   * Of ∫ρₜ = emitted − absorbed − what leaves, for a state of seeded noise, relative to the size of
   * the terms.
   */
  static double defect(LinearScheme scheme) {
    SplitSystem<?> equations = scheme.equations();
    LinearState state = noise(scheme);
    double[] rates =
        new Evaluation(equations.program(equations::rate)).at(state.values(), state.time());
    Map<String, Double> reported = scheme.readings(state).rates();
    double[] terms =
        DoubleStream.concat(
                DoubleStream.of(-state.with(rates, state.time()).mass()),
                SIGNS.stream()
                    .mapToDouble(
                        rate -> rate.getValue() * reported.getOrDefault(rate.getKey(), 0.0)))
            .toArray();
    double[] sizes = Arrays.stream(rates).map(Math::abs).toArray();
    double size = state.with(sizes, state.time()).mass() + Vectors.maxAbs(terms);
    return Math.abs(Arrays.stream(terms).sum()) / Math.max(Double.MIN_NORMAL, size);
  }

  /**
   * A state that could occur: projected, with ⟨g⟩ = 0, at a time when no data vanish by symmetry.
   */
  private static LinearState noise(LinearScheme scheme) {
    SplitSystem<?> equations = scheme.equations();
    Program admitted =
        equations.program(
            (u, data) ->
                equations.withoutMeanOfG(u).stream()
                    .map(field -> field.under(equations.projection()))
                    .toList());
    double[] noise =
        new Evaluation(admitted).at(Vectors.noise(Math.toIntExact(scheme.unknowns())), 0);
    return scheme.steadyState(noise).with(noise, scheme.setup().end() / Math.E);
  }
}
