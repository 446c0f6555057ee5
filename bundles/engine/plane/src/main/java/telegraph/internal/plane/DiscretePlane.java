package telegraph.internal.plane;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import telegraph.api.ButcherPair;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.excerpt.Excerpts;
import telegraph.internal.plane.medium.Medium;
import telegraph.internal.plane.model.Equations;
import telegraph.internal.plane.model.Model;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.Balance;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.DiscreteProblem;
import telegraph.internal.setup.Setup;

/** A problem in the plane after its discretization: the equations, and their energy and balance. */
public class DiscretePlane implements DiscreteProblem {
  private final Setup setup;
  private final Equations equations;
  private final ButcherPair pair;
  private final Excerpts excerpts;
  private final Function<PlaneState, Balance> balances;

  DiscretePlane(Setup setup, Equations equations, ButcherPair pair) {
    this.setup = setup;
    this.equations = equations;
    this.pair = pair;
    excerpts = new Excerpts(equations.terms().forms());
    balances = Balance.of(equations);
  }

  @Override
  public Setup setup() {
    return setup;
  }

  public PlaneProblem problem() {
    return (PlaneProblem) setup.problem();
  }

  @Override
  public ButcherPair pair() {
    return pair;
  }

  @Override
  public Equations equations() {
    return equations;
  }

  public Model model() {
    return equations.model();
  }

  public PlaneSpace space() {
    return equations.space();
  }

  public Medium medium() {
    return equations.terms().medium();
  }

  /** The equations without sources and inflows. */
  public Equations homogeneous() {
    return Equations.of(model(), equations.terms().with(medium().withoutData()));
  }

  public Excerpts excerpts() {
    return excerpts;
  }

  public Balance balance(PlaneState state) {
    return balances.apply(state);
  }

  public double energy(double[] values) {
    if (equations.terms().forms().mass().asNumber().isEmpty()) {
      return Vectors.dot(values, gram(values)) / 2;
    }
    int modes = equations.nodes();
    double[] scales = new double[equations.block()];
    Arrays.setAll(scales, k -> model().energyScale(k / modes));
    double sum = 0;
    for (int at = 0; at < values.length; at += scales.length) {
      double own = 0;
      for (int k = 0; k < scales.length; k++) {
        double value = scales[k] * values[at + k];
        own += value * value;
      }
      sum += own;
    }
    return sum / 2;
  }

  public double[] gram(double[] values) {
    Program program =
        equations.program(
            (u, data) ->
                IntStream.range(0, u.size())
                    .mapToObj(
                        field ->
                            u.get(field)
                                .under(equations.terms().forms().mass())
                                .times(Math.pow(model().energyScale(field), 2)))
                    .toList());
    return new Evaluation(program).at(values, 0);
  }
}
