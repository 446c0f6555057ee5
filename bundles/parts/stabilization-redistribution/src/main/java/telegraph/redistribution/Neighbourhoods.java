package telegraph.redistribution;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import telegraph.api.plane.Piece;
import telegraph.api.plane.Vector;

/** Finds the pieces with which a small one shares its state. */
final class Neighbourhoods {
  private static final int FARTHEST = 3;
  private static final double LEAST_AREA = 0.5 - 1e-9;

  private Neighbourhoods() {}

  /**
   * A row of pieces that leads away from the wall, and covers half a cell. Where there is none, as
   * in a narrow channel, rings around the piece take its place.
   */
  static Set<Piece> of(Piece small) {
    return small
        .wallNormal()
        .flatMap(normal -> row(small, normal.times(-1)))
        .orElseGet(() -> rings(small));
  }

  private static Optional<Set<Piece>> row(Piece small, Vector inward) {
    Set<Piece> row = new LinkedHashSet<>(List.of(small));
    Optional<Piece> next = ahead(small, inward);
    while (next.isPresent() && row.size() <= FARTHEST && row.add(next.get())) {
      if (isLarge(row)) {
        return Optional.of(row);
      }
      next = ahead(next.get(), inward);
    }
    return Optional.empty();
  }

  /** The neighbour into which most of a flow in this direction would pass. */
  private static Optional<Piece> ahead(Piece piece, Vector direction) {
    return piece.neighbours().stream()
        .filter(other -> piece.normal(other).dot(direction) > 1e-9)
        .max(
            Comparator.comparingDouble(
                other -> piece.contact(other) * piece.normal(other).dot(direction)));
  }

  private static Set<Piece> rings(Piece small) {
    Set<Piece> patch = new LinkedHashSet<>(List.of(small));
    for (int ring = 0; ring == 0 || (ring < FARTHEST && !isLarge(patch)); ring++) {
      List.copyOf(patch).forEach(piece -> patch.addAll(piece.neighbours()));
    }
    return patch;
  }

  private static boolean isLarge(Set<Piece> patch) {
    return patch.stream().mapToDouble(Piece::area).sum() >= LEAST_AREA;
  }
}
