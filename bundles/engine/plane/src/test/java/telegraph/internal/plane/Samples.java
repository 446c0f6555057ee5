package telegraph.internal.plane;

import java.util.List;
import java.util.Random;
import telegraph.api.plane.Fit;
import telegraph.api.plane.Piece;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.plane.forms.Discretization;
import telegraph.internal.plane.forms.Form;
import telegraph.internal.plane.forms.StabilizationTerms;
import telegraph.internal.plane.space.PlaneSpace;

/** Cut meshes and their forms, made without any settings or services. */
public final class Samples {
  private Samples() {}

  /** Cells of size 1 by 0.7, with a hole at the left and a second material at the right. */
  public static CutMesh mesh(int nx, int ny, boolean periodic, Random random) {
    Grid grid = new Grid(0, nx, 0, 0.7 * ny, nx, ny, periodic, periodic);
    double y = 0.35 * ny;
    return CutMesh.of(
        grid,
        List.of(
            Region.BACKGROUND,
            new Region(Shape.disc(2 + random.nextDouble(), y + random.nextDouble(0.3), 1.3), true),
            new Region(
                Shape.disc(nx - 3 + random.nextDouble(), y - random.nextDouble(0.3), 1.4), false)));
  }

  /** Each small piece shows the fit to itself and its partner, and is damped towards that. */
  public static Discretization forms(CutMesh mesh, int degree, List<Form> wanted) {
    StabilizationTerms terms = new StabilizationTerms(new PlaneSpace(mesh, degree));
    for (Piece piece : terms.cutPieces()) {
      piece
          .partner()
          .ifPresent(
              partner -> {
                Fit fit = Fit.of(List.of(piece, partner));
                terms.show(piece, fit);
                terms.damp(1, piece, Fit.of(piece).minus(fit));
              });
    }
    return new Discretization(terms, wanted, piece -> 1 + mesh.region(piece));
  }
}
