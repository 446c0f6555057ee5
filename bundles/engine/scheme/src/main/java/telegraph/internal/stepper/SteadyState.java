package telegraph.internal.stepper;

import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.LinearScheme;
import telegraph.internal.scheme.Solves;
import telegraph.internal.scheme.State;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.SplitSystem;

/** Solves uₜ = 0 directly, with the data at t = 0. */
public final class SteadyState {

  private static final int MOST_CORRECTIONS = 4;

  /** A correction of this relative size to ρ leaves an error of about its square. */
  private static final double SETTLED = 1e-8;

  /** The solution, and the doubts about its digits. */
  public record Solved(State state, List<Doubt> doubts) {}

  private SteadyState() {}

  public static Solved of(LinearScheme scheme, Monitor monitor) {
    scheme.solves().requireUniqueSteadyState();
    monitor.spend(Work.toFactor(scheme));
    SplitSystem<?> equations = scheme.equations();
    Program program = equations.program(equations::steadyResidual);
    Factorization factors =
        scheme
            .solves()
            .factor(program, monitor)
            .orElseThrow(() -> singular(scheme.solves(), scheme.setup()));
    Evaluation residual = new Evaluation(program);
    double[] u = new double[Math.toIntExact(scheme.unknowns())];
    double change = 1;
    for (int round = 0; round < MOST_CORRECTIONS && change > SETTLED; round++) {
      monitor.checkpoint();
      double[] excess = factors.solve(residual.at(u, 0));
      Vectors.addTo(u, -1, excess);
      change = Math.sqrt(scheme.energy(excess) / Math.max(Double.MIN_NORMAL, scheme.energy(u)));
    }
    State steady = scheme.steadyState(u);
    return new Solved(steady, scheme.solves().doubts(steady, change));
  }

  /** The refusal of a problem whose steady state cannot be found. */
  public static InputException singular(Solves solves, Setup setup) {
    return new InputException(
        solves
            .whySingular()
            .orElse(
                setup.what("end")
                    + ": the steady state is not unique to working precision, as too little is absorbed or carried out through a wall"));
  }
}
