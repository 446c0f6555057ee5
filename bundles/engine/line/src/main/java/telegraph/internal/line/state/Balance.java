package telegraph.internal.line.state;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.Space;
import telegraph.internal.line.DiscreteLine;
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
 * @param absorption aρ at the nodes
 * @param emission q at the nodes
 */
public record Balance(Space space, List<Double> currents, double[] absorption, double[] emission) {
  public static Balance of(DiscreteLine discrete, LineState state) {
    Equations equations = discrete.equations();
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
                fields.add(discrete.model().wallCurrent(terms, wall, u, data));
              }
              return fields;
            });
    List<double[]> fields = new Evaluation(program).fieldsAt(state.values(), state.time());
    List<Double> currents = new ArrayList<>();
    for (WallForm wall : discrete.discretization().walls()) {
      currents.add(wall.trace(fields.get(2 + currents.size())) + 0.0);
    }
    return new Balance(state.space(), currents, fields.get(0), fields.get(1));
  }

  public double absorbed() {
    return Measures.integral(space, absorption);
  }

  public double emitted() {
    return Measures.integral(space, emission);
  }

  /** Of a nodal function, over the cells from one up to another. */
  public double integral(double[] nodal, int from, int to) {
    return Measures.integral(space, nodal, from, to);
  }
}
