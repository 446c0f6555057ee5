package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import telegraph.internal.geometry.CutCell.Contact;
import telegraph.internal.geometry.CutCell.Part;
import telegraph.internal.text.SixDigits;

/**
 * The pieces that regions cut from a grid. A piece is a connected part of one region in one cell,
 * and pieces are numbered cell by cell. A whole cell costs three integers; rules and faces are made
 * when they are asked for. It is immutable.
 */
public final class CutMesh {
  /** A shorter contact, relative to both boundaries, makes no neighbours. */
  private static final double LEAST_CONTACT = 1e-6;

  private static final Side[] SIDES = Side.values();

  /** A point as (x, y) from 0 to 1 across the cell of its piece. */
  public record Location(int piece, double x, double y) {}

  private final Grid grid;
  private final List<Region> regions;

  /** For each cell, the region that fills it, or ~k if it is cut cell k. */
  private final int[] paint;

  private final List<CutCell> cutCells;

  /** For each region, the one object that stands for all cells that it fills. */
  private final List<CutCell> wholeCells = new ArrayList<>();

  private final int[] firstPieces;
  private final int[] cells;
  private final double[] regionAreas;

  private CutMesh(Grid grid, List<Region> regions) {
    this.grid = grid;
    this.regions = regions;
    Cutter cutter = new Cutter(grid, regions);
    paint = cutter.paint();
    cutCells = cutter.cutCells();
    for (int region = 0; region < regions.size(); region++) {
      wholeCells.add(new CutCell(region, regions.get(region).solid(), grid));
    }
    firstPieces = new int[grid.cells() + 1];
    for (int cell = 0; cell < grid.cells(); cell++) {
      firstPieces[cell + 1] = firstPieces[cell] + content(cell).pieces().size();
    }
    cells = new int[pieces()];
    regionAreas = new double[regions.size()];
    int[] filled = new int[regions.size()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      Arrays.fill(cells, firstPieces[cell], firstPieces[cell + 1], cell);
      if (paint[cell] >= 0) {
        filled[paint[cell]]++;
      } else {
        content(cell).parts().forEach(part -> regionAreas[part.region] += part.area);
      }
    }
    Arrays.setAll(regionAreas, r -> (regionAreas[r] + filled[r]) * grid.dx() * grid.dy());
  }

  /** Paints the regions in order. The first must cover the plane, as {@link Region#BACKGROUND}. */
  public static CutMesh of(Grid grid, List<Region> regions) {
    if (!regions.get(0).shape().equals(Shape.EVERYWHERE)) {
      throw new IllegalArgumentException("the first region must be the background");
    }
    return new CutMesh(grid, List.copyOf(regions));
  }

  public Grid grid() {
    return grid;
  }

  public List<Region> regions() {
    return regions;
  }

  public int pieces() {
    return firstPieces[grid.cells()];
  }

  /** A cell's pieces run from this one to before the first of the next cell. */
  public int firstPiece(int cell) {
    return firstPieces[cell];
  }

  /** The region that fills a cell, which may be solid, or −1 if the cell is cut. */
  public int wholeRegion(int cell) {
    return Math.max(-1, paint[cell]);
  }

  public int cell(int piece) {
    return cells[piece];
  }

  public int region(int piece) {
    return isWhole(piece) ? paint[cells[piece]] : part(piece).region;
  }

  public boolean isWhole(int piece) {
    return paint[cells[piece]] >= 0;
  }

  public double area(int piece) {
    return part(piece).area * grid.dx() * grid.dy();
  }

  /** The area of all pieces. */
  public double area() {
    double area = 0;
    for (int region = 0; region < regions.size(); region++) {
      area += regions.get(region).solid() ? 0 : regionAreas[region];
    }
    return area;
  }

  /** The area that a region, solid or not, keeps within the box. */
  public double regionArea(int region) {
    return regionAreas[region];
  }

  /** The solid regions that some piece touches. */
  public BitSet touchedSolids() {
    BitSet touched = new BitSet();
    borders()
        .filter(face -> face.kind() == Face.Kind.WALL && face.region() >= 0)
        .forEach(face -> touched.set(face.region()));
    return touched;
  }

  /** All walls, and each interface from both its sides. */
  public Stream<Face> borders() {
    return IntStream.range(0, pieces())
        .filter(piece -> !isAmongItsLike(piece))
        .boxed()
        .flatMap(piece -> faces(piece).stream())
        .filter(face -> face.kind() != Face.Kind.GRID);
  }

