package telegraph.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import telegraph.api.InputException;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Remarks;
import telegraph.internal.text.Words;

/**
 * The loops in a table of x and y, which a column or empty lines part.
 *
 * @param unit that of x in metres, to which y is converted
 */
public record VertexTable(List<Loop> loops, Optional<Double> unit) {
  private static final String PART =
      "(vertex[ _]?)?(part|ring|loop|shape|poly(gon)?|contour|outline|path|curve|feature|object|group|piece|island|hole|element|region|f|l(?=\\d)|(?=id))"
          + "([ _.-]?(id|no|nr|number|index|name|ring|\\d))?";

  /**
   * One outline.
   *
   * @param place {@code file:line} of its first row
   * @param vertices each as x, y and the bulge of the edge that leaves it
   */
  public record Loop(String place, List<double[]> vertices) {}

  /**
   * @param gap the number of empty lines above it
   * @param others the cells of the other columns
   */
  private record Row(int line, int gap, double[] vertex, List<String> others) {}

  public static VertexTable read(Path file) {
    TableReader reader =
        new TableReader(file, TableKind.numbers(List.of(ColumnName.X, ColumnName.Y)));
    Headings headings = reader.layout.headings;
    List<String> names = headings.names();
    int bulge =
        IntStream.range(0, names.size())
            .filter(k -> names.get(k).contains("bulge") || Words.isSlipFor(names.get(k), "bulge"))
            .findFirst()
            .orElse(-1);
    List<Integer> others =
        IntStream.range(0, names.size())
            .filter(
                k ->
                    k != bulge
                        && k != headings.indexOf(ColumnName.X)
                        && k != headings.indexOf(ColumnName.Y))
            .boxed()
            .toList();
    List<Row> rows = new ArrayList<>();
    while (reader.next()) {
      double[] vertex = {
        number(reader, "x", reader.text(ColumnName.X)),
        number(reader, "y", reader.text(ColumnName.Y)),
        bulge < 0 || reader.text(bulge).isEmpty() ? 0 : number(reader, "bulge", reader.text(bulge))
      };
      rows.add(
          new Row(
              reader.line(),
              reader.emptyLinesAbove(),
              vertex,
              others.stream().map(reader::text).toList()));
    }
    Optional<Double> unit = reader.metres(ColumnName.X, 1);
    Optional<Double> upward = reader.metres(ColumnName.Y, 1);
    if (rows.isEmpty() || unit.isPresent() != upward.isPresent()) {
      throw new InputException(
          file
              + (rows.isEmpty()
                  ? ": holds no vertex"
                  : ": only one of x and y has a unit; give each its own"));
    }
    double factor = Double.parseDouble(Numbers.rounded(upward.orElse(1.0) / unit.orElse(1.0), 14));
    rows.forEach(row -> row.vertex[1] = Numbers.times(row.vertex[1], factor));
    int[] starts = starts(file, rows, others.stream().map(names::get).toList(), bulge < 0 ? 3 : 2);
    List<Loop> loops = new ArrayList<>();
    for (int k = 1; k < starts.length; k++) {
      List<Row> own = rows.subList(starts[k - 1], starts[k]);
      loops.add(new Loop(file + ":" + own.get(0).line, own.stream().map(Row::vertex).toList()));
    }
    return new VertexTable(loops, unit);
  }

  /** The first row of each loop, and last the number of rows. */
  private static int[] starts(Path file, List<Row> rows, List<String> names, int fewest) {
    List<Integer> parting = new ArrayList<>();
    List<String> unsure = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      int[] runs = runs(rows, changes(rows, List.of(column)));
      // An id that changes with most rows numbers the vertices.
      if (names.get(column).matches(PART) && runs.length - 1 <= rows.size() / 2) {
        parting.add(column);
      } else if (runs.length > 2 && shortRun(runs, fewest).isEmpty()) {
        unsure.add(names.get(column));
      }
    }
    int[] starts = runs(rows, changes(rows, parting));
    int usualGap = rows.stream().skip(1).mapToInt(Row::gap).min().orElse(0);
    int[] spaced = runs(rows, changes(rows, parting).or(k -> rows.get(k).gap > usualGap));
    // A stray empty line in one loop leaves too few rows for a second.
    long whole =
        IntStream.range(1, spaced.length).filter(k -> spaced[k] - spaced[k - 1] >= fewest).count();
    starts = whole > starts.length - 1 ? spaced : starts;
    Optional<Integer> tooShort = shortRun(starts, fewest);
    if (tooShort.isPresent()) {
      throw new InputException(
          "%s:%s: the loop that starts here needs three different vertices or more"
              .formatted(file, rows.get(tooShort.get()).line));
    }
    if (starts.length == 2 && !unsure.isEmpty()) {
      Remarks.warn(
          "%s: the column %s is ignored, and all rows make one loop; if it parts loops, name it part"
              .formatted(file, Words.quote(unsure.get(0))));
    }
    return starts;
  }

  /** A cell that is left blank repeats the one above, as spreadsheets have it. */
  private static IntPredicate changes(List<Row> rows, List<Integer> columns) {
    boolean[] changes = new boolean[rows.size()];
    for (int column : columns) {
      String last = rows.get(0).others.get(column);
      for (int k = 1; k < changes.length; k++) {
        String cell = rows.get(k).others.get(column);
        changes[k] |= !cell.isEmpty() && !cell.equals(last);
        last = cell.isEmpty() ? last : cell;
      }
    }
    return k -> changes[k];
  }

  private static int[] runs(List<Row> rows, IntPredicate startsAt) {
    return IntStream.rangeClosed(0, rows.size())
        .filter(k -> k == 0 || k == rows.size() || startsAt.test(k))
        .toArray();
  }

  private static Optional<Integer> shortRun(int[] starts, int fewest) {
    return IntStream.range(1, starts.length)
        .filter(k -> starts[k] - starts[k - 1] < fewest)
        .mapToObj(k -> starts[k - 1])
        .findFirst();
  }

  private static double number(TableReader reader, String name, String cell) {
    OptionalDouble value = reader.number(cell);
    if (cell.isEmpty()) {
      throw reader.refusal("the value of %s is missing", name);
    }
    return value.orElseThrow(
        () -> reader.refusal("%s is %s, which is not a finite number", name, Words.quote(cell)));
  }
}
