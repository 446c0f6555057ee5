package telegraph.internal.plane.state;

import java.util.List;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.scheme.Snapshot;

/**
 * ρ and the current at one time.
 *
 * @param fields ρ, and then j_x and j_y if the model has them
 */
public record PlaneSnapshot(double time, PlaneSpace space, List<double[]> fields)
    implements Snapshot {
  /** The snapshots of a run in the plane. */
  public static List<PlaneSnapshot> all(List<Snapshot> snapshots) {
    return snapshots.stream().map(PlaneSnapshot.class::cast).toList();
  }

  /** At a point from 0 to 1 across the piece's cell. */
  public double value(int field, int piece, double across, double up) {
    return space.value(fields.get(field), piece * space.modes(), piece, across, up);
  }
}
