package telegraph.internal.line.forms;

import java.util.List;
import telegraph.api.Blend;
import telegraph.api.Form;
import telegraph.api.Operators;
import telegraph.api.RunException;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;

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
  private final List<WallForm> walls;
  private final BandMatrix minusDerivative;
  private final BandMatrix plusDerivative;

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
      root = norm.cholesky();
      rootInverse = root.inverse();
      normInverse = norm.inverse();
    } catch (IllegalArgumentException unfit) {
      throw new RunException("its norm matrix is unfit: " + unfit.getMessage());
    }
    walls = WallForm.of(space, central, projection);
    minusDerivative = normInverse.times(minus);
    plusDerivative = normInverse.times(plus);
  }

  public Space space() {
    return space;
  }

  /** M. */
  public BandMatrix norm() {
    return norm;
  }

  public BandMatrix normInverse() {
    return normInverse;
  }

  /** The left one and the right one, or none on a periodic mesh. */
  public List<WallForm> walls() {
    return walls;
  }

  /** W_right − W_left, which is zero on a periodic mesh. */
  public BandMatrix boundary() {
    return walls.isEmpty() ? norm.scaled(0) : walls.get(1).matrix().minus(walls.get(0).matrix());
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
    boolean oneSided = blend.central() == 0 && blend.minus() * blend.plus() == 0;
    return !oneSided
        ? normInverse.times(form(blend))
        : blend.plus() == 0 ? minusDerivative : plusDerivative;
  }

  /** R·A·R⁻¹ with RᵀR = M: its plain norms and adjoints are those of A in the M-norm. */
  public BandMatrix orthonormal(BandMatrix operator) {
    return operator.asNumber().isPresent() ? operator : root.times(operator).times(rootInverse);
  }

  /** The same on an excerpt of the mesh, which must hold whole groups of the norm. */
  public BandMatrix orthonormal(BandMatrix operator, int[] kept) {
    BandMatrix excerpt = operator.select(kept);
    return excerpt.asNumber().isPresent()
        ? excerpt
        : root.select(kept).times(excerpt).times(rootInverse.select(kept));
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
    return space.mesh().isPeriodic() ? matrix : betweenWalls(name, matrix.map(BlockRow::trimmed));
  }

  private BandMatrix betweenWalls(String name, BandMatrix matrix) {
    for (int k = Math.min(matrix.reach(), matrix.cells()) - 1; k >= 0; k--) {
      for (int cell : new int[] {k, matrix.cells() - 1 - k}) {
        BlockRow row = matrix.row(cell);
        if (row.blocks() > 0 && (cell + row.first() < 0 || cell + row.last() >= matrix.cells())) {
          throw new RunException(
              "it reaches across a wall, with "
                  + name
                  + " in "
                  + space.mesh().describe(cell)
                  + "; it must lean on the side that Mesh.outwardSide gives");
        }
      }
    }
    return matrix;
  }
}
