package telegraph.internal.stages;

import telegraph.internal.linalg.LocalOperator;
import telegraph.internal.linalg.Operator;
import telegraph.internal.program.Field;

/**
 * An implicit stage of m·uₜ = F − Z·u, which is local: with T = m + aΔt·Z it has the value T⁻¹(m·y
 * + aΔt·F), where y is what the earlier stages give. Nothing is divided by m alone unless a = 0, so
 * one form serves every m = ε² and both types of tableau.
 *
 * @param keep m·T⁻¹
 * @param gain Δt·T⁻¹
 * @param decay Δt·T⁻¹Z
 */
record Relaxation(double a, Operator keep, Operator gain, Operator decay) {
  static <O extends LocalOperator<O>> Relaxation of(double inertia, O loss, double a, double dt) {
    O inverse = loss.identity().scaled(inertia).plus(loss.scaled(a * dt)).inverse();
    O gain = inverse.scaled(dt);
    return new Relaxation(a, inverse.scaled(inertia), gain, gain.times(loss));
  }

  Field value(Field y, Field force) {
    return a == 0 ? y : y.under(keep).plus(a, force.times(gain));
  }

  /** Δt times the rate at the stage's value. */
  Field slope(Field y, Field force) {
    return force.times(gain).minus(y.under(decay));
  }

  /** The value for y = start + known, less the start: without that subtraction. */
  Field change(Field start, Field known, Field force) {
    return a == 0 ? known : known.times(keep).plus(a, slope(start, force));
  }
}
