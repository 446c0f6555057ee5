package telegraph.internal.state;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.scheme.Physics;

/**
 * The exact solution, as Fourier modes at one time; or the reason why there is none.
 *
 * @param modes ascending in n
 * @param whyUnknown empty if the solution is known
 */
public record ExactSolution(double time, List<Mode> modes, String whyUnknown) {
  /** Receives the values at one node. */
  public interface NodeValues {
    void accept(int cell, int node, double rho, double g);
  }

  public static ExactSolution of(List<Mode> modes) {
    return new ExactSolution(0, List.copyOf(modes), "");
  }

  public static ExactSolution unknown(String why) {
    return new ExactSolution(0, List.of(), why);
  }

  public boolean isKnown() {
    return whyUnknown.isEmpty();
  }

  /** The solution at a later time, from where it may go on under other equations. */
  public ExactSolution at(double later, Physics physics, Mesh mesh) {
    List<Mode> evolved = new ArrayList<>();
    for (Mode mode : modes) {
      evolved.add(later == time ? mode : mode.after(later - time, physics, waveNumber(mesh)));
    }
    return new ExactSolution(later, evolved, whyUnknown);
  }

  /** The same ρ with g = −∂ₓρ. */
  public ExactSolution wellPrepared(Mesh mesh) {
    List<Mode> prepared = new ArrayList<>();
    for (Mode mode : modes) {
      prepared.add(mode.wellPrepared(waveNumber(mesh)));
    }
    return new ExactSolution(time, prepared, whyUnknown);
  }

  /** Visits the nodes from left to right. */
  public void evaluate(Space space, NodeValues visitor) {
    Mesh mesh = space.mesh();
    Mode[] terms = modes.toArray(new Mode[0]);
    double[] values = new double[2];
    for (int cell = 0; cell < mesh.cells(); cell++) {
      double left = (mesh.parent(cell) - mesh.backgroundCells() / 2.0) + mesh.start(cell);
      double half = mesh.fraction(cell) / 2;
      for (int node = 0; node < space.basis().size(); node++) {
        double place = left + half * (space.basis().node(node) + 1);
        sum(terms, 2 * Math.PI * place / mesh.backgroundCells(), values);
        visitor.accept(cell, node, values[0], values[1]);
      }
    }
  }

  /** Puts ρ and g at the phase ξ into {@code values}, rotating from each mode to the next. */
  static void sum(Mode[] terms, double xi, double[] values) {
    double cos1 = Math.cos(xi);
    double sin1 = Math.sin(xi);
    double cos = 1;
    double sin = 0;
    double rho = 0;
    double g = 0;
    int n = 0;
    for (Mode mode : terms) {
      for (; n < mode.n(); n++) {
        double turned = cos * cos1 - sin * sin1;
        sin = sin * cos1 + cos * sin1;
        cos = turned;
      }
      rho += mode.rhoCos() * cos + mode.rhoSin() * sin;
      g += mode.gCos() * cos + mode.gSin() * sin;
    }
    values[0] = rho;
    values[1] = g;
  }

  static double waveNumber(Mesh mesh) {
    return 2 * Math.PI / (mesh.right() - mesh.left());
  }
}
