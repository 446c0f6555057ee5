package telegraph.internal.line.leap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.band.Product;
import telegraph.internal.hardware.Workers;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Evaluation;
import telegraph.internal.program.Program;

/**
 * A power of two of steps, which take u to u + E·u + c.
 *
 * @param fieldSize the unknowns of one field in a cell; the first field is the density
 * @param constant c, if there are data
 * @param lossless whether nothing is absorbed, so that a constant density stays as it is
 */
public record Leap(
    BandMatrix increment,
    double @Nullable [] constant,
    int fieldSize,
    boolean lossless,
    long steps) {
  /** Entries below this share of the largest in their line and field cannot change a result. */
  private static final double NEGLIGIBLE = 1e-18;

  /** A row this close to that of a long run, in the same measure, differs by round-off alone. */
  private static final double INDISTINCT = 3e-17;

  /** A line whose sum is below this share of its entries was meant to sum to zero. */
  private static final double ROUND_OFF = 1e-13;

  /** One step, from a program for the change of the state whose data do not depend on t. */
  public static Leap of(Program change, boolean lossless, Runnable checkpoint) {
    // Cleaning needs only the number of cells, and spares holding each row twice.
    Leap shape =
        new Leap(BandMatrix.identity(change.cells(), 1), null, change.nodes(), lossless, 1);
    return new Leap(
        new Assembly(change).matrix(shape::cleaned, checkpoint),
        change.hasData() ? new Evaluation(change).ofData(0) : null,
        change.nodes(),
        lossless,
        1);
  }

  /**
   * Twice the steps: (I + E)² − I = 2E + E², in which the small E is never rounded against I. The
   * far entries decay faster than exponentially, so the band grows more slowly than the steps.
   */
  public Leap doubled(Workers workers, Runnable checkpoint) {
    Product square = new Product(increment, increment);
    double[] weights = {2, 1};
    BlockRow common = cleaned(BlockRow.combination(weights, increment.common(), square.common()));
    int[] starts = square.starts();
    BlockRow[] rows = new BlockRow[starts.length];
    workers.forEach(
        rows.length,
        k -> {
          checkpoint.run();
          rows[k] =
              square.isCommon(starts[k])
                  ? common
                  : cleaned(
                      BlockRow.combination(
                          weights, increment.row(starts[k]), square.row(starts[k])));
        });
    joinLongRuns(starts, rows, common);
    double[] twice = constant == null ? null : increment.apply(constant);
    if (constant != null && twice != null) {
      Vectors.addTo(twice, 2, constant);
    }
    return new Leap(
        BandMatrix.ofRuns(
            increment.cells(), common, starts, cell -> rows[Arrays.binarySearch(starts, cell)]),
        twice,
        fieldSize,
        lossless,
        2 * steps);
  }

  /**
   * Far from a cut, a row differs by round-off alone from that of the next long run, and joins it.
   */
  private void joinLongRuns(int[] starts, BlockRow[] rows, BlockRow common) {
    boolean[] settled = new boolean[rows.length];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = rows[k] == common || isIndistinct(rows[k], common) ? common : rows[k];
      settled[k] =
          rows[k] == common
              || (k + 1 < rows.length ? starts[k + 1] : increment.cells()) - starts[k] > 1;
    }
    for (int k = 0; k < rows.length; k++) {
      for (int side = -1; settled[k] && side <= 1; side += 2) {
        for (int at = k + side;
            at >= 0 && at < rows.length && !settled[at] && isIndistinct(rows[at], rows[k]);
            at += side) {
          rows[at] = rows[k];
          settled[at] = true;
        }
      }
    }
  }

  /** Drops what is negligible, field by field, since ρ and g may differ vastly in scale. */
  private BlockRow cleaned(BlockRow raw) {
    BlockRow row = raw.folded(increment.cells()).scaled(1); // a copy, to write in
    for (int i = 0; i < row.height(); i++) {
      double[] line = row.lines()[i];
      for (int field = 0; field < row.columns(); field += fieldSize) {
        double floor = Math.max(1e-290, NEGLIGIBLE * largest(line, field, row.columns()));
        for (int block = field; block < line.length; block += row.columns()) {
          for (int j = block; j < block + fieldSize; j++) {
            line[j] = Math.abs(line[j]) < floor ? 0 : line[j];
          }
        }
      }
      if (lossless) {
        keepConstantsSteady(line, row.columns(), i % fieldSize - row.first() * row.columns());
      }
    }
    return row.trimmed();
  }

  /**
   * A constant density does not change, so a line's entries for ρ sum to zero. Their rounding
   * leaves a defect that would act in the same direction at each of millions of steps. The entry of
   * the line's own node takes what its digits can, as that spoils no slope. The rest goes to a
   * small entry; in the very smallest it would fatten the tail of the band.
   */
  private void keepConstantsSteady(double[] line, int columns, int ownNode) {
    double sum = 0;
    double lost = 0;
    int smallest = -1;
    double largest = largest(line, 0, columns);
    for (int block = 0; block < line.length; block += columns) {
      for (int j = block; j < block + fieldSize; j++) {
        double total = sum + line[j];
        double taken = total - sum;
        lost += (sum - (total - taken)) + (line[j] - taken);
        sum = total;
        if (Math.abs(line[j]) > 1e-5 * largest
            && (smallest < 0 || Math.abs(line[j]) < Math.abs(line[smallest]))) {
          smallest = j;
        }
      }
    }
    double defect = sum + lost;
    if (smallest < 0 || !(Math.abs(defect) < ROUND_OFF * largest)) {
      return;
    }
    if (ownNode >= 0 && ownNode < line.length) {
      double before = line[ownNode];
      line[ownNode] -= defect;
      defect -= before - line[ownNode];
    }
    line[smallest] -= defect;
  }

  private boolean isIndistinct(BlockRow row, BlockRow common) {
    BlockRow difference = BlockRow.combination(new double[] {1, -1}, row, common);
    for (int i = 0; i < row.height(); i++) {
      for (int field = 0; field < row.columns(); field += fieldSize) {
        double allowed = INDISTINCT * largest(common.lines()[i], field, row.columns());
        if (!(largest(difference.lines()[i], field, row.columns()) <= allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  private double largest(double[] line, int field, int columns) {
    double largest = 0;
    for (int block = field; block < line.length; block += columns) {
      for (int j = block; j < block + fieldSize; j++) {
        largest = Math.max(largest, Math.abs(line[j]));
      }
    }
    return largest;
  }
}
