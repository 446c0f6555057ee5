package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.plane.Piece;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.PieceMesh;

/** A piece as a stabilization sees it. */
record MeshPiece(Adjacency adjacency, int index) implements Piece {
  private static final double LARGE = 0.5;

  /** How many faces away a partner may lie. */
  private static final int FARTHEST_PARTNER = 3;

  /** Remembers the neighbours of the pieces that were asked for them. */
  static final class Adjacency {
    private final PieceMesh mesh;
    private final Map<Integer, Map<Piece, Double>> contacts = new HashMap<>();

    Adjacency(PieceMesh mesh) {
      this.mesh = mesh;
    }

    private Map<Piece, Double> of(int piece) {
      Map<Piece, Double> known = contacts.get(piece);
      if (known == null) {
        known = new LinkedHashMap<>();
        for (Face face : mesh.neighbours(piece)) {
          if (face.other() != piece) {
            known.merge(new MeshPiece(this, face.other()), face.length(), Double::sum);
          }
        }
        contacts.put(piece, known);
      }
      return known;
    }
  }

  @Override
  public double alpha() {
    return adjacency.mesh.alpha(index);
  }

  @Override
  public double area() {
    PieceMesh mesh = adjacency.mesh;
    return mesh.area(index) / (mesh.spacing(index, 0) * mesh.spacing(index, 1));
  }

  @Override
  public List<Piece> neighbours() {
    return List.copyOf(adjacency.of(index).keySet());
  }

  @Override
  public double contact(Piece neighbour) {
    return adjacency.of(index).getOrDefault(neighbour, 0.0);
  }

  @Override
  public Optional<Piece> partner() {
    List<Piece> ring = alpha() < LARGE ? List.of(this) : List.of();
    for (int distance = 1; distance <= FARTHEST_PARTNER; distance++) {
      List<Piece> next = new ArrayList<>();
      for (Piece small : ring) {
        List<Piece> neighbours = new ArrayList<>(small.neighbours());
        neighbours.sort(Comparator.comparingDouble(small::contact).reversed());
        next.addAll(neighbours);
      }
      for (Piece piece : next) {
        if (piece.alpha() >= LARGE) {
          return Optional.of(piece);
        }
      }
      ring = next;
    }
    return Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MeshPiece piece && piece.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return "the piece at " + Places.of(adjacency.mesh, index);
  }
}
