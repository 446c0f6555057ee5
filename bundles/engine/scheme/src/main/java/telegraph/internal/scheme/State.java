package telegraph.internal.scheme;

import java.util.List;

/** The solution at one time, with all that is needed to read it. It is immutable. */
public interface State {
  /** Those of one field against the exact solution, in three norms. */
  record Errors(double l1, double l2, double max) {}

  double time();

  /** The unknowns; never written to. */
  double[] values();

  /** The integral that the model conserves. */
  double mass();

  /** For the model's fields in their order, as far as the exact ones are known and finite. */
  List<Errors> errors();

  /** Given its {@link #errors}: that of the main field in L², by a rule that sees all of a cell. */
  default double fineError(Errors errors) {
    return errors.l2();
  }

  Snapshot snapshot();

  /** The L² distance of the main field from that of a state on the same domain. */
  default double distance(State other) {
    return snapshot().distance(other.snapshot());
  }
}
