package telegraph.internal.geometry;

/** A box of nx by ny equal cells, numbered row by row from the lower left. */
public record Grid(
    double left,
    double right,
    double bottom,
    double top,
    int nx,
    int ny,
    boolean periodicX,
    boolean periodicY) {
  public Grid {
    if (!(left < right && bottom < top && nx > 0 && ny > 0 && (long) nx * ny < Integer.MAX_VALUE)) {
      throw new IllegalArgumentException("a grid needs a box with an area, and cells");
    }
  }

  public double dx() {
    return (right - left) / nx;
  }

  public double dy() {
    return (top - bottom) / ny;
  }

  /** x₀, x₁, y₀, y₁, as {@link Shape#bounds} gives them. */
  public double[] bounds() {
    return new double[] {left, right, bottom, top};
  }

  public int cells() {
    return nx * ny;
  }

  public int cell(int i, int j) {
    return j * nx + i;
  }

  public int column(int cell) {
    return cell % nx;
  }

  public int row(int cell) {
    return cell / nx;
  }

  /** The columns from one cell to another, to the right, by the shorter way if there are two. */
  public int columnsTo(int from, int to) {
    return shortest(column(to) - column(from), nx, periodicX);
  }

  /** The same for the rows, upwards. */
  public int rowsTo(int from, int to) {
    return shortest(row(to) - row(from), ny, periodicY);
  }

  private static int shortest(int steps, int count, boolean periodic) {
    return periodic && 2 * Math.abs(steps) > count ? steps - Integer.signum(steps) * count : steps;
  }

  /** The x that lies so many cells from the left side. */
  public double x(double i) {
    return left + i * dx();
  }

  /** The y that lies so many cells above the bottom. */
  public double y(double j) {
    return bottom + j * dy();
  }

  /** The cell across one side of a cell, or −1 if the box ends there and is not periodic. */
  public int beyond(int cell, Side side) {
    int i = column(cell) + side.di();
    int j = row(cell) + side.dj();
    if (!periodicX && (i < 0 || i == nx) || !periodicY && (j < 0 || j == ny)) {
      return -1;
    }
    return cell(Math.floorMod(i, nx), Math.floorMod(j, ny));
  }

  /**
   * The distance, in cells, below which two places count as one. It exceeds 1e-11 only where the
   * coordinates are too large to have that many digits.
   */
  public double tolerance() {
    double x = Math.ulp(Math.max(-left, right)) / dx();
    double y = Math.ulp(Math.max(-bottom, top)) / dy();
    return Math.max(1e-11, 8 * Math.max(x, y));
  }

  /** The cell at a point of the box. */
  int cellAt(double x, double y) {
    return cell(
        Math.min(nx - 1, (int) ((x - left) / dx())), Math.min(ny - 1, (int) ((y - bottom) / dy())));
  }

  /** Takes a cell, and a point as it lies beside that cell, across a periodic side too. */
  interface NearCell {
    void accept(int cell, double x, double y);
  }

  /** Visits the cells within a reach of a point, and one cell far at most. */
  void forEachCellNear(double x, double y, double reach, NearCell visitor) {
    double across = (x - left) / dx();
    double up = (y - bottom) / dy();
    double wide = Math.min(1, reach / dx());
    double high = Math.min(1, reach / dy());
    if (!(across >= -wide && across <= nx + wide && up >= -high && up <= ny + high)) {
      return;
    }
    for (int j = (int) Math.floor(up - high); j <= up + high; j++) {
      for (int i = (int) Math.floor(across - wide); i <= across + wide; i++) {
        int column = periodicX ? Math.floorMod(i, nx) : i;
        int row = periodicY ? Math.floorMod(j, ny) : j;
        if (column >= 0 && column < nx && row >= 0 && row < ny) {
          visitor.accept(cell(column, row), x + (column - i) * dx(), y + (row - j) * dy());
        }
      }
    }
  }
}
