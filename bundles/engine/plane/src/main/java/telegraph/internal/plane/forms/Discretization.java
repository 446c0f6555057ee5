package telegraph.internal.plane.forms;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Side;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.operator.BlockSum;
import telegraph.internal.plane.operator.Coefficient;
import telegraph.internal.plane.operator.Sites;
import telegraph.internal.plane.operator.Stencil;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * The forms that a model asks for, under a stabilization. Regular cells share a stencil. Near cuts
 * and walls a form stays in its factors, which are far smaller than their product: gather the
 * polynomials that the pieces show, apply the plain integrals, and lift the result back.
 */
public final class Discretization {
  private final PlaneSpace space;
  private final Map<Form, AssembledForm> forms = new HashMap<>();
  private final BitSet regular = new BitSet();
  private final Norm norm;
  private final BlockMatrix lift;
  private final Walls walls;

  private final Coefficient massInverse;

  /**
   * Uses the stabilization's terms up.
   *
   * @param scattering the mean σ of a piece, which decides the sides of an interface and its
   *     penalty
   */
  public Discretization(
      StabilizationTerms stabilization, List<Form> wanted, IntToDoubleFunction scattering) {
    space = stabilization.space();
    BitSet irregular = irregular(stabilization);
    FormAssembly assembly = new FormAssembly(stabilization, wanted, scattering);
    WallPoints wallPoints = new WallPoints(stabilization);
    for (int piece = irregular.nextSetBit(0); piece >= 0; piece = irregular.nextSetBit(piece + 1)) {
      List<Face> faces = space.mesh().faces(piece);
      assembly.addPiece(piece, faces);
      for (Face face : faces) {
        if (face.kind() == Face.Kind.WALL) {
          wallPoints.add(face);
        }
      }
    }
    norm = Norm.of(stabilization);
    Sites near = gather().rows();
    massInverse = mass().inverse();
    lift = onRows(gather().transposed(), irregular).under(massInverse);
    walls = wallPoints.toWalls(near);
    regular.set(0, space.pieces().count());
    regular.andNot(irregular);
    List<Stencil> stencils = Stencils.of(space, wanted, regular);
    for (int f = 0; f < wanted.size(); f++) {
      forms.put(
          wanted.get(f),
          new AssembledForm(stencils.get(f), BlockMatrix.of(assembly.sums().get(f), near, near)));
    }
  }

  public PlaneSpace space() {
    return space;
  }

  /** Those that were asked for. */
  public Map<Form, AssembledForm> forms() {
    return Collections.unmodifiableMap(forms);
  }

  /** The pieces whose rows are not those of the stencils, as a new set. */
  public BitSet irregular() {
    BitSet irregular = (BitSet) regular.clone();
    irregular.flip(0, space.pieces().count());
    return irregular;
  }

  /** From the pieces to the polynomials near cuts and walls. */
  public BlockMatrix gather() {
    return norm.gather();
  }

  /** M⁻¹·gatherᵀ. */
  public BlockMatrix lift() {
    return lift;
  }

  public Walls walls() {
    return walls;
  }

  /** M. */
  public Coefficient mass() {
    return norm.mass();
  }

  public Norm norm() {
    return norm;
  }

  public Coefficient massInverse() {
    return massInverse;
  }

  /** P, which is the identity unless the stabilization projects. */
  public Coefficient projection() {
    return norm.projection();
  }

  /** All pieces that are cut, touch a wall or an interface, or have a part in the stabilization. */
  private BitSet irregular(StabilizationTerms stabilization) {
    CutMesh mesh = (CutMesh) space.mesh();
    Grid grid = mesh.grid();
    BitSet irregular = stabilization.polynomials().pieces();
    for (int piece : stabilization.showing()) {
      irregular.set(piece);
      for (Face face : mesh.faces(piece)) {
        irregular.set(face.other() < 0 ? piece : face.other());
      }
    }
    int nx = grid.nx();
    for (int j = 0; j < grid.ny(); j++) {
      for (int i = 0, cell = j * nx; i < nx; i++, cell++) {
        int region = mesh.wholeRegion(cell);
        boolean inner = i > 0 && j > 0 && i < nx - 1 && j < grid.ny() - 1;
        if (region < 0
            || !(inner
                ? mesh.wholeRegion(cell - 1) == region
                    && mesh.wholeRegion(cell + 1) == region
                    && mesh.wholeRegion(cell - nx) == region
                    && mesh.wholeRegion(cell + nx) == region
                : isSurrounded(cell))) {
          irregular.set(mesh.firstPiece(cell), mesh.firstPiece(cell + 1));
        }
      }
    }
    return irregular;
  }

  private boolean isSurrounded(int cell) {
    CutMesh mesh = (CutMesh) space.mesh();
    for (Side side : Side.values()) {
      int beyond = mesh.grid().beyond(cell, side);
      if (beyond < 0 || mesh.wholeRegion(beyond) != mesh.wholeRegion(cell)) {
        return false;
      }
    }
    return true;
  }

  private static BlockMatrix onRows(BlockMatrix matrix, BitSet rows) {
    BlockSum sum = new BlockSum(matrix.rows().modes());
    rows.stream().forEach(row -> matrix.addRowTo(sum, row, 1));
    return BlockMatrix.of(sum, matrix.rows(), matrix.columns());
  }
}
