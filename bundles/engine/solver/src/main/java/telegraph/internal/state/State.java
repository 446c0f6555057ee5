package telegraph.internal.state;

import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.scheme.Physics;
import telegraph.internal.scheme.Scheme;

/**
 * The solution at one time, with all that is needed to read it.
 *
 * @param values cell by cell, ρ at the nodes and then g; never written to
 */
public record State(
    Space space, Physics physics, double[] values, double time, ExactSolution exact) {
  /** A projection that changes less than this has found the state already projected. */
  private static final double ALREADY_PROJECTED = 1e-10;

  /** Projects nodal values as the stabilization asks. Without g, the state is well prepared. */
  public static State of(
      Scheme scheme, double[] rho, double @Nullable [] g, double time, ExactSolution exact) {
    Space space = scheme.space();
    double[] projectedRho = projected(scheme, rho);
    if (!scheme.physics().hasG()) {
      return new State(space, scheme.physics(), projectedRho, time, exact);
    }
    double[] projectedG =
        g == null
            ? Vectors.scaled(-1, scheme.equations().g().apply(projectedRho))
            : projected(scheme, g);
    int nodes = space.basis().size();
    double[] values = new double[2 * rho.length];
    for (int at = 0; at < rho.length; at += nodes) {
      System.arraycopy(projectedRho, at, values, 2 * at, nodes);
      System.arraycopy(projectedG, at, values, 2 * at + nodes, nodes);
    }
    return new State(
        space,
        scheme.physics(),
        values,
        time,
        g == null ? exact.wellPrepared(space.mesh()) : exact);
  }

  /** The same solution under another scheme on the same domain; mass is conserved. */
  public State carriedTo(Scheme scheme) {
    Mesh mesh = space.mesh();
    Mesh other = scheme.space().mesh();
    if (mesh.left() != other.left() || mesh.right() != other.right()) {
      throw new InputException("domain: cannot change in the middle of a simulation");
    }
    double[] rho = Transfer.project(space, field(0), scheme.space());
    double[] g = physics.hasG() ? Transfer.project(space, field(1), scheme.space()) : null;
    return of(scheme, rho, g, time, physics.equals(scheme.physics()) ? exact : exactNow());
  }

  public State with(double[] newValues, double newTime) {
    return new State(space, physics, newValues, newTime, exact);
  }

  public ExactSolution exactNow() {
    return exact.at(time, physics, space.mesh());
  }

  /** Field 0 is ρ and field 1 is g. */
  public double value(int field, int cell, int node) {
    return values[(cell * physics.fields() + field) * space.basis().size() + node];
  }

  public double[] field(int field) {
    int nodes = space.basis().size();
    double[] nodal = new double[space.size()];
    for (int at = 0; at < nodal.length; at += nodes) {
      System.arraycopy(values, at * physics.fields() + field * nodes, nodal, at, nodes);
    }
    return nodal;
  }

  /** Projecting twice would change the last bits, and a continued run must keep them. */
  private static double[] projected(Scheme scheme, double[] nodal) {
    BandMatrix projection = scheme.discretization().projection();
    if (projection.exceptions().length == 0) {
      return nodal;
    }
    double[] image = projection.apply(nodal);
    double[] change = image.clone();
    Vectors.addTo(change, -1, nodal);
    return Vectors.maxAbs(change) <= ALREADY_PROJECTED * Vectors.maxAbs(nodal) ? nodal : image;
  }
}
