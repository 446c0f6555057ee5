package telegraph.internal.scheme;

import java.util.function.UnaryOperator;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.CellSets;

/**
 * The semidiscrete equations uₜ = L·u. In each cell the unknowns are ρ at the nodes, then g.
 *
 * @param rho D^ρ; for advection, its one derivative
 * @param g D^g
 * @param dissipation B
 */
public record Equations(Physics physics, BandMatrix rho, BandMatrix g, BandMatrix dissipation) {
  public static Equations of(Physics physics, Discretization forms, FluxChoice flux) {
    if (physics.model() == Physics.Model.ADVECTION) {
      Blend blend = physics.velocity() < 0 ? flux.advection().dual() : flux.advection();
      BandMatrix derivative = forms.derivative(blend);
      return new Equations(physics, derivative, derivative, forms.dissipation());
    }
    return new Equations(
        physics, forms.derivative(flux.rho()), forms.derivative(flux.g()), forms.dissipation());
  }

  /** The same equations with each of the three operators changed. */
  public Equations map(UnaryOperator<BandMatrix> change) {
    return new Equations(physics, change.apply(rho), change.apply(g), change.apply(dissipation));
  }

  /** The same equations on a mesh whose long uniform stretches are left out. */
  public Equations excerpt() {
    int[] kept = CellSets.excerpt(rho, g, dissipation);
    return kept.length == cells() ? this : map(matrix -> matrix.select(kept));
  }

  public int cells() {
    return rho.cells();
  }

  public int nodes() {
    return rho.height();
  }

  /** The unknowns of one cell. */
  public int block() {
    return physics.fields() * nodes();
  }

  /** Picks field 0 (ρ) or 1 (g) out of the state. */
  public BandMatrix field(int index) {
    return BandMatrix.selection(cells(), nodes(), index * nodes(), block());
  }

  /** The operator whose rows for ρ and for g are given. */
  public BandMatrix stacked(BandMatrix rhoRows, BandMatrix gRows) {
    return field(0).transpose().times(rhoRows).plus(field(1).transpose().times(gRows));
  }

  /** L. */
  public BandMatrix operator() {
    return switch (physics.model()) {
      case HEAT -> rho.times(g);
      case ADVECTION -> rho.scaled(-physics.velocity());
      case TELEGRAPH -> telegraph(1);
    };
  }

  /** L for the unknowns ρ and εg, whose plain norm is the energy. */
  public BandMatrix operatorInEnergyUnknowns() {
    return physics.hasG() ? telegraph(physics.epsilon()) : operator();
  }

  private BandMatrix telegraph(double gScale) {
    double epsilon = physics.epsilon();
    double stiffness = 1 / (epsilon * epsilon);
    double[] weights = {-stiffness * gScale, 1 / epsilon, -stiffness};
    return stacked(
        rho.times(field(1)).scaled(-1 / gScale),
        BandMatrix.combination(weights, g.times(field(0)), dissipation.times(field(1)), field(1)));
  }
}
