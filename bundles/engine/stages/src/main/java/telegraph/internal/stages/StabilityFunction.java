package telegraph.internal.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.Complex_F64;
import telegraph.api.ButcherTable;

/** R(z): the factor by which a step of one table multiplies a mode with Δt·λ = z. */
public record StabilityFunction(ButcherTable table) {
  private static final int GRID = 400;

  public Complex_F64 at(Complex_F64 z) {
    Complex_F64 one = new Complex_F64(1, 0);
    List<Complex_F64> stages = new ArrayList<>();
    for (int i = 0; i < table.stages(); i++) {
      int row = i;
      double diagonal = table.a(i, i);
      stages.add(
          one.plus(z.times(sum(j -> table.a(row, j), stages)))
              .divide(new Complex_F64(1 - diagonal * z.real, -diagonal * z.imaginary)));
    }
    // From the last stage, so that nothing cancels at a stiff z.
    double[] rest = StageFormulas.beyondLastStage(table);
    return stages.get(stages.size() - 1).plus(z.times(sum(j -> rest[j], stages)));
  }

  /**
   * The curve |R| = 1 within a square about the origin, as short strokes with a NaN after each. It
   * bounds the region of stability.
   */
  public List<Complex_F64> boundary(double halfWidth) {
    double h = 2 * halfWidth / GRID;
    double corner = -halfWidth + h / 3; // off the axes, along which the curve may run
    double[][] excess = new double[GRID + 1][GRID + 1];
    for (int i = 0; i <= GRID; i++) {
      for (int j = 0; j <= GRID; j++) {
        excess[i][j] = at(new Complex_F64(corner + i * h, corner + j * h)).getMagnitude() - 1;
      }
    }
    int[][] round = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    List<Complex_F64> strokes = new ArrayList<>();
    for (int i = 0; i < GRID; i++) {
      for (int j = 0; j < GRID; j++) {
        int before = strokes.size();
        for (int edge = 0; edge < 4; edge++) {
          int[] from = round[edge];
          int[] to = round[edge + 1];
          double a = excess[i + from[0]][j + from[1]];
          double b = excess[i + to[0]][j + to[1]];
          if (a > 0 != b > 0) {
            double share = a / (a - b);
            strokes.add(
                new Complex_F64(
                    corner + h * (i + from[0] + share * (to[0] - from[0])),
                    corner + h * (j + from[1] + share * (to[1] - from[1]))));
          }
        }
        if (strokes.size() > before) {
          strokes.add(new Complex_F64(Double.NaN, Double.NaN));
        }
      }
    }
    return strokes;
  }

  private static Complex_F64 sum(IntToDoubleFunction weight, List<Complex_F64> stages) {
    Complex_F64 sum = new Complex_F64();
    for (int j = 0; j < stages.size(); j++) {
      sum.real += weight.applyAsDouble(j) * stages.get(j).real;
      sum.imaginary += weight.applyAsDouble(j) * stages.get(j).imaginary;
    }
    return sum;
  }
}
