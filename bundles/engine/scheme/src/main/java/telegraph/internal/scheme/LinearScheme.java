package telegraph.internal.scheme;

import java.util.Arrays;
import java.util.List;
import telegraph.internal.hardware.Workers;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.stepper.Stepper;
import telegraph.internal.survey.Reading;

/** A scheme whose equations are linear, uₜ = L·u + d(t), so that they are also a matrix. */
public interface LinearScheme extends Scheme, DiscreteProblem {

  /** The same parts for the limit ε → 0. */
  LinearScheme limit();

  /** The state of these values, of which no exact solution is known but the user's. */
  LinearState steadyState(double[] values);

  /** (‖ρ‖² + ε²⟨‖g‖²⟩)/2 in the stabilization's norm. */
  double energy(double[] values);

  /** The product of the energy's Gram matrix with a state. */
  double[] gram(double[] values);

  /** The most that the data used so far can add to the L² norm of f in this time. */
  double input(double duration);

  StepLimits stepLimits();

  /** The fastest way to take explicit or IMEX steps of this length. */
  Stepper stepper(double dt, Workers workers, Monitor monitor);

  Solves solves();

  @Override
  default long unknowns() {
    return (long) equations().cells() * equations().block();
  }

  @Override
  default double norm(State state) {
    return energy(state.values());
  }

  /** The norm of ρ shows a lost wave where there is no probe. A millionth of its start is zero. */
  @Override
  default List<Reading> shape(State state, double largestNorm) {
    double[] rho = state.values().clone();
    for (int start = 0; start < rho.length; start += equations().block()) {
      Arrays.fill(rho, start + equations().nodes(), start + equations().block(), 0);
    }
    double size = Math.max(1e-6 * Math.sqrt(largestNorm), Math.sqrt(energy(rho)));
    return List.of(new Reading("the norm of rho", size, Math.sqrt(norm(state)), true));
  }
}
