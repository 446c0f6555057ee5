package telegraph.internal.line.state;

import java.util.ArrayList;
import java.util.List;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.forms.WallForm;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.model.Terms;
import telegraph.internal.line.model.WallTerms;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Field;
import telegraph.internal.program.Program;

/**
 * The rates at which the mass changes: by emitted − absorbed + the left current − the right one.
 *
 * @param currents through the left and the right wall, positive to the right; none without walls
 */
public record Balance(List<Double> currents, double absorbed, double emitted) {
  public static Balance of(LineScheme scheme, LineState state) {
    Equations equations = scheme.equations();
    Terms terms = equations.terms();
    Program program =
        equations.program(
            (u, data) -> {
              List<Field> fields =
                  new ArrayList<>(
                      List.of(
                          u.get(0).under(terms.medium().absorption().operator()),
                          terms.source(data)));
              for (WallTerms wall : terms.walls()) {
                fields.add(scheme.model().wallCurrent(terms, wall, u, data));
              }
              return fields;
            });
    List<double[]> fields = new Evaluation(program).fieldsAt(state.values(), state.time());
    List<Double> currents = new ArrayList<>();
    for (WallForm wall : scheme.discretization().walls()) {
      currents.add(wall.trace(fields.get(2 + currents.size())) + 0.0);
    }
    return new Balance(
        currents,
        Measures.integral(state.space(), fields.get(0)),
        Measures.integral(state.space(), fields.get(1)));
  }
}
