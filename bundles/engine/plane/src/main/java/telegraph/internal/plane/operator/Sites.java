package telegraph.internal.plane.operator;

import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.PieceMesh;

/**
 * The places that a field lives on. Each holds as many numbers as a piece has modes, so site s has
 * the entries from s·modes on. Two sets of sites are the same only if they are one object.
 */
public final class Sites {
  /** What the numbers of a site are. */
  public enum Kind {
    /** The coefficients of a piece, as in a state. */
    PIECES,
    /** Those of a piece near a cut or a wall, or of a polynomial fitted to several. */
    NEAR,
    /** The values at quadrature points on a wall of one piece. */
    WALL
  }

  private final Kind kind;
  private final PieceMesh mesh;
  private final int modes;
  private final int @Nullable [] pieces;

  private Sites(Kind kind, PieceMesh mesh, int modes, int @Nullable [] pieces) {
    this.kind = kind;
    this.mesh = mesh;
    this.modes = modes;
    this.pieces = pieces;
  }

  /** All pieces of a mesh, by its own numbers. */
  public static Sites of(PieceMesh mesh, int modes) {
    return new Sites(Kind.PIECES, mesh, modes, null);
  }

  /** Other sites on the same mesh, each at the given piece. */
  public Sites at(Kind newKind, int[] newPieces) {
    return new Sites(newKind, mesh, modes, newPieces);
  }

  public Kind kind() {
    return kind;
  }

  public PieceMesh mesh() {
    return mesh;
  }

  public int count() {
    return pieces == null ? mesh.pieces() : pieces.length;
  }

  public int modes() {
    return modes;
  }

  /** The length of a field. */
  public int size() {
    return count() * modes;
  }

  /** The piece of the mesh that a site belongs to. */
  public int piece(int site) {
    return pieces == null ? site : pieces[site];
  }

  public int cell(int site) {
    return mesh.cell(piece(site));
  }

  public int region(int site) {
    return mesh.region(piece(site));
  }
}
