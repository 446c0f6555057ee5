package telegraph.internal.line.initial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.formula.Formula;
import telegraph.internal.line.DiscreteLine;
import telegraph.internal.line.model.Mode;
import telegraph.internal.line.model.Model;
import telegraph.internal.line.state.Nodes;

/**
 * The exact solution, as Fourier modes at one time or as the user's formula; or the reason why
 * there is none.
 *
 * @param modes ascending in n
 * @param whyUnknown empty if the modes are known
 * @param formula ρ in x and t
 */
public record ExactSolution(
    double time, List<Mode> modes, String whyUnknown, Optional<Formula> formula) {
  public ExactSolution(double time, List<Mode> modes, String whyUnknown) {
    this(time, modes, whyUnknown, Optional.empty());
  }

  /** Receives the values at one node; ρ is NaN where a formula has no finite value. */
  public interface NodeValues {
    void accept(int cell, int node, double rho, double g);
  }

  public static ExactSolution of(List<Mode> modes) {
    return new ExactSolution(0, List.copyOf(modes), "");
  }

  public static ExactSolution unknown(String why) {
    return new ExactSolution(0, List.of(), why);
  }

  /** Whether the equations of a scheme have modes that are known. */
  public static boolean hasModes(DiscreteLine discrete) {
    return discrete.problem().isPlain()
        && discrete.model().evolution().isPresent()
        && !discrete.setup().isSteady();
  }

  public boolean isKnown() {
    return whyUnknown.isEmpty() || formula.isPresent();
  }

  public boolean knowsG() {
    return whyUnknown.isEmpty();
  }

  /** What is left of it from here on, under a scheme. */
  public ExactSolution under(DiscreteLine discrete) {
    Optional<Formula> given = discrete.problem().exact();
    if (given.isEmpty() && hasModes(discrete)) {
      return new ExactSolution(time, modes, whyUnknown);
    }
    return new ExactSolution(
        time, List.of(), "only a periodic problem in one material has known modes", given);
  }

  /** The solution at a later time, from where it may go on under other equations. */
  public ExactSolution at(double later, Model model, Mesh mesh) {
    List<Mode> evolved = new ArrayList<>();
    for (Mode mode : modes) {
      evolved.add(
          later == time
              ? mode
              : model
                  .evolution()
                  .orElseThrow()
                  .after(mode, later - time, mode.n() * waveNumber(mesh)));
    }
    return new ExactSolution(later, evolved, whyUnknown, formula);
  }

  /** The same ρ with g = −∂ₓρ. */
  public ExactSolution wellPrepared(Mesh mesh) {
    List<Mode> prepared = new ArrayList<>();
    for (Mode mode : modes) {
      prepared.add(mode.wellPrepared(waveNumber(mesh)));
    }
    return new ExactSolution(time, prepared, whyUnknown, formula);
  }

  /** Visits the nodes from left to right. */
  public void evaluate(Space space, NodeValues visitor) {
    Mesh mesh = space.mesh();
    if (formula.isPresent()) {
      double[] x = Nodes.positions(space);
      for (int k = 0, nodes = space.basis().size(); k < x.length; k++) {
        visitor.accept(k / nodes, k % nodes, formula.get().valueOrNaN(x[k], time), 0);
      }
      return;
    }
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
