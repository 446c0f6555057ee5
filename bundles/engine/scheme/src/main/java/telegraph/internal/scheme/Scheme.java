package telegraph.internal.scheme;

import java.util.List;
import java.util.Map;
import telegraph.api.ButcherPair;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.Problem;
import telegraph.internal.settings.Case;
import telegraph.internal.stages.SplitSystem;
import telegraph.internal.stages.Stepping;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.survey.Reading;

/**
 * Everything that the parts made for one case, in any dimension. It holds data alone, and outlives
 * its providers.
 */
public interface Scheme {
  Case settings();

  ButcherPair pair();

  SplitSystem<?> equations();

  /** The same parts for the limit ε → 0. */
  Scheme limit();

  /** The state at time zero. */
  State initialState();

  /** The state of these values, of which no exact solution is known but the user's. */
  State steadyState(double[] values);

  /** A state of another scheme on the same domain, under this one. It keeps mass and current. */
  State carry(State state);

  /** (‖ρ‖² + ε²⟨‖g‖²⟩)/2 in the stabilization's norm. */
  double energy(double[] values);

  /** The product of the energy's Gram matrix with a state. */
  double[] gram(double[] values);

  /** The most that the data used so far can add to the L² norm of f in this time. */
  double input(double duration);

  Readings readings(State state);

  /**
   * Every reading of a state, in an order that depends on the problem alone.
   *
   * @param earlier the largest that the root mean square of ρ has been
   */
  List<Reading> survey(State state, double earlier);

  /**
   * The data that are too narrow for the cells or the ordinates.
   *
   * @param initial whether the initial data count too
   */
  List<Doubt> missedData(boolean initial);

  /** The results that describe the mesh, under their keys. */
  Map<String, Object> meshResults();

  StepLimits stepLimits();

  /** The fastest way to take explicit or IMEX steps of this length. */
  Stepper stepper(double dt, Workers workers, Monitor monitor);

  Solves solves();

  /** About the heap that a run takes. */
  double bytes();

  /** What a user should know before a run. It refuses one that would leave no digit. */
  List<String> warnings();

  default Problem problem() {
    return settings().problem();
  }

  default Stepping stepping() {
    return settings().stepping();
  }

  default long unknowns() {
    return (long) equations().cells() * equations().block();
  }

  /** Such as {@code stabilization=dod}. */
  default String choice(Kind kind) {
    return kind.key() + "=" + settings().provider(kind).name();
  }
}
