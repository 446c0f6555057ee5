package telegraph.api.plane;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A connected part of one region in one cell. Two objects for the same piece are equal. */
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
}
