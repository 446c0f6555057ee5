package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/**
 * The operators and data that the equations are written in, each on one nodal field.
 *
 * @param rho D^ρ; for advection, its one derivative
 * @param g D^g
 * @param minus D⁻
 * @param plus D⁺
 * @param projection the stabilization's P
 */
public record Terms(
    BandMatrix rho,
    BandMatrix g,
    BandMatrix minus,
    BandMatrix plus,
    BandMatrix projection,
    Medium medium,
    List<WallTerms> walls) {
  public int cells() {
    return rho.cells();
  }

  public int nodes() {
    return rho.height();
  }

  /** B = (D⁺ − D⁻)/2. */
  public BandMatrix dissipation() {
    return BandMatrix.combination(new double[] {0.5, -0.5}, plus, minus);
  }

  /** P·q. */
  public Field source(Data data) {
    return data.of(medium.source()).times(projection);
  }

  /** The same terms with each operator changed. Two that were one stay one. */
  public Terms map(UnaryOperator<BandMatrix> change) {
    Map<BandMatrix, BandMatrix> changed = new IdentityHashMap<>();
    UnaryOperator<BandMatrix> once = operator -> changed.computeIfAbsent(operator, change);
    List<WallTerms> newWalls = new ArrayList<>();
    for (WallTerms wall : walls) {
      newWalls.add(wall.map(once));
    }
    return new Terms(
        once.apply(rho),
        once.apply(g),
        once.apply(minus),
        once.apply(plus),
        once.apply(projection),
        medium.map(once),
        newWalls);
  }
}
