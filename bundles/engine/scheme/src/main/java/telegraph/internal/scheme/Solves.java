package telegraph.internal.scheme;

import java.util.List;
import java.util.Optional;
import telegraph.internal.linalg.Factorization;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.program.Program;

/** The linear solves of a scheme, for implicit steps and steady states. */
public interface Solves {
  /** For the result key {@code kernel}. */
  String name();

  /** The factors of a program's matrix; empty if that is singular to working precision. */
  Optional<Factorization> factor(Program system, Monitor monitor);

  /** The likely cause of a singular system, if one is known. */
  Optional<String> whySingular();

  /** Refuses a problem whose steady state is not unique. */
  void requireUniqueSteadyState();

  /**
   * The doubts about the digits of a steady state. It refuses one that has none left.
   *
   * @param lastCorrection of the iterative refinement, relative to the solution
   */
  List<Doubt> doubts(State steady, double lastCorrection);
}
