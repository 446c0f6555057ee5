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
}
