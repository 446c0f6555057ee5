package telegraph.internal.program;

import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;

/**
 * weight·operator·operand.
 *
 * @param operator null for the identity
 */
public record Summand(double weight, @Nullable BandMatrix operator, Register operand) {
  Summand weighted(double other) {
    return new Summand(other, operator, operand);
  }
}
