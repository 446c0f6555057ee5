package outsider;

import java.util.ArrayList;
import java.util.List;
import telegraph.api.Settings;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/** A small piece shows the fit over itself and its neighbours. */
public final class Leaning implements PlaneStabilization {
  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    for (Piece piece : forms.cutPieces()) {
      if (piece.alpha() < 0.5) {
        List<Piece> patch = new ArrayList<>(piece.neighbours());
        patch.add(piece);
        forms.show(piece, Fit.of(patch));
      }
    }
  }
}
