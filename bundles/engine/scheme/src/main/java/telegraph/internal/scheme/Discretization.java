package telegraph.internal.scheme;

import telegraph.api.Blend;
import telegraph.api.Form;
import telegraph.api.Operators;
import telegraph.api.RunException;
import telegraph.api.Space;
import telegraph.internal.linalg.BandMatrix;
import telegraph.internal.linalg.BlockDiagonal;

/** A stabilization's forms, checked, and the derivatives D = M⁻¹Q that they define. */
public final class Discretization {
  private final Space space;
  private final BandMatrix norm;
  private final BandMatrix minus;
  private final BandMatrix plus;
  private final BandMatrix central;
  private final BandMatrix projection;
  private final BandMatrix normInverse;
  private final BandMatrix root;
  private final BandMatrix rootInverse;

  /** Throws a {@link RunException} that says what is wrong with the operators, if anything. */
  public Discretization(Space space, Operators operators) {
    this.space = space;
    norm = checked("the norm matrix", operators.norm());
    minus = checked("Q-", operators.minus());
    plus = checked("Q+", operators.plus());
    central = checked("Qz", operators.central());
    projection = checked("the projection", operators.projection());
    if (norm.minus(norm.transpose()).folded().maxAbs() > 1e-12 * norm.maxAbs()) {
      throw new RunException("the norm matrix is not symmetric");
    }
    try {
      root = BlockDiagonal.cholesky(norm);
      rootInverse = BlockDiagonal.inverse(root);
      normInverse = BlockDiagonal.inverse(norm);
    } catch (IllegalArgumentException unfit) {
      throw new RunException("its norm matrix is unfit: " + unfit.getMessage());
    }
  }

  public Space space() {
    return space;
  }

  /** M. */
  public BandMatrix norm() {
    return norm;
  }

  public BandMatrix projection() {
    return projection;
  }

  /** Q for a blend of the three forms. */
  public BandMatrix form(Blend blend) {
    double[] weights = {blend.minus(), blend.plus(), blend.central()};
    return BandMatrix.combination(weights, minus, plus, central);
  }

  public BandMatrix derivative(Blend blend) {
    return normInverse.times(form(blend));
  }

  /** B = (D⁺ − D⁻)/2. */
  public BandMatrix dissipation() {
    return normInverse.times(BandMatrix.combination(new double[] {0.5, -0.5}, plus, minus));
  }

  /** R·A·R⁻¹ with RᵀR = M: its plain norms and adjoints are those of A in the M-norm. */
  public BandMatrix orthonormal(BandMatrix operator) {
    return root.times(operator).times(rootInverse);
  }

  private BandMatrix checked(String name, Form form) {
    BandMatrix matrix = form.adapt(BandMatrix.class);
    if (matrix.cells() != space.mesh().cells() || matrix.height() != space.basis().size()) {
      throw new RunException(
          name
              + " has the wrong shape: "
              + matrix.cells()
              + " cells of "
              + matrix.height()
              + " nodes, not "
              + space.mesh().cells()
              + " of "
              + space.basis().size());
    }
    if (!Double.isFinite(matrix.maxAbs())) {
      throw new RunException(name + " has an entry that is NaN or infinite");
    }
    return matrix;
  }
}
