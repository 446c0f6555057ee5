package telegraph.internal.line.forms;

import java.util.Optional;
import telegraph.api.Blend;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.CellSets;
import telegraph.internal.linalg.Lanczos;
import telegraph.internal.linalg.Vectors;

/**
 * How far a discretization is from upwind summation by parts, relative to the size of its forms.
 *
 * @param skew of Qᶻ + Qᶻᵀ = W_right − W_left, which is 0 without walls
 * @param duality of Q⁺ + Q⁻ᵀ = the same
 * @param antiDissipation of Q⁺ − Q⁻ ≤ 0: its largest eigenvalue, if that is positive
 */
public record SbpDefects(double skew, double duality, double antiDissipation) {
  public static final double TOLERANCE = WallForm.ROUND_OFF;

  /** The looser the tolerance, the sooner the search for an anti-dissipative mode gives up. */
  public static SbpDefects of(Discretization forms, double searchTolerance) {
    BandMatrix minus = forms.form(Blend.MINUS);
    BandMatrix plus = forms.form(Blend.PLUS);
    BandMatrix central = forms.form(Blend.CENTRAL);
    double size = Math.max(Double.MIN_NORMAL, Math.max(minus.maxAbs(), central.maxAbs()));
    BandMatrix difference = plus.minus(minus);
    BandMatrix whole = difference.plus(difference.transpose()).scaled(0.5 / size);
    BandMatrix symmetric = whole.select(CellSets.excerpt(whole));
    double[] start = Vectors.noise(symmetric.cells() * symmetric.height());
    return new SbpDefects(
        central.plus(central.transpose()).minus(forms.boundary()).folded().maxAbs() / size,
        plus.plus(minus.transpose()).minus(forms.boundary()).folded().maxAbs() / size,
        Math.max(0, Lanczos.ends(symmetric::apply, start, searchTolerance).highest()));
  }

  /** The first property that fails, in words. */
  public Optional<String> failure() {
    if (skew > TOLERANCE) {
      return Optional.of("Dz is not skew");
    }
    if (duality > TOLERANCE) {
      return Optional.of("D- and D+ are no dual pair");
    }
    return antiDissipation > TOLERANCE
        ? Optional.of("its dissipation has the wrong sign")
        : Optional.empty();
  }
}
