package telegraph.internal.scheme;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The greatest or the least value of a field.
 *
 * @param place x, and in the plane y
 */
public record Extreme(double value, List<Double> place) {
  /** Where a function on the unit square is greatest, and its value there. */
  public record Peak(double s, double t, double value) {}

  /**
   * The greatest of sign·value over some cells. Only those are searched whose bound leaves a hope.
   *
   * @param bound of sign·value on a cell
   */
  public static Extreme over(
      int cells, int sign, IntToDoubleFunction bound, IntFunction<Extreme> search) {
    double[] bounds = new double[cells];
    int likeliest = 0;
    for (int cell = 0; cell < cells; cell++) {
      bounds[cell] = bound.applyAsDouble(cell);
      likeliest = bounds[cell] > bounds[likeliest] ? cell : likeliest;
    }
    Extreme best = search.apply(likeliest);
    for (int cell = 0; cell < cells; cell++) {
      if (bounds[cell] > sign * best.value + 1e-13 * Math.abs(best.value)) {
        best = best.or(search.apply(cell), sign);
      }
    }
    return best;
  }

  /** The one with the greater sign·value. */
  public Extreme or(Extreme other, int sign) {
    return sign * other.value > sign * value ? other : this;
  }

  /**
   * The peak of a polynomial on the unit square: the best point of a lattice, and then ever shorter
   * moves uphill.
   *
   * @param across the lattice's intervals along s
   * @param up those along t; 0 if the function does not depend on t
   */
  public static Peak climb(DoubleBinaryOperator function, int across, int up) {
    Peak best = new Peak(0, 0, Double.NEGATIVE_INFINITY);
    for (int j = 0; j <= up; j++) {
      for (int i = 0; i <= across; i++) {
        best = higher(best, function, (double) i / across, (double) j / Math.max(1, up));
      }
    }
    double reach = 0.5 / across;
    for (int moves = 0; reach > 1e-7 && moves < 200; moves++) {
      Peak from = best;
      for (int direction = -1; direction <= 1; direction += 2) {
        best = higher(best, function, from.s + direction * reach, from.t);
        best = up == 0 ? best : higher(best, function, from.s, from.t + direction * reach);
      }
      reach /= best == from ? 3 : 1;
    }
    return best;
  }

  private static Peak higher(Peak known, DoubleBinaryOperator function, double s, double t) {
    double value = s < 0 || s > 1 || t < 0 || t > 1 ? Double.NaN : function.applyAsDouble(s, t);
    return value > known.value ? new Peak(s, t, value) : known;
  }
}
