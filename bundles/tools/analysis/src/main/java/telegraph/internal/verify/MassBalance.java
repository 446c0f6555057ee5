package telegraph.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.initial.ExactSolution;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineState;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Clock;

/** Sets the rate at which the equations change the mass against what a run reports of it. */
final class MassBalance {
  private MassBalance() {}

  /**
   * Of ∫ρₜ = emitted − absorbed + current_left − current_right for a state of seeded noise,
   * relative to the size of the terms.
   */
  static double defect(LineScheme scheme) {
    Equations equations = scheme.equations();
    LineState state = noise(scheme);
    double[] rates =
        new Evaluation(equations.program(equations::rate)).at(state.values(), state.time());
    Balance balance = Balance.of(scheme, state);
    double[] terms = {
      -state.with(rates, state.time()).mass(),
      balance.emitted(),
      -balance.absorbed(),
      balance.currents().isEmpty() ? 0 : balance.currents().get(0),
      balance.currents().isEmpty() ? 0 : -balance.currents().get(1)
    };
    double[] sizes = Arrays.stream(rates).map(Math::abs).toArray();
    double size = state.with(sizes, state.time()).mass() + Vectors.maxAbs(terms);
    return Math.abs(Arrays.stream(terms).sum()) / Math.max(Double.MIN_NORMAL, size);
  }

  /**
   * A state that could occur: projected, with ⟨g⟩ = 0, at a time when no data vanish by symmetry.
   */
  private static LineState noise(LineScheme scheme) {
    Program admitted =
        scheme
            .equations()
            .program(
                (u, data) -> {
                  List<Field> fields = new ArrayList<>();
                  Field mean = scheme.model().meanOfG(u);
                  for (Field field : u) {
                    fields.add(
                        (fields.isEmpty() ? field : field.minus(mean))
                            .under(scheme.discretization().projection()));
                  }
                  return fields;
                });
    return new LineState(
        scheme.space(),
        scheme.model(),
        new Evaluation(admitted).at(Vectors.noise(Math.toIntExact(scheme.unknowns())), 0),
        scheme.settings().end() / Math.E,
        ExactSolution.unknown("it is noise"),
        Clock.NONE);
  }
}
