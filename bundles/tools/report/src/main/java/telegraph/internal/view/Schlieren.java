package telegraph.internal.view;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import telegraph.internal.setup.Quantity;

/**
 * The gradient of a field as a schlieren picture shows it. It is that of the means over the width
 * of a cell: so the jumps between cells count, in which most of a shock may lie, and yet the grid
 * does not show.
 */
public final class Schlieren {
  /** A change by less than this share of the values is round-off. */
  private static final double NOISE = 1e-9;

  private Schlieren() {}

  /** What its colour bar shows. The root lets weak waves be seen beside strong ones. */
  public static String symbol(Quantity field) {
    return "√|∇" + field.symbol() + "|";
  }

  /**
   * One direction of a picture.
   *
   * @param pixel the distance from one to the next
   * @param reach the pixels in half a cell
   */
  public record Axis(double pixel, int reach) {
    /** For a picture of one row. */
    public static final Axis NONE = new Axis(1, 0);

    public static Axis of(double pixel, double cell) {
      return new Axis(pixel, (int) Math.max(1, Math.round(cell / pixel / 2)));
    }

    /** Near a solid or an end the window shrinks on both sides, which keeps a slope as it is. */
    private double[] means(double[] line) {
      double[] sums = new double[line.length + 1];
      for (int i = 0; i < line.length; i++) {
        sums[i + 1] = sums[i] + (Double.isNaN(line[i]) ? 0 : line[i]);
      }
      return within(
          line,
          (first, i, last) -> {
            int half = Math.min(reach, Math.min(i - first, last - i));
            // The ends count half, so that the window is as wide as a cell.
            return half == 0
                ? line[i]
                : (sums[i + half + 1] - sums[i - half] - (line[i - half] + line[i + half]) / 2)
                    / (2 * half);
          });
    }

    private double[] slopes(double[] line) {
      return within(
          line,
          (first, i, last) -> {
            int from = Math.max(first, i - reach);
            int to = Math.min(last, i + reach);
            double rise = line[to] - line[from];
            return Math.abs(rise) > NOISE * Math.abs(line[i]) ? rise / ((to - from) * pixel) : 0;
          });
    }
  }

  /** A value at a pixel, from those between two solids. */
  private interface Stencil {
    double at(int first, int pixel, int last);
  }

  /** Of rows of pixels, in which a NaN is a solid. */
  public static double[][] of(double[][] values, Axis x, Axis y) {
    double[][] columns = each(transposed(each(values, x::means)), y::means);
    double[][] shades = each(transposed(columns), x::slopes);
    double[][] up = transposed(each(columns, y::slopes));
    for (int j = 0; j < shades.length; j++) {
      double[] across = shades[j];
      double[] rise = up[j];
      Arrays.setAll(across, i -> Math.sqrt(Math.sqrt(across[i] * across[i] + rise[i] * rise[i])));
    }
    return shades;
  }

  private static double[] within(double[] line, Stencil stencil) {
    double[] result = line.clone();
    for (int first = 0, end = 0; end <= line.length; end++) {
      if (end == line.length || Double.isNaN(line[end])) {
        for (int i = first; i < end; i++) {
          result[i] = stencil.at(first, i, end - 1);
        }
        first = end + 1;
      }
    }
    return result;
  }

  private static double[][] each(double[][] lines, UnaryOperator<double[]> change) {
    return Stream.of(lines).map(change).toArray(double[][]::new);
  }

  private static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < columns.length; i++) {
        columns[i][j] = rows[j][i];
      }
    }
    return columns;
  }
}
