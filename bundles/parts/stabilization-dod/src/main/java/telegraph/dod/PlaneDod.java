package telegraph.dod;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;

/**
 * Domain of dependence in the plane. A piece shows ũ = κ·u + (1 − κ)·F with κ = min(1, α/λ), where
 * F is the fit over its patch, and G = (p + 1)²·∫ (u − ũ)·(w − w̃). A single neighbour would not do
 * for F, as it does on a line: that may be a small triangle, whose polynomial explodes outside it.
 */
final class PlaneDod {
  private static final int MOST_RINGS = 3;
  private static final double LEAST_AREA = 0.5 - 1e-9;

  private PlaneDod() {}

  static void stabilize(PlaneForms forms, double lambda) {
    for (Piece piece : forms.cutPieces()) {
      double kappa = piece.alpha() / lambda;
      if (kappa < 1) {
        Fit own = Fit.of(piece);
        Fit shown = own.times(kappa).plus(Fit.of(patch(piece)).times(1 - kappa));
        forms.show(piece, shown);
        forms.damp(Math.pow(forms.degree() + 1, 2), piece, own.minus(shown));
      }
    }
  }

  /** The piece and its neighbours, with further rings until they cover half a cell. */
  private static Set<Piece> patch(Piece piece) {
    Set<Piece> patch = new LinkedHashSet<>(List.of(piece));
    double area = 0;
    for (int ring = 0; ring < MOST_RINGS && area < LEAST_AREA; ring++) {
      List.copyOf(patch).forEach(member -> patch.addAll(member.neighbours()));
      area = patch.stream().mapToDouble(Piece::area).sum();
    }
    return patch;
  }
}
