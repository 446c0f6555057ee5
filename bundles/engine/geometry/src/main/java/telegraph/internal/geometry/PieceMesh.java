package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.CutCell.Contact;
import telegraph.internal.geometry.CutCell.Part;
import telegraph.internal.geometry.CutCell.Span;
import telegraph.internal.text.SixDigits;

/**
 * Cells, the pieces that regions cut from them, and the faces between those. A piece is a connected
 * part of one region in one cell, and pieces are numbered cell by cell. Rules and faces are made
 * when they are asked for. It is immutable.
 */
public abstract class PieceMesh {
  /** A shorter contact, relative to both boundaries, makes no neighbours. */
  private static final double LEAST_CONTACT = 1e-6;

  static final Side[] SIDES = Side.values();

  /** A cell across a side, and the map to it. */
  record Beyond(int cell, Shift shift) {}

  private final Grid grid;
  private final List<Region> regions;
  private final Optional<Linings> linings;

  PieceMesh(Grid grid, List<Region> regions) {
    this.grid = grid;
    this.regions = regions;
    // The cutter may have moved a wall by its tolerance, along both axes.
    linings = Linings.of(regions, 2 * grid.tolerance() * Math.max(grid.dx(), grid.dy()));
  }

  /** The box, and the cells of which its own are parts. */
  public Grid grid() {
    return grid;
  }

  public List<Region> regions() {
    return regions;
  }

  /** The regions that decide its pieces, which linings do not. */
  public List<Region> painted() {
    return regions.stream().filter(region -> region.lining().isEmpty()).toList();
  }

  /** 2, or 1 if nothing varies along y. */
  public int dimension() {
    return 2;
  }

  public abstract int cells();

  public abstract int cell(int piece);

  /** A cell's pieces run from this one to before the first of the next cell. */
  public abstract int firstPiece(int cell);

  public abstract Frame frameOfCell(int cell);

  /** From the cell of one piece to that of another nearby, by the shorter way if there are two. */
  public abstract Shift shift(int from, int to);

  /** The area that a region, solid or not, keeps within the box. */
  public abstract double regionArea(int region);

  abstract CutCell content(int cell);

  /** None at a side of the box that is not periodic. */
  abstract List<Beyond> beyond(int cell, Side side);

  /** The cells within one of the grid's that may reach into the box x₀, x₁, y₀, y₁. */
  abstract IntStream cellsWithin(int root, double[] box);

  /** The cell at a point of the box. */
  abstract int cellAt(double x, double y);

  /** The distance below which two places count as one, in cells of the grid. */
  double tolerance() {
    return grid.tolerance();
  }

  /** What tells it from the other meshes of its grid and regions. */
  Object division() {
    return Set.of();
  }

  public boolean hasThePiecesOf(PieceMesh other) {
    return grid.equals(other.grid)
        && painted().equals(other.painted())
        && getClass() == other.getClass()
        && division().equals(other.division());
  }

  public int pieces() {
    return firstPiece(cells());
  }

  public Frame frame(int piece) {
    return frameOfCell(cell(piece));
  }

  /** The Δx or Δy that a piece's size α and its penalties are measured in. */
  public double spacing(int piece, int axis) {
    return frame(piece).size(axis);
  }

  /** h, the least of those. */
  public double spacing(int piece) {
    return Math.min(spacing(piece, 0), spacing(piece, dimension() - 1));
  }

  /** How often a cell of the grid was halved to make that of a piece. */
  public int level(int piece) {
    return 0;
  }

  public int region(int piece) {
    return part(piece).region;
  }

  /** Whether it fills its cell. */
  public boolean isWhole(int piece) {
    return content(cell(piece)).parts().size() == 1;
  }

  /** One object for the same piece of a cut cell, in all meshes that were refined from one. */
  public Object identity(int piece) {
    return part(piece);
  }

  public double area(int piece) {
    Frame frame = frame(piece);
    return part(piece).area * frame.dx() * frame.dy();
  }

  /** The area of all pieces. */
  public double area() {
    double area = 0;
    for (int region = 0; region < regions.size(); region++) {
      area += regions.get(region).solid() ? 0 : regionArea(region);
    }
    return area;
  }

