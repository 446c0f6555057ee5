package telegraph.internal.scheme;

import java.util.List;

/**
 * A solution at the nodes of a line, or at quadrature points in the plane.
 *
 * @param position one array for each axis
 * @param current one array for each axis, or none for a model without g
 */
public record PointValues(List<double[]> position, double[] rho, List<double[]> current) {}