  private boolean isAmongItsLike(int piece) {
    for (Side side : SIDES) {
      int beyond = grid.beyond(cells[piece], side);
      if (beyond < 0 || paint[beyond] != paint[cells[piece]]) {
        return false;
      }
    }
    return isWhole(piece);
  }

  /** The size α: 1 for a whole cell, the thickness of a strip, half a corner's shorter leg. */
  public double alpha(int piece) {
    return part(piece).alpha();
  }

  /** The number of pieces that are not whole cells. */
  public int cutPieces() {
    return cutCells.stream().mapToInt(cell -> cell.pieces().size()).sum();
  }

  public double smallestAlpha() {
    return cutCells.stream()
        .flatMap(cell -> cell.pieces().stream())
        .mapToDouble(Part::alpha)
        .min()
        .orElse(1);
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
    List<Rule> rules = new ArrayList<>();
    for (Trapezoid trapezoid : part(piece).trapezoids) {
      trapezoid.addRules(degree, grid.dx() * grid.dy(), rules);
    }
    return Rule.joined(rules);
  }

  /** The whole boundary of a piece. */
  public List<Face> faces(int piece) {
    int cell = cells[piece];
    Part part = part(piece);
    List<Face> faces = new ArrayList<>();
    for (Side side : SIDES) {
      int beyond = grid.beyond(cell, side);
      // At a wall of the box the cell meets itself, which yields each of its spans once.
      CutCell.overlaps(
          content(cell).along(side),
          beyond < 0 ? content(cell).along(side) : content(beyond).along(side.opposite()),
          (from, to, own, other) -> {
            if (own == part) {
              add(faces, piece, CutCell.edge(side, from, to), side, beyond, other);
            }
          });
    }
    for (Contact contact : part.contacts) {
      add(faces, piece, contact.edge(), null, cell, contact.beyond());
    }
    return faces;
  }

  /** Adds an edge to its face. It lies on a side of the cell, or else within it. */
  private void add(
      List<Face> faces, int piece, Edge edge, @Nullable Side side, int cell, Part beyond) {
    int region = cell < 0 ? -1 : beyond.region;
    int other = cell < 0 || beyond.index < 0 ? -1 : firstPieces[cell] + beyond.index;
    int di = side == null || other < 0 ? 0 : side.di();
    int dj = side == null || other < 0 ? 0 : side.dj();
    Side ofBox = cell < 0 ? side : null;
    for (Face face : faces) {
      if (face.other() == other
          && face.region() == region
          && face.di() == di
          && face.dj() == dj
          && face.side() == ofBox) {
        face.edges().add(edge);
        return;
      }
    }
    Face.Kind kind =
        other < 0 ? Face.Kind.WALL : region == region(piece) ? Face.Kind.GRID : Face.Kind.INTERFACE;
    faces.add(
        new Face(kind, piece, other, di, dj, region, ofBox, new ArrayList<>(List.of(edge)), grid));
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
    double across = (x - grid.left()) / grid.dx();
    double up = (y - grid.bottom()) / grid.dy();
    double nudge = 100 * grid.tolerance();
    for (int k = 0; k < 4; k++) {
      int piece =
          pieceAt(across + (k % 2 == 0 ? nudge : -nudge), up + (k < 2 ? nudge : -nudge) / 3);
      if (piece >= 0) {
        int cell = cells[piece];
        return Optional.of(new Location(piece, across - grid.column(cell), up - grid.row(cell)));
      }
    }
    double reach =
        Math.hypot(
            SixDigits.mostError(x, grid.right() - grid.left()),
            SixDigits.mostError(y, grid.top() - grid.bottom()));
    return Vicinity.of(this, x, y, reach).stream().findFirst();
  }

  /** The piece so many cells from the lower left corner, or −1 in a solid or outside the box. */
  public int pieceAt(double across, double up) {
    if (!(across >= 0 && across < grid.nx() && up >= 0 && up < grid.ny())) {
      return -1;
    }
    int cell = grid.cell((int) across, (int) up);
    double x = across - (int) across;
    double y = up - (int) up;
    for (Part part : content(cell).pieces()) {
      for (Trapezoid trapezoid : part.trapezoids) {
        if (trapezoid.contains(x, y)) {
          return firstPieces[cell] + part.index;
        }
      }
    }
    return -1;
  }

  private CutCell content(int cell) {
    return paint[cell] >= 0 ? wholeCells.get(paint[cell]) : cutCells.get(~paint[cell]);
  }

  private Part part(int piece) {
    return content(cells[piece]).pieces().get(piece - firstPieces[cells[piece]]);
  }
}
