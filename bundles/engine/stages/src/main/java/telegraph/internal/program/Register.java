package telegraph.internal.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Operator;

/**
 * A nodal function that a program holds in memory. Two are the same only if they are one object.
 */
public abstract sealed class Register {
  /** One field of the state. */
  public static final class Unknown extends Register {
    private final int field;

    Unknown(int field) {
      this.field = field;
    }

    public int field() {
      return field;
    }
  }

  /** A datum, some time after the time that the program is run for. */
  public static final class Given extends Register {
    private final Datum datum;
    private final double delay;

    Given(Datum datum, double delay) {
      this.datum = datum;
      this.delay = delay;
    }

    public Datum datum() {
      return datum;
    }

    public double delay() {
      return delay;
    }
  }

  /** A sum over other registers. */
  public static final class Sum extends Register {
    private final List<Summand> summands;

    Sum(List<Summand> summands) {
      this.summands = summands;
    }

    @Override
    public List<Summand> summands() {
      return summands;
    }
  }

  public List<Summand> summands() {
    return List.of();
  }

  /**
   * weight·operator·operand.
   *
   * @param operator null for the identity
   */
  public record Summand(double weight, @Nullable Operator operator, Register operand) {
    Summand weighted(double other) {
      return new Summand(other, operator, operand);
    }
  }
}
