package telegraph.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import telegraph.internal.geometry.Shape;

/**
 * Shapes whose nearly shared edges and circles have been made one. Otherwise a rounded coordinate
 * leaves an island between two of them, too thin to compute on. Later shapes yield to earlier ones,
 * and all to the box. Shapes that only come close at a point stay.
 *
 * @param shapes in the order in which they were given
 * @param moves those that exceed round-off
 */
public record Snapping(List<Shape> shapes, List<Move> moves) {
  /** Numbers that were printed with 15 digits, or computed, differ by less than this share. */
  private static final double ROUND_OFF = 1e-13;

  /**
   * @param box x₀, x₁, y₀, y₁
   * @param share of the size of the smaller of two shapes, within which they are joined
   */
  public static Snapping of(List<Shape> shapes, double[] box, double share) {
    if (share == 0) {
      return new Snapping(shapes, List.of());
    }
    List<Shape> bounded = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < shapes.size(); k++) {
      bounded.addAll(shapes.get(k).members());
      owners.addAll(Collections.nCopies(bounded.size() - owners.size(), k));
    }
    List<Move> moves = new ArrayList<>();
    joinCircles(bounded, share, moves);
    List<Shape> parted = new ArrayList<>(bounded.stream().map(ArcSeams::inQuarters).toList());
    new Seams(new Outlines(parted, box, share), parted).close(parted, moves);
    ArcSeams.close(parted, share, moves);
    for (Move move : moves) {
      bounded.set(move.shape(), parted.get(move.shape()));
    }
    List<Shape> snapped = new ArrayList<>();
    int first = 0;
    for (Shape shape : shapes) {
      int end = first + shape.members().size();
      snapped.add(shape.withMembers(bounded.subList(first, end)));
      first = end;
    }
    moves.replaceAll(
        move -> new Move(owners.get(move.shape()), move.distance(), move.x(), move.y()));
    double size = Math.max(box[1] - box[0], box[3] - box[2]);
    moves.removeIf(move -> move.distance() <= ROUND_OFF * (size + Math.hypot(move.x(), move.y())));
    Map<Integer, Move> largest = new LinkedHashMap<>();
    moves.forEach(
        move ->
            largest.merge(
                move.shape(), move, BinaryOperator.maxBy(Comparator.comparing(Move::distance))));
    return new Snapping(List.copyOf(snapped), List.copyOf(largest.values()));
  }

  private static void joinCircles(List<Shape> shapes, double share, List<Move> moves) {
    List<Shape.Disc> kept = new ArrayList<>();
    for (int k = 0; k < shapes.size(); k++) {
      if (shapes.get(k) instanceof Shape.Disc disc) {
        Shape.Disc twin = twin(disc, kept, share);
        if (twin == disc) {
          kept.add(disc);
        } else {
          shapes.set(k, twin);
          moves.add(new Move(k, gap(disc, twin), disc.x() + disc.radius(), disc.y()));
        }
      }
    }
  }

  /** The first of some discs whose circle runs along that of this one, or else this one. */
  private static Shape.Disc twin(Shape.Disc disc, List<Shape.Disc> others, double share) {
    for (Shape.Disc other : others) {
      double reach = share * 2 * Math.min(disc.radius(), other.radius());
      if (Math.abs(disc.x() - other.x()) <= reach
          && Math.abs(disc.y() - other.y()) <= reach
          && gap(disc, other) <= reach) {
        return other;
      }
    }
    return disc;
  }

  /** The widest gap between two circles. */
  private static double gap(Shape.Disc a, Shape.Disc b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y()) + Math.abs(a.radius() - b.radius());
  }
}
