package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A formula at fixed places, for any t. Terms free of t are computed once, and terms free of the
 * place once for each t. The others run over tiles that stay in the cache.
 */
final class FormulaAlong {
  private static final int TILE = 512;

  private final List<Term> terms;
  private final int size;
  private final int variables;

  /** The bit of t among the variables of a term. */
  private final int time;

  /** The terms in both place and t, or the whole formula if it has none, and their operands. */
  private final int[] timed;

  /** For each term in the place alone among {@link #timed}, its values tile by tile. */
  private final double[][][] fixed;

  /** Takes a column of {@code size} values for each variable; that of t is not read. */
  FormulaAlong(List<Term> terms, double[][] columns, int size, int indexOfTime) {
    this.terms = terms;
    this.size = size;
    variables = columns.length;
    time = indexOfTime < 0 ? 0 : 1 << indexOfTime;
    boolean[] needed = new boolean[terms.size()];
    needed[terms.size() - 1] = true;
    List<Integer> order = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.Call call && isMixed(call)) {
        needed[call.a()] = true;
        needed[call.b()] = true;
        needed[call.c()] = true;
      }
    }
    fixed = new double[terms.size()][0][];
    for (int k = 0; k < needed.length; k++) {
      if (needed[k]) {
        order.add(k);
        fixed[k] = new double[isFixed(k) ? (size + TILE - 1) / TILE : 0][];
      }
    }
    timed = order.stream().mapToInt(Integer::intValue).toArray();
    computeFixed(columns);
  }

  /** A new array, which may hold values that are not finite. */
  double[] at(double t) {
    double[] scalars = scalars(t);
    double[][] tiles = new double[terms.size()][];
    for (int k : timed) {
      if (!isFixed(k)) {
        tiles[k] = filled(scalars[k]);
      }
    }
    double[] result = new double[size];
    for (int start = 0; start < size; start += TILE) {
      int count = Math.min(TILE, size - start);
      for (int k : timed) {
        if (isFixed(k)) {
          tiles[k] = fixed[k][start / TILE];
        } else if (terms.get(k) instanceof Term.Call call && isMixed(call)) {
          apply(call, tiles, k, count);
        }
      }
      System.arraycopy(tiles[tiles.length - 1], 0, result, start, count);
    }
    return result;
  }

  private void computeFixed(double[][] columns) {
    double[] scalars = scalars(Double.NaN);
    double[][] tiles = new double[terms.size()][];
    Arrays.setAll(tiles, k -> filled(scalars[k]));
    for (int start = 0; start < size; start += TILE) {
      int count = Math.min(TILE, size - start);
      for (int k = 0; k < tiles.length; k++) {
        if (!isFixed(k)) {
          continue;
        }
        if (terms.get(k) instanceof Term.Call call) {
          apply(call, tiles, k, count);
        } else {
          System.arraycopy(
              columns[((Term.Variable) terms.get(k)).index()], start, tiles[k], 0, count);
        }
        if (fixed[k].length > 0) {
          fixed[k][start / TILE] = tiles[k].clone();
        }
      }
    }
  }

  private boolean isFixed(int k) {
    return terms.get(k).variables() != 0 && (terms.get(k).variables() & time) == 0;
  }

  private boolean isMixed(Term term) {
    return (term.variables() & time) != 0 && term.variables() != time;
  }

  /** Right for the terms that are free of the place. */
  private double[] scalars(double t) {
    double[] point = new double[variables];
    Arrays.fill(point, t);
    return Term.values(terms, point);
  }

  private double[] filled(double value) {
    double[] tile = new double[Math.min(TILE, size)];
    Arrays.fill(tile, value);
    return tile;
  }

  private static void apply(Term.Call call, double[][] tiles, int result, int count) {
    call.operation().apply(tiles[call.a()], tiles[call.b()], tiles[call.c()], tiles[result], count);
  }
}
