package telegraph.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The pieces of a uniform grid. A whole cell costs three integers. */
public final class CutMesh extends PieceMesh {
  /** For each cell, the region that fills it, or ~k if it is cut cell k. */
  private final int[] paint;

  private final List<CutCell> cutCells;

  /** For each region, the one object that stands for all cells that it fills. */
  private final List<CutCell> wholeCells = new ArrayList<>();

  private final int[] firstPieces;
  private final int[] cells;
  private final double[] regionAreas;

  private CutMesh(Grid grid, List<Region> regions) {
    super(grid, regions);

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
    cells = new int[firstPieces[grid.cells()]];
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

  /** The region that fills a cell, which may be solid, or −1 if the cell is cut. */
  public int wholeRegion(int cell) {
    return Math.max(-1, paint[cell]);
  }

  @Override
  public int cells() {
    return paint.length;
  }

  @Override
  public int cell(int piece) {
    return cells[piece];
  }

  @Override
  public int firstPiece(int cell) {
    return firstPieces[cell];
  }

  @Override
  public Frame frameOfCell(int cell) {
    Grid grid = grid();
    return new Frame(
        grid.left(), grid.bottom(), grid.column(cell), grid.row(cell), grid.dx(), grid.dy());
  }

  @Override
  public Shift shift(int from, int to) {
    return new Shift(
        1, grid().columnsTo(cells[to], cells[from]), grid().rowsTo(cells[to], cells[from]));
  }

  @Override
  public int region(int piece) {
    return isWhole(piece) ? paint[cells[piece]] : super.region(piece);
  }

  @Override
  public boolean isWhole(int piece) {
    return paint[cells[piece]] >= 0;
  }

  @Override
  public double area(int piece) {
    return isWhole(piece) ? grid().dx() * grid().dy() : super.area(piece);
  }

  @Override
  public double regionArea(int region) {
    return regionAreas[region];
  }

  @Override
  CutCell content(int cell) {
    return paint[cell] >= 0 ? wholeCells.get(paint[cell]) : cutCells.get(~paint[cell]);
  }

  @Override
  List<Beyond> beyond(int cell, Side side) {
    int other = grid().beyond(cell, side);
    return other < 0 ? List.of() : List.of(new Beyond(other, new Shift(1, -side.di(), -side.dj())));
  }

  @Override
  IntStream cellsWithin(int root, double[] box) {
    return IntStream.of(root);
  }

  @Override
  int cellAt(double x, double y) {
    return grid().cellAt(x, y);
  }
}
