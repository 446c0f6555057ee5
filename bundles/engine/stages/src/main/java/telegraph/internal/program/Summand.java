package telegraph.internal.program;

import org.jspecify.annotations.Nullable;
import telegraph.internal.linalg.Operator;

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