  /** The solid regions that some piece touches, whether or not a lining lies between. */
  public BitSet touchedSolids() {
    return solidsOf(borders(this::bareFaces));
  }

  /** The solid regions that have a wall of their own, linings among them. */
  public BitSet solidsWithWalls() {
    return solidsOf(borders());
  }

  private static BitSet solidsOf(Stream<Face> faces) {
    BitSet touched = new BitSet();
    faces
        .filter(face -> face.kind() == Face.Kind.WALL && face.region() >= 0)
        .forEach(face -> touched.set(face.region()));
    return touched;
  }

  /** All walls, and each interface from both its sides. */
  public Stream<Face> borders() {
    return borders(this::faces);
  }

  private Stream<Face> borders(IntFunction<List<Face>> faces) {
    return IntStream.range(0, pieces())
        .filter(piece -> !isAmongItsLike(piece))
        .boxed()
        .flatMap(piece -> faces.apply(piece).stream())
        .filter(face -> face.kind() != Face.Kind.GRID);
  }

  private boolean isAmongItsLike(int piece) {
    if (!isWhole(piece)) {
      return false;
    }
    for (Side side : SIDES) {
      List<Beyond> cells = beyond(cell(piece), side);
      for (Beyond other : cells) {
        List<Part> parts = content(other.cell).parts();
        if (parts.size() > 1 || parts.get(0).region != region(piece)) {
          return false;
        }
      }
      if (cells.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The size α: 1 for a whole cell, the thickness of a strip, half a corner's shorter leg. */
  public double alpha(int piece) {
    return part(piece).alpha();
  }

  /** The pieces that are not whole cells, ascending. */
  public int[] cutPieces() {
    return IntStream.range(0, pieces()).filter(piece -> !isWhole(piece)).toArray();
  }

  public double smallestAlpha() {
    return Arrays.stream(cutPieces()).mapToDouble(this::alpha).min().orElse(1);
  }

  public double perimeter(int piece) {
    return part(piece).perimeter;
  }

  /** They tile the piece, in units of its cell. */
  public List<Trapezoid> trapezoids(int piece) {
    return List.copyOf(part(piece).trapezoids);
  }

  /** A rule that is right to round-off for polynomials of this total degree. */
  public Rule rule(int piece, int degree) {
    Frame frame = frame(piece);
    List<Rule> rules = new ArrayList<>();
    for (Trapezoid trapezoid : part(piece).trapezoids) {
      trapezoid.addRules(degree, frame.dx() * frame.dy(), rules);
    }
    return Rule.joined(rules);
  }

  /** The whole boundary of a piece. */
  public List<Face> faces(int piece) {
    return linings.isEmpty() ? bareFaces(piece) : linings.get().lined(bareFaces(piece));
  }

  private List<Face> bareFaces(int piece) {
    int cell = cell(piece);
    Part part = part(piece);
    List<Face> faces = new ArrayList<>();
    for (int k = 0; k < 2 * dimension(); k++) {
      Side side = SIDES[k];
      List<Beyond> cells = beyond(cell, side);
      // At a wall of the box the cell meets itself, which yields each of its spans once.
      for (Beyond other : cells.isEmpty() ? List.of(new Beyond(-1, Shift.NONE)) : cells) {
        CutCell.overlaps(
            content(cell).along(side),
            other.cell < 0 ? content(cell).along(side) : spansFacing(side, other),
            (from, to, own, facing) -> {
              if (own == part) {
                add(faces, piece, CutCell.edge(side, from, to), side, other, facing);
              }
            });
      }
    }
    for (Contact contact : part.contacts) {
      add(faces, piece, contact.edge(), null, new Beyond(cell, Shift.NONE), contact.beyond());
    }
    return faces;
  }

  /** The parts of a cell beyond a side, as the cell on this side sees them. */
  private List<Span<Part>> spansFacing(Side side, Beyond other) {
    List<Span<Part>> spans = content(other.cell).along(side.opposite());
    if (other.shift.scale() == 1 || dimension() == 1) {
      return spans;
    }
    Shift back = other.shift.inverse();
    DoubleUnaryOperator along = side.di() == 0 ? back::x : back::y;
    return spans.stream()
        .map(
            span ->
                new Span<>(
                    along.applyAsDouble(span.from()), along.applyAsDouble(span.to()), span.owner()))
        .toList();
  }

  /** Adds an edge to its face. It lies on a side of the cell, or else within it. */
  private void add(
      List<Face> faces, int piece, Edge edge, @Nullable Side side, Beyond cell, Part beyond) {
    int region = cell.cell < 0 ? -1 : beyond.region;
    int other = cell.cell < 0 || beyond.index < 0 ? -1 : firstPiece(cell.cell) + beyond.index;
    Shift shift = other < 0 ? Shift.NONE : cell.shift;
    Side ofBox = cell.cell < 0 ? side : null;
    for (Face face : faces) {
      if (face.other() == other
          && face.region() == region
          && face.shift().equals(shift)
          && face.side() == ofBox) {
        face.edges().add(edge);
        return;
      }
    }
    Face.Kind kind =
        other < 0 ? Face.Kind.WALL : region == region(piece) ? Face.Kind.GRID : Face.Kind.INTERFACE;
    boolean first = other < 0 || (side == null ? piece < other : side.di() + side.dj() > 0);
    faces.add(
        new Face(
            kind,
            piece,
            other,
            shift,
            first,
            region,
            ofBox,
            new ArrayList<>(List.of(edge)),
            frame(piece)));
  }

  /** The grid faces of a piece, but for contacts that are next to nothing for both sides. */
  public List<Face> neighbours(int piece) {
    List<Face> faces = faces(piece);
    faces.removeIf(
        face ->
            face.kind() != Face.Kind.GRID
                || face.length()
                    < LEAST_CONTACT * Math.min(perimeter(piece), perimeter(face.other())));
    return faces;
  }

  /**
   * The piece at a point. One on a face goes right and up. One on a wall counts, also if rounding
   * to six digits has put it beyond.
   */
  public Optional<Location> locate(double x, double y) {
    double nudge = 100 * tolerance();
    for (int k = 0; k < 4; k++) {
      int piece =
          pieceAt(
              x + (k % 2 == 0 ? nudge : -nudge) * grid.dx(),
              y + (k < 2 ? nudge : -nudge) / 3 * grid.dy());
      if (piece >= 0) {
        return Optional.of(new Location(piece, frame(piece).across(x), frame(piece).up(y)));
      }
    }
    double reach =
        Math.hypot(
            SixDigits.mostError(x, grid.right() - grid.left()),
            SixDigits.mostError(y, grid.top() - grid.bottom()));
    return near(x, y, reach).stream().findFirst();
  }

  /** The piece at a point, or −1 in a solid or outside the box. */
  public int pieceAt(double x, double y) {
    if (!(x >= grid.left() && x < grid.right() && y >= grid.bottom() && y < grid.top())) {
      return -1;
    }
    int cell = cellAt(x, y);
    Frame frame = frameOfCell(cell);
    for (Part part : content(cell).pieces()) {
      for (Trapezoid trapezoid : part.trapezoids) {
        if (trapezoid.contains(frame.across(x), frame.up(y))) {
          return firstPiece(cell) + part.index;
        }
      }
    }
    return -1;
  }

  /**
   * For each piece that comes within a reach of (x, y), give or take round-off, the nearest point
   * of its boundary; the nearest first. It looks across periodic sides, and one cell of the grid
   * far at most.
   */
  public List<Location> near(double x, double y, double reach) {
    double within = reach + 100 * tolerance() * Math.min(grid.dx(), grid.dy());
    List<Approach> found = new ArrayList<>();
    grid.forEachCellNear(
        x,
        y,
        within,
        (root, px, py) ->
            cellsWithin(root, new double[] {px - within, px + within, py - within, py + within})
                .flatMap(cell -> IntStream.range(firstPiece(cell), firstPiece(cell + 1)))
                .forEach(
                    piece -> found.add(Approach.of(frame(piece), faces(piece), piece, px, py))));
    return found.stream()
        .filter(approach -> approach.distance() <= within)
        .sorted(Comparator.comparingDouble(Approach::distance))
        .map(Approach::location)
        .toList();
  }

  private Part part(int piece) {
    int cell = cell(piece);
    return content(cell).pieces().get(piece - firstPiece(cell));
  }
}
