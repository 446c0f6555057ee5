package telegraph.internal.plane.forms;

import java.util.List;
import java.util.Set;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Blocks;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * The norm that a stabilization chooses.
 *
 * @param gather from the pieces to the polynomials near cuts and walls
 * @param mass M
 * @param projection P, which is the identity unless the stabilization projects
 */
public record Norm(BlockMatrix gather, Coefficient mass, Coefficient projection) {
  /** It ends the numbering of the stabilization's polynomials. */
  public static Norm of(StabilizationTerms stabilization) {
    PlaneSpace space = stabilization.space();
    BlockSum terms = new BlockSum(space.modes());
    for (StabilizationTerms.Integral term : stabilization.mass()) {
      FormAssembly.integrate(stabilization, term, (w, u, block) -> terms.add(w, u, 1, block, 0));
    }
    BlockSum hidden = hidden(stabilization);
    BlockMatrix gather = stabilization.polynomials().gather();
    Sites near = gather.rows();
    Coefficient identity = Coefficient.constant(space.pieces(), 1);
    return new Norm(
        gather,
        identity.plus(
            terms.isEmpty()
                ? identity.blocks()
                : gather.transposed().times(BlockMatrix.of(terms, near, near)).times(gather)),
        identity.plus(BlockMatrix.of(hidden, space.pieces(), near).times(gather)));
  }

  /** A form ∫c·u·w that takes on the stabilization's mass, and commutes with its projection. */
  public Coefficient appliedTo(Coefficient plain) {
    Coefficient form = plain;
    if (mass.asNumber().isEmpty()) {
      Coefficient root = plain.root();
      form = form.plus(root.times(mass.plus(mass.identity().scaled(-1))).times(root));
    }
    if (projection.asNumber().isEmpty()) {
      form = projection.times(form).times(projection).plus(hidden().times(form).times(hidden()));
    }
    return form;
  }

  /** I − P. */
  public Coefficient hidden() {
    return projection.identity().plus(projection.scaled(-1));
  }

  /** ũ − u in the basis of each piece, if the stabilization projects. */
  private static BlockSum hidden(StabilizationTerms stabilization) {
    int modes = stabilization.space().modes();
    BlockSum sum = new BlockSum(modes);
    for (int piece : stabilization.projects() ? stabilization.showing() : Set.<Integer>of()) {
      NearPolynomials.Term own = stabilization.polynomials().own(piece);
      FormAssembly.integrate(
          stabilization,
          new StabilizationTerms.Integral(1, piece, stabilization.shown(piece), List.of(own)),
          (w, u, block) -> sum.add(piece, u, 1, block, 0));
      sum.add(piece, own.site(), 1, Blocks.identity(modes, -1), 0);
    }
    return sum;
  }
}
