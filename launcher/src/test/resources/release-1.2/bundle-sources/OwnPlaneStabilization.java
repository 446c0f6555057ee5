package local.third;

import java.util.List;
import telegraph.api.Settings;
import telegraph.api.plane.Axis;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/** A small piece leans on its partner. It uses each kind of term that the forms take. */
public final class OwnPlaneStabilization implements PlaneStabilization {
  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    for (Piece piece : forms.cutPieces()) {
      piece.partner().ifPresent(partner -> lean(forms, piece, partner));
    }
  }

  private static void lean(PlaneForms forms, Piece piece, Piece partner) {
    double eta = 1 - 2 * piece.alpha();
    Fit own = Fit.of(piece);
    Fit wide = Fit.of(List.of(piece, partner));
    Fit gap = own.minus(wide);
    forms.show(piece, own.times(1 - eta).plus(wide.times(eta)));
    forms.damp(eta * (forms.degree() + 1), piece, gap);
    forms.addToMass(eta * piece.area(), partner, gap);
    for (Axis axis : Axis.values()) {
      forms.addToDerivative(axis, eta / 2, piece, wide.derivative(axis), gap);
      forms.addToDerivative(axis, -eta / 2, piece, gap, wide.derivative(axis));
    }
  }
}
