package telegraph.internal.line.state;

import telegraph.api.Space;

/** The nodes of a space, from left to right. */
public final class Nodes {
  private Nodes() {}

  public static double[] positions(Space space) {
    int nodes = space.basis().size();
    double[] x = new double[space.size()];
    for (int k = 0; k < x.length; k++) {
      x[k] = space.mesh().position(k / nodes, space.basis().node(k % nodes));
    }
    return x;
  }

  /** The plain quadrature weight of a node. */
  public static double weight(Space space, int cell, int node) {
    return space.mesh().fraction(cell) * space.mesh().spacing() / 2 * space.basis().weight(node);
  }

  /** The L² distance of two nodal functions, with the plain quadrature weights. */
  public static double distance(Space space, double[] a, double[] b) {
    int nodes = space.basis().size();
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += weight(space, k / nodes, k % nodes) * (a[k] - b[k]) * (a[k] - b[k]);
    }
    return Math.sqrt(sum);
  }
}
