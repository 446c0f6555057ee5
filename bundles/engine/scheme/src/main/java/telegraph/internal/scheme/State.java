package telegraph.internal.scheme;

import java.util.Optional;
import java.util.OptionalDouble;

/** The solution at one time, with all that is needed to read it. It is immutable. */
public interface State {
  /**
   * Against the exact solution.
   *
   * @param l2G empty unless the model has a g, and the exact one is known
   */
  record Errors(double l2Rho, OptionalDouble l2G, double maxRho) {}

  double time();

  /** Cell by cell, ρ and then the fields of g; never written to. */
  double[] values();

  Clock clock();

  State with(double[] newValues, double newTime);

  State with(Clock newClock);

  double mass();

  /** Empty unless the exact solution is known and finite. */
  Optional<Errors> errors();

  /** Given its {@link #errors}: that of ρ in L², by a rule that sees between the nodes. */
  double fineError(Errors errors);

  /** The L² distance of ρ from that of a state on the same domain. */
  double distance(State other);

  /** Why there are no errors, if a user would expect some. */
  Optional<String> whyNoErrors(Scheme scheme);

  Snapshot snapshot();

  /** The numbers that a snapshot holds. */
  long snapshotSize();

  /** The solution at points, for programs. */
  PointValues pointValues();
}
