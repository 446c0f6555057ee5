package telegraph.internal.line.state;

import telegraph.api.Mesh;
import telegraph.api.Quadrature;
import telegraph.api.Space;

/** The L² projection from one space to another on the same domain, with exact integrals. */
final class Transfer {
  private final Space source;
  private final Space target;
  private final double[] values;
  private final Quadrature rule;

  private Transfer(Space source, double[] values, Space target) {
    this.source = source;
    this.target = target;
    this.values = values;
    rule = Quadrature.gauss(Math.max(source.degree(), target.degree()) + 1);
  }

  static double[] project(Space source, double[] values, Space target) {
    boolean same =
        source.mesh().backgroundCells() == target.mesh().backgroundCells()
            && source.mesh().splits().equals(target.mesh().splits())
            && source.degree() == target.degree();
    for (int i = 0; same && i <= source.degree(); i++) {
      same = source.basis().node(i) == target.basis().node(i);
    }
    return same ? values : new Transfer(source, values, target).project();
  }

  /** Walks both meshes from left to right, in the reference coordinate of each target cell. */
  private double[] project() {
    int nodes = target.basis().size();
    int lastSource = source.mesh().cells() - 1;
    double[] result = new double[target.size()];
    for (int cell = 0, from = 0; cell < target.mesh().cells(); cell++) {
      double[] legendre = new double[nodes];
      for (double low = -1; low < 1; ) {
        double edge = from == lastSource ? 1 : leftEdge(from + 1, cell);
        double high = Math.max(low, Math.min(1, edge));
        addMoments(legendre, from, cell, low, high);
        from += edge < 1 ? 1 : 0;
        low = high;
      }
      for (int i = 0; i < nodes; i++) {
        for (int n = 0; n < nodes; n++) {
          result[cell * nodes + i] += legendre[n] * Quadrature.legendre(n, target.basis().node(i));
        }
      }
    }
    return result;
  }

  private void addMoments(double[] legendre, int from, int cell, double low, double high) {
    double edge = leftEdge(from, cell);
    double ratio = target.mesh().fraction(cell) / (source.mesh().fraction(from) * spacingRatio());
    for (int q = 0; low < high && q < rule.size(); q++) {
      double xi = low + (high - low) * (rule.node(q) + 1) / 2;
      double[] lagrange =
          source.basis().lagrange(Math.max(-1, Math.min(1, (xi - edge) * ratio - 1)));
      double value = 0;
      for (int j = 0; j < lagrange.length; j++) {
        value += lagrange[j] * values[from * lagrange.length + j];
      }
      for (int n = 0; n < legendre.length; n++) {
        legendre[n] +=
            (n + 0.5) * (high - low) / 2 * rule.weight(q) * value * Quadrature.legendre(n, xi);
      }
    }
  }

  /** The left edge of a source cell as a target cell's ξ. Whole cells cancel in integers. */
  private double leftEdge(int from, int cell) {
    Mesh old = source.mesh();
    Mesh mesh = target.mesh();
    long vertices =
        (long) old.parent(from) * mesh.backgroundCells()
            - (long) mesh.parent(cell) * old.backgroundCells();
    double distance =
        (double) vertices / old.backgroundCells()
            + old.start(from) * spacingRatio()
            - mesh.start(cell);
    return 2 * distance / mesh.fraction(cell) - 1;
  }

  private double spacingRatio() {
    return (double) target.mesh().backgroundCells() / source.mesh().backgroundCells();
  }
}
