package telegraph.internal.line.state;

import java.util.List;
import telegraph.api.Space;
import telegraph.internal.scheme.Snapshot;

/**
 * ρ and the current at the nodes, at one time.
 *
 * @param g empty for a model without one
 */
public record LineSnapshot(double time, Space space, double[] rho, double[] g) implements Snapshot {

  /** The snapshots of a run on a line. */
  public static List<LineSnapshot> all(List<Snapshot> snapshots) {
    return snapshots.stream().map(LineSnapshot.class::cast).toList();
  }
}
