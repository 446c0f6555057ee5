package outsider;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.FrameworkUtil;
import telegraph.api.Settings;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.api.plane.PlaneForms;
import telegraph.api.plane.PlaneStabilization;

/**
 * A small piece shows the fit over itself and its neighbours; under the name shrinking, a little
 * less.
 */
public final class Leaning implements PlaneStabilization {
  private final double share =
      "shrinking".equals(FrameworkUtil.getBundle(Leaning.class).getHeaders().get("Part-Name"))
          ? 0.99
          : 1;

  @Override
  public void stabilize(PlaneForms forms, Settings settings) {
    for (Piece piece : forms.cutPieces()) {
      if (piece.alpha() < 0.5) {
        List<Piece> patch = new ArrayList<>(piece.neighbours());
        patch.add(piece);
        forms.show(piece, Fit.of(patch).times(share));
      }
    }
  }
}
