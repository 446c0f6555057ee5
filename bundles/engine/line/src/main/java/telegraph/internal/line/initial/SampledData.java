package telegraph.internal.line.initial;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.Space;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.table.ColumnName;
import telegraph.internal.table.NumberTable;
import telegraph.internal.text.Numbers;

/**
 * Initial data from a table. Values at the mesh's own nodes are taken as they are. Smooth, equally
 * spaced samples are interpolated by their Fourier series, and any others by straight lines.
 */
final class SampledData {
  /** Lets through the rounding of values that were saved with six digits. */
  private static final double SMOOTH = 1e-4;

  /** A position may be off by this share of the mean spacing. */
  private static final double SLACK = 1e-2;

  private static final int MOST_MODES = 8192;

  private final NumberTable table;
  private final Mesh mesh;
  private final boolean periodic;
  private final double length;

  /** The rows by ascending x, without one that repeats the first at the periodic end. */
  private final int[] rows;

  private final double[] x;

  private SampledData(NumberTable table, Mesh mesh, boolean periodic) {
    this.table = table;
    this.mesh = mesh;
    this.periodic = periodic;
    length = mesh.right() - mesh.left();
    double[] typed = table.column("x");
    int[] sorted = RowOrder.of(table);
    int last = sorted[sorted.length - 1];
    boolean closed =
        periodic
            && typed[last] - typed[sorted[0]] > length * (1 - SLACK / typed.length)
            && repeats(last, sorted[0]);
    rows = closed ? Arrays.copyOf(sorted, sorted.length - 1) : sorted;
    x = pick(typed, rows);
  }

  /** Unless the domain is {@code periodic}, nothing wraps around and there is no series. */
  static Profile read(Path file, Space space, boolean periodic) {
    NumberTable table = NumberTable.read(file, ColumnName.X, ColumnName.RHO, ColumnName.G);
    if (table.rows() < 2) {
      throw new InputException(file + ": needs two rows of data or more, and has " + table.rows());
    }
    Optional<int[]> nodes = rowsOfNodes(table, space);
    if (nodes.isPresent()) {
      return new Profile(
          pick(table.column("rho"), nodes.get()),
          table.has("g") ? pick(table.column("g"), nodes.get()) : null,
          ExactSolution.unknown(
              "initial-file gives values at the nodes, which have no Fourier series"));
    }
    SampledData data = new SampledData(table, space.mesh(), periodic);
    data.validate(file);
    Optional<ExactSolution> series = periodic ? data.series() : Optional.empty();
    if (series.isPresent()) {
      return Profile.of(series.get(), space, table.has("g"));
    }
    return new Profile(
        Profile.atNodes(space, data.straightLines("rho")),
        table.has("g") ? Profile.atNodes(space, data.straightLines("g")) : null,
        ExactSolution.unknown(
            "initial-file is joined by straight lines, as "
                + (periodic
                    ? "it is not up to "
                        + 2 * MOST_MODES
                        + " equally spaced samples whose Fourier series converges"
                    : "the domain has walls")));
  }

  /** The row of each node, if the table goes through the nodes in either direction. */
  private static Optional<int[]> rowsOfNodes(NumberTable table, Space space) {
    int count = table.rows();
    if (count != space.size()) {
      return Optional.empty();
    }
    double[] typed = table.column("x");
    boolean descends = typed[0] > typed[count - 1];
    int[] rows = IntStream.range(0, count).map(k -> descends ? count - 1 - k : k).toArray();
    double[] offsets = Nodes.positions(space);
    Vectors.addTo(offsets, -1, pick(typed, rows));
    return Vectors.maxAbs(offsets) <= 1e-9 * space.mesh().spacing()
        ? Optional.of(rows)
        : Optional.empty();
  }

  private boolean repeats(int row, int other) {
    for (String name : table.has("g") ? List.of("rho", "g") : List.of("rho")) {
      double[] column = table.column(name);
      if (Math.abs(column[row] - column[other]) > SMOOTH * Vectors.maxAbs(column)) {
        return false;
      }
    }
    return true;
  }

  private void validate(Path file) {
    String domain =
        "the domain " + Numbers.rounded(mesh.left(), 7) + "," + Numbers.rounded(mesh.right(), 7);
    double slack = SLACK * length / x.length;
    double widest = 0;
    for (int k = 0; k < x.length; k++) {
      String name = table.place(rows[k]) + ": x = " + Numbers.full(x[k]);
      if (x[k] < mesh.left() - slack || x[k] > mesh.right() + slack) {
        throw new InputException(name + " is outside " + domain + "; set domain=left,right");
      }
      widest = Math.max(widest, k == 0 ? 0 : x[k] - x[k - 1]);
    }
    boolean tooShort =
        periodic ? x[0] + length - x[x.length - 1] > 3 * widest && x.length > 1 : !reachesWalls();
    if (tooShort) {
      throw new InputException(
          file
              + ": covers only "
              + Numbers.brief(x[0])
              + " to "
              + Numbers.brief(x[x.length - 1])
              + " of "
              + domain
              + "; set domain=left,right");
    }
  }

  /** Whether each wall is within about one spacing, that of its end, of the rows. */
  private boolean reachesWalls() {
    int last = x.length - 1;
    double slack = SLACK * length / x.length;
    return x[0] - mesh.left() <= x[1] - x[0] + slack
        && mesh.right() - x[last] <= x[last] - x[last - 1] + slack;
  }

  private Optional<ExactSolution> series() {
    double spacing = length / x.length;
    double first = 0;
    for (int k = 0; k < x.length; k++) {
      first += (x[k] - k * spacing) / x.length;
    }
    for (int k = 0; k < x.length; k++) {
      if (Math.abs(x[k] - first - k * spacing) > SLACK * spacing
          || x.length < 8
          || x.length > 2 * MOST_MODES) {
        return Optional.empty();
      }
    }
    double phase = 2 * Math.PI * (first - mesh.left()) / length - Math.PI;
    FourierSeries rho = new FourierSeries(values("rho"), phase);
    FourierSeries g = table.has("g") ? new FourierSeries(values("g"), phase) : null;
    return rho.converges(SMOOTH) && (g == null || g.converges(SMOOTH))
        ? Optional.of(ExactSolution.of(FourierSeries.modes(rho, g)))
        : Optional.empty();
  }

  private DoubleUnaryOperator straightLines(String name) {
    double[] values = values(name);
    int last = x.length - 1;
    return at -> {
      int found = Arrays.binarySearch(x, at);
      if (found >= 0) {
        return values[found];
      }
      int after = periodic ? -found - 1 : Math.max(1, Math.min(-found - 1, last));
      double x0 = after == 0 ? x[last] - length : x[after - 1];
      double x1 = after > last ? x[0] + length : x[after];
      double y0 = values[after == 0 ? last : after - 1];
      double y1 = values[after > last ? 0 : after];
      return x0 < x1 ? y0 + (y1 - y0) * (at - x0) / (x1 - x0) : at < x0 ? y0 : y1;
    };
  }

  private double[] values(String name) {
    return pick(table.column(name), rows);
  }

  private static double[] pick(double[] column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
  }
}
