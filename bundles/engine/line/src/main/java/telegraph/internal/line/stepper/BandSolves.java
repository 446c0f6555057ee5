package telegraph.internal.line.stepper;

import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.bandlu.BlockLu;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.leap.Assembly;
import telegraph.internal.line.state.Balance;
import telegraph.internal.line.state.LineState;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.problem.Wall;
import telegraph.internal.program.Program;
import telegraph.internal.scheme.Doubt;
import telegraph.internal.scheme.Solves;
import telegraph.internal.scheme.State;
import telegraph.internal.stepper.SteadyState;

/** Linear solves on a line, by a band LU. */
public record BandSolves(DiscreteLine discrete) implements Solves {
  /** Past this the corrections have found no digits that a user would miss. */
  private static final double LOST = 1e-5;

  @Override
  public String name() {
    return "band-lu";
  }

  @Override
  public Optional<Factorization> factor(Program system, Monitor monitor) {
    try {
      return Optional.of(
          BlockLu.of(
              system.cells(),
              system.reach(),
              discrete.problem().isPeriodic(),
              new Assembly(system).rows(monitor::checkpoint),
              share -> {
                monitor.progress(share);
                monitor.checkpoint();
              }));
    } catch (ArithmeticException singular) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> whySingular() {
    return discrete.equations().relaxes()
            && discrete.medium().scattering().least() == 0
            && discrete.model().epsilon() < 1e-12
        ? Optional.of(
            discrete.setup().what("epsilon")
                + ": below 1e-12 a solve loses the streaming in a void to round-off; raise it, or give the void some scattering")
        : Optional.empty();
  }

  @Override
  public void requireUniqueSteadyState() {
    if (discrete.medium().absorption().most() == 0 && isClosed()) {
      throw new InputException(
          discrete.setup().what("end")
              + ": the steady state is not unique, as nothing is absorbed and no wall lets anything out");
    }
  }

  /**
   * Where no wall lets anything out, absorption alone sets the level of ρ. Round-off in the forms
   * absorbs a little too, which no correction can see, but the balance of mass shows it.
   */
  private boolean isBalanced(State steady) {
    if (!isClosed()) {
      return true;
    }
    LineState state = (LineState) steady;
    Balance balance = Balance.of(discrete, state);
    double mostAbsorbed =
        discrete.medium().absorption().most()
            * Vectors.maxAbs(state.field(0))
            * discrete.problem().length();
    return Math.abs(balance.emitted() - balance.absorbed()) <= LOST * mostAbsorbed;
  }

  @Override
  public List<Doubt> doubts(State steady, double lastCorrection) {
    if (!(lastCorrection <= LOST) || !isBalanced(steady)) {
      throw SteadyState.singular(this, discrete.setup());
    }
    return List.of();
  }

  private boolean isClosed() {
    return discrete.problem().walls().stream().allMatch(Wall::reflects);
  }
}
