package telegraph.internal.scheme;

import java.util.List;

/**
 * A solution at the nodes of a line, or at quadrature points in the plane.
 *
 * @param position one array for each axis
 * @param components one array for each of the snapshot's
 */
public record PointValues(List<double[]> position, List<double[]> components) {}
