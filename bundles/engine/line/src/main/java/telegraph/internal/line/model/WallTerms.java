package telegraph.internal.line.model;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.program.Data;
import telegraph.internal.program.Datum;
import telegraph.internal.program.Field;

/**
 * One wall, as the equations see it. W is the stabilization's form for the values at the wall.
 *
 * @param normal −1 at the left wall and +1 at the right
 * @param lift Λ = M⁻¹W
 * @param spread M⁻¹(W − t·tᵀ) with t = W·1, which is zero unless the wall's cell has two traces
 * @param thickness σΔx, with σ at the node nearest the wall
 * @param inflows b for a speed; empty at a mirror and at a vacuum
 */
public record WallTerms(
    int normal,
    boolean reflects,
    BandMatrix lift,
    BandMatrix spread,
    double thickness,
    DoubleFunction<Optional<Datum>> inflows) {
  /** 1 − θ: 1 where the mesh resolves the mean free path, and 0 in the diffusion limit. */
  double resolution(double epsilon) {
    return Math.min(1, 2 * epsilon / thickness);
  }

  Field inflow(double speed, Data data) {
    return data.of(inflows.apply(speed));
  }

  WallTerms map(UnaryOperator<BandMatrix> change) {
    return new WallTerms(
        normal, reflects, change.apply(lift), change.apply(spread), thickness, inflows);
  }
}
