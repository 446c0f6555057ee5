package telegraph.internal.plane.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.plane.Piece;
import telegraph.api.plane.Vector;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;
import telegraph.internal.geometry.Frame;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.geometry.Shift;
import telegraph.internal.linalg.Vectors;

/** A piece as a stabilization sees it. */
record MeshPiece(Adjacency adjacency, int index) implements Piece {
  private static final double LARGE = 0.5;

  /** A shorter mean of unit normals has no direction that can be trusted. */
  private static final double CANCELLED = 1e-9;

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
  public Vector centroid() {
    Frame frame = adjacency.mesh.frame(index);
    Vector centre = centre();
    return inDomain(frame.x(centre.x()), frame.y(centre.y()));
  }

  @Override
  public Vector offset(Piece other) {
    MeshPiece to = (MeshPiece) other;
    Shift shift = adjacency.mesh.shift(to.index, index);
    Frame frame = adjacency.mesh.frame(index);
    Vector start = centre();
    Vector end = to.centre();
    return inDomain(
        (shift.x(end.x()) - start.x()) * frame.dx(), (shift.y(end.y()) - start.y()) * frame.dy());
  }

  @Override
  public Optional<Vector> wallNormal() {
    Vector mean =
        meanNormal(
            adjacency.mesh.faces(index).stream()
                .filter(face -> face.kind() != Face.Kind.GRID)
                .toList());
    return mean.length() > CANCELLED
        ? Optional.of(mean.times(1 / mean.length()))
        : Optional.empty();
  }

  @Override
  public Vector normal(Piece neighbour) {
    int other = ((MeshPiece) neighbour).index;
    return meanNormal(
        adjacency.mesh.neighbours(index).stream()
            .filter(face -> face.other() == other && other != index)
            .toList());
  }

  /** The centroid, from 0 to 1 across its cell. */
  private Vector centre() {
    Rule rule = adjacency.mesh.rule(index, 1);
    return new Vector(Vectors.dot(rule.weight(), rule.x()), Vectors.dot(rule.weight(), rule.y()))
        .times(1 / Arrays.stream(rule.weight()).sum());
  }

  private Vector inDomain(double x, double y) {
    return new Vector(x, adjacency.mesh.dimension() == 1 ? 0 : y);
  }

  private static Vector meanNormal(List<Face> faces) {
    Vector sum = Vector.ZERO;
    double length = 0;
    for (Face face : faces) {
      FaceRule rule = face.rule(0);
      sum =
          sum.plus(
              new Vector(
                  Vectors.dot(rule.weight(), rule.nx()), Vectors.dot(rule.weight(), rule.ny())));
      length += face.length();
    }
    return length > 0 ? sum.times(1 / length) : Vector.ZERO;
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
