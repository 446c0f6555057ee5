package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell's trapezoids, joined into its connected parts. The parts that are not solid are pieces.
 */
final class CutCell {
  /** A connected part of one region. */
  static final class Part {
    final int region;

    /** Its place among the cell's pieces, or −1 if it is solid. */
    final int index;

    final List<Trapezoid> trapezoids = new ArrayList<>(2);

    /** Its edges within the cell, with the part on their left. */
    final List<Contact> contacts = new ArrayList<>(1);

    /** As a fraction of the cell. */
    double area;

    double perimeter;

    /** ∫|n_x| and ∫|n_y| over its boundary, in units of the cell. */
    private double shadowX;

    private double shadowY;

    Part(int region, int index) {
      this.region = region;
      this.index = index;
    }

    double alpha() {
      return Math.min(1, 2 * area / Math.max(shadowX, shadowY));
    }

    private void measure(Edge edge, Grid grid) {
      perimeter += edge.length(grid.dx(), grid.dy());
      shadowX += Math.abs(edge.y1() - edge.y0());
      shadowY += Math.abs(edge.x1() - edge.x0());
    }
  }

  /** An edge, and the part on its right. */
  record Contact(Edge edge, Part beyond) {}

  /** An interval of a vertical or level line, and the part or trapezoid that touches it. */
  record Span<T>(double from, double to, T owner) {}

  /** Takes an interval that two owners share. */
  interface Overlap<T> {
    void accept(double from, double to, T one, T other);
  }

  /** A trapezoid while it is being joined to others. */
  private static final class Tile {
    final Trapezoid trapezoid;
    final int region;
    Tile parent = this;
    @Nullable Part part;

    Tile(Trapezoid trapezoid, int region) {
      this.trapezoid = trapezoid;
      this.region = region;
    }

    Tile root() {
      Tile tile = this;
      while (tile.parent != tile) {
        tile.parent = tile.parent.parent;
        tile = tile.parent;
      }
      return tile;
    }
  }

  private final List<Part> parts = new ArrayList<>(2);
  private final List<Part> pieces = new ArrayList<>(2);

  /** For each side in order, the parts along it, ascending. */
  private final List<List<Span<Part>>> sides =
      List.of(new ArrayList<>(2), new ArrayList<>(2), new ArrayList<>(2), new ArrayList<>(2));

  /** A cell that one region fills. */
  CutCell(int region, boolean solid, Grid grid) {
    Part part = newPart(region, solid);
    part.trapezoids.add(Trapezoid.WHOLE);
    part.area = 1;
    for (Side side : Side.values()) {
      addSpan(side, 0, 1, part, grid);
    }
  }

  CutCell(List<Stack> stacks, List<Region> regions, Grid grid) {
    Tile[][] tiles = new Tile[stacks.size()][];
    for (int s = 0; s < tiles.length; s++) {
      Stack stack = stacks.get(s);
      tiles[s] = new Tile[stack.size()];
      Arrays.setAll(tiles[s], k -> new Tile(stack.trapezoid(k), stack.region(k)));
      if (s > 0) {
        overlaps(
            spans(tiles[s - 1], Side.RIGHT),
            spans(tiles[s], Side.LEFT),
            (from, to, one, other) -> {
              if (one.region == other.region) {
                other.root().parent = one.root();
              }
            });
      }
    }
    for (int s = 0; s < tiles.length; s++) {
      Tile[] stack = tiles[s];
      for (int k = 0; k < stack.length; k++) {
        Part part = part(stack[k], regions);
        part.trapezoids.add(stack[k].trapezoid);
        part.area += stack[k].trapezoid.area();
        if (k > 0) {
          touch(part, stack[k].trapezoid.floor(), part(stack[k - 1], regions), grid);
        }
      }
      double x = stacks.get(s).left();
      addSpan(Side.BOTTOM, x, stacks.get(s).right(), part(stack[0], regions), grid);
      addSpan(Side.TOP, x, stacks.get(s).right(), part(stack[stack.length - 1], regions), grid);
      if (s > 0) {
        overlaps(
            spans(tiles[s - 1], Side.RIGHT),
            spans(stack, Side.LEFT),
            (from, to, one, other) ->
                touch(
                    part(one, regions), Edge.segment(x, from, x, to), part(other, regions), grid));
      }
    }
    for (Side side : List.of(Side.LEFT, Side.RIGHT)) {
      for (Span<Tile> span : spans(tiles[side == Side.LEFT ? 0 : tiles.length - 1], side)) {
        addSpan(side, span.from(), span.to(), part(span.owner(), regions), grid);
      }
    }
  }

  List<Part> parts() {
    return parts;
  }

  List<Part> pieces() {
    return pieces;
  }

  List<Span<Part>> along(Side side) {
    return sides.get(side.ordinal());
  }

  /** The interval of a side as an edge that has the cell on its left. */
  static Edge edge(Side side, double from, double to) {
    return switch (side) {
      case LEFT -> Edge.segment(0, to, 0, from);
      case RIGHT -> Edge.segment(1, from, 1, to);
      case BOTTOM -> Edge.segment(from, 0, to, 0);
      case TOP -> Edge.segment(to, 1, from, 1);
    };
  }

  /** Visits the intervals of positive length that two ascending lists of spans share. */
  static <T> void overlaps(List<Span<T>> these, List<Span<T>> those, Overlap<T> action) {
    for (int a = 0, b = 0; a < these.size() && b < those.size(); ) {
      Span<T> one = these.get(a);
      Span<T> other = those.get(b);
      double from = Math.max(one.from(), other.from());
      double to = Math.min(one.to(), other.to());
      if (from < to) {
        action.accept(from, to, one.owner(), other.owner());
      }
      if (one.to() <= other.to()) {
        a++;
      } else {
        b++;
      }
    }
  }

  private static List<Span<Tile>> spans(Tile[] stack, Side side) {
    List<Span<Tile>> spans = new ArrayList<>(stack.length);
    for (Tile tile : stack) {
      Edge floor = tile.trapezoid.floor();
      Edge roof = tile.trapezoid.roof();
      spans.add(
          side == Side.LEFT
              ? new Span<>(floor.y0(), roof.y0(), tile)
              : new Span<>(floor.y1(), roof.y1(), tile));
    }
    return spans;
  }

  private Part part(Tile tile, List<Region> regions) {
    Tile root = tile.root();
    if (root.part == null) {
      root.part = newPart(root.region, regions.get(root.region).solid());
    }
    return root.part;
  }

  private Part newPart(int region, boolean solid) {
    Part part = new Part(region, solid ? -1 : pieces.size());
    parts.add(part);
    if (!solid) {
      pieces.add(part);
    }
    return part;
  }

  private static void touch(Part onLeft, Edge edge, Part onRight, Grid grid) {
    if (onLeft != onRight) {
      onLeft.contacts.add(new Contact(edge, onRight));
      onRight.contacts.add(new Contact(edge.reversed(), onLeft));
      onLeft.measure(edge, grid);
      onRight.measure(edge, grid);
    }
  }

  private void addSpan(Side side, double from, double to, Part part, Grid grid) {
    if (from < to) {
      part.measure(edge(side, from, to), grid);
      List<Span<Part>> spans = along(side);
      boolean continues = !spans.isEmpty() && spans.get(spans.size() - 1).owner() == part;
      spans.add(new Span<>(continues ? spans.remove(spans.size() - 1).from() : from, to, part));
    }
  }
}
