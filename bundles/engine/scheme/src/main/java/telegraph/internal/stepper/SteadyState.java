package telegraph.internal.stepper;

import telegraph.api.InputException;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.Advice;
import telegraph.internal.line.LineScheme;
import telegraph.internal.line.model.Equations;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineState;
import telegraph.internal.line.state.Measures;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.problem.Wall;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;

/** Solves uₜ = 0 directly, with the data at t = 0. */
public final class SteadyState {
  public static final StepMethod WAY = new StepMethod("steady", 1, "band-lu");

  private static final int MOST_CORRECTIONS = 4;

  /** A correction of this relative size to ρ leaves an error of about its square. */
  private static final double SETTLED = 1e-8;

  /** Past this the corrections have found no digits that a user would miss. */
  private static final double LOST = 1e-5;

  private SteadyState() {}

  public static double[] of(LineScheme scheme, Monitor monitor) {
    if (scheme.medium().absorption().most() == 0
        && scheme.problem().walls().stream().allMatch(Wall::reflects)) {
      throw new InputException(
          scheme.settings().what("end")
              + ": the steady state is not unique, as nothing is absorbed and no wall lets anything out");
    }
    Equations equations = scheme.equations();
    Program program = equations.program(equations::steadyResidual);
    BlockLu factors =
        ImplicitStages.factors(scheme, program, monitor).orElseThrow(() -> singular(scheme));
    Evaluation residual = new Evaluation(program);
    double[] u = new double[Math.toIntExact(scheme.unknowns())];
    double change = 1;
    for (int round = 0; round < MOST_CORRECTIONS && change > SETTLED; round++) {
      monitor.checkpoint();
      double[] excess = factors.solve(residual.at(u, 0));
      Vectors.addTo(u, -1, excess);
      change =
          Math.sqrt(
              Measures.energy(scheme, excess)
                  / Math.max(Double.MIN_NORMAL, Measures.energy(scheme, u)));
    }
    if (!(change <= LOST)) {
      throw singular(scheme);
    }
    return u;
  }

  /**
   * Where no wall lets anything out, absorption alone sets the level of ρ. Round-off in the forms
   * absorbs a little too, which no correction can see, but the balance of mass shows it.
   */
  public static void requireBalance(LineScheme scheme, LineState steady) {
    if (scheme.problem().walls().stream().allMatch(Wall::reflects)) {
      Balance balance = Balance.of(scheme, steady);
      double mostAbsorbed =
          scheme.medium().absorption().most()
              * Vectors.maxAbs(steady.field(0))
              * (scheme.problem().right() - scheme.problem().left());
      if (Math.abs(balance.emitted() - balance.absorbed()) > LOST * mostAbsorbed) {
        throw singular(scheme);
      }
    }
  }

  private static InputException singular(LineScheme scheme) {
    return new InputException(
        Advice.aboutVoid(scheme)
            .orElse(
                scheme.settings().what("end")
                    + ": the steady state is not unique to working precision, as too little is absorbed or carried out through a wall"));
  }
}
