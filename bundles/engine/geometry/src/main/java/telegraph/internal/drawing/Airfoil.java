package telegraph.internal.drawing;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.geometry.Shape;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/**
 * Pairs of numbers between a title and notes. Selig's layout goes round from the trailing edge.
 * Lednicer's has each side from the leading edge, and may count their points first.
 */
final class Airfoil implements Drawing {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(?=.*(?<!\\p{L})x(?![\\p{L}/]))(?=.*(?<!\\p{L})y(?![\\p{L}/])).*");
  private static final Pattern BROKEN_ROW =
      Pattern.compile("[-+]?\\d?\\.\\d++([\\s,][^\\p{L}]*+)?");

  /** The share of the chord within which a point counts as at an edge. */
  private static final double AT_EDGE = 0.05;

  private final Path file;
  private final List<double[]> points;

  private Airfoil(Path file, List<double[]> points) {
    this.file = file;
    this.points = points;
  }

  /** Empty for any other table, such as one whose header names x and y. */
  static Optional<Drawing> of(Path file, String text) {
    List<String> lines = text.lines().map(String::strip).toList();
    List<double[]> rows = new ArrayList<>();
    int lastRow = -1;
    for (int k = 0; k < lines.size(); k++) {
      Optional<double[]> row = pair(lines.get(k));
      if (row.isPresent()) {
        rows.add(row.get());
        lastRow = k;
      } else if (rows.isEmpty() && (k > 100 || HEADER.matcher(lines.get(k)).matches())) {
        return Optional.empty();
      }
    }
    if (rows.size() < 5) {
      return Optional.empty();
    }
    double[] head = rows.get(0);
    boolean counted =
        head[0] % 1 == 0
            && Math.min(head[0], head[1]) > 1
            && (head[0] + head[1] == rows.size() - 1
                || head[0] > 2 * range(rows.subList(1, rows.size()), 0).getMax());
    Optional<List<double[]>> round =
        (counted ? lednicer(rows.subList(1, rows.size())) : Optional.<List<double[]>>empty())
            .or(() -> lednicer(rows))
            .or(() -> Optional.of(rows).filter(all -> hasWords(lines) && isSelig(all)));
    if (round.isPresent()) {
      requireNoBrokenRow(file, lines, lastRow);
    }
    return round.map(points -> new Airfoil(file, points));
  }

  /** The two sides as one ring, if the points run twice from the leading to the trailing edge. */
  static Optional<List<double[]>> lednicer(List<double[]> rows) {
    DoubleSummaryStatistics x = range(rows, 0);
    double chord = x.getMax() - x.getMin();
    int[] returns =
        IntStream.range(1, rows.size())
            .filter(k -> rows.get(k)[0] < rows.get(k - 1)[0] - AT_EDGE * chord / 10)
            .toArray();
    int second = returns.length == 1 ? returns[0] : 0;
    if (second < 3
        || rows.size() - second < 3
        || Math.hypot(rows.get(0)[0] - rows.get(second)[0], rows.get(0)[1] - rows.get(second)[1])
            > AT_EDGE * chord
        || rows.get(0)[0] > x.getMin() + AT_EDGE * chord
        || Math.min(rows.get(second - 1)[0], rows.get(rows.size() - 1)[0])
            < x.getMax() - AT_EDGE * chord) {
      return Optional.empty();
    }
    List<double[]> ring = new ArrayList<>(rows.subList(0, second));
    Collections.reverse(ring);
    ring.addAll(rows.subList(second, rows.size()));
    return Optional.of(ring);
  }

  /** Bare numbers are a table, whose reader warns that it has no header. */
  private static boolean hasWords(List<String> lines) {
    return lines.stream().anyMatch(line -> line.matches("[^#%!].*") && pair(line).isEmpty());
  }

  /** Whether the points are slender, and go round once from one edge. */
  private static boolean isSelig(List<double[]> rows) {
    DoubleSummaryStatistics x = range(rows, 0);
    DoubleSummaryStatistics y = range(rows, 1);
    double chord = x.getMax() - x.getMin();
    double first = rows.get(0)[0];
    double way =
        IntStream.range(1, rows.size())
            .mapToDouble(k -> Math.abs(rows.get(k)[0] - rows.get(k - 1)[0]))
            .sum();
    return y.getMax() - y.getMin() <= chord
        && Math.min(x.getMax() - first, first - x.getMin()) <= AT_EDGE * chord
        && Math.abs(way / chord - 2) <= 4 * AT_EDGE;
  }

  /** A line among the rows, or one that starts like a row, must not be taken for a note. */
  private static void requireNoBrokenRow(Path file, List<String> lines, int lastRow) {
    int rows = 0;
    for (int k = 0; k < lines.size(); k++) {
      String line = lines.get(k);
      if (pair(line).isPresent()) {
        rows++;
      } else if (k > 0
              && BROKEN_ROW.matcher(line).matches()
              && (rows > 0 || line.split("\\s++").length < 4)
          || rows > 0 && k < lastRow && line.matches("[^#%!].*") && !line.matches("[^\\d]*+")) {
        throw new InputException(
            "%s:%s: %s is not the x and y of a point of the airfoil"
                .formatted(file, k + 1, Words.quote(line)));
      }
    }
  }

  private static Optional<double[]> pair(String line) {
    String[] cells =
        line.split(line.matches("\\S*+\\s++[^,\\s]++,\\d.*") ? "\\s++" : "\\s*+[,;]\\s*+|\\s++");
    double[] xy =
        Stream.of(cells.length == 2 ? cells : new String[0])
            .flatMapToDouble(cell -> Numbers.parse(cell.replace(',', '.')).stream())
            .toArray();
    return xy.length == 2 ? Optional.of(xy) : Optional.empty();
  }

  private static DoubleSummaryStatistics range(List<double[]> rows, int axis) {
    return rows.stream().mapToDouble(row -> row[axis]).summaryStatistics();
  }

  @Override
  public Shape shape(String layer, double gap) {
    Sketch sketch = new Sketch(file.toString());
    Pen pen = new Pen(file::toString, new AffineTransform());
    for (int k = 0; k < points.size(); k++) {
      double[] to = points.get((k + 1) % points.size());
      pen.line(points.get(k)[0], points.get(k)[1], to[0], to[1]);
    }
    sketch.add(pen, true);
    return sketch.shape(gap, false);
  }
}
