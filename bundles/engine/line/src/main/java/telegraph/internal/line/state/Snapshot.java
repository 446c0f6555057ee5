package telegraph.internal.line.state;

import telegraph.api.Space;

/**
 * ρ and the current at the nodes, at one time.
 *
 * @param g empty for a model without one
 */
public record Snapshot(double time, Space space, double[] rho, double[] g) {
  public static Snapshot of(LineState state) {
    return new Snapshot(
        state.time(),
        state.space(),
        state.field(0),
        state.model().hasG() ? state.field(1) : new double[0]);
  }
}
