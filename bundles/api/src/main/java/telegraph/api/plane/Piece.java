package telegraph.api.plane;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A connected part of one region in one cell. Two objects for the same piece are equal.
 *
 * <p>The workbench's pieces have all these methods. Those since 1.3 have defaults that throw, so
 * that a test's own piece, written for 1.2, still compiles.
 */
@ProviderType
public interface Piece {
  /** The size α: 1 for a whole cell, the thickness of a strip, half a corner's shorter leg. */
  double alpha();

  /** Its area, in units of its own cell. On a refined mesh, cells differ in size. */
  double area();

  /** The pieces that share a face of the grid with it. None lies across a wall or an interface. */
  List<Piece> neighbours();

  /** The length of the faces that it shares with a neighbour; 0 for any other piece. */
  double contact(Piece neighbour);

  /**
   * A piece with α ≥ 1/2 to lean on: the neighbour of that size with the longest contact, or else
   * the partner of a neighbour. A piece of that size has none, nor has one with none nearby.
   */
  Optional<Piece> partner();

  /**
   * Its centre of area. To compare the places of two pieces, take {@link #offset}.
   *
   * @since 1.3
   */
  default Vector centroid() {
    throw new UnsupportedOperationException("centroid");
  }

  /**
   * From its centroid to that of a piece nearby: across a periodic side if that is shorter, and
   * with all digits even if the domain lies far from the origin.
   *
   * @since 1.3
   */
  default Vector offset(Piece other) {
    throw new UnsupportedOperationException("offset");
  }

  /**
   * The unit vector along ∫ n over its walls and interfaces, with n pointing out of the piece. It
   * has none if it has no such face, or if their normals cancel, as in a straight channel.
   *
   * @since 1.3
   */
  default Optional<Vector> wallNormal() {
    throw new UnsupportedOperationException("wallNormal");
  }

  /**
   * The mean of the unit normal over its {@link #contact} with a neighbour, pointing to that
   * neighbour; zero for any other piece. It lies along an axis and has the length 1, unless the two
   * meet on opposite sides, round a periodic grid that is two cells wide.
   *
   * @since 1.3
   */
  default Vector normal(Piece neighbour) {
    throw new UnsupportedOperationException("normal");
  }
}
