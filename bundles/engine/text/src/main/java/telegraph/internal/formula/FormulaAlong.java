package telegraph.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A formula in (x, t) at fixed places x. Terms free of t are computed once, and terms free of x
 * once for each t. The others run over tiles that stay in the cache.
 */
final class FormulaAlong {
  private static final int X = 1;
  private static final int T = 2;
  private static final int TILE = 512;

  private final List<Term> terms;
  private final int size;

  /** The terms in both x and t, or the whole formula if it has none, and their operands. */
  private final int[] timed;

  /** For each term in x alone among {@link #timed}, its values tile by tile. */
  private final double[][][] fixed;

  FormulaAlong(List<Term> terms, double[] x) {
    this.terms = terms;
    size = x.length;
    boolean[] needed = new boolean[terms.size()];
    needed[terms.size() - 1] = true;
    List<Integer> order = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.Call call && call.variables() == (X | T)) {
        needed[call.a()] = true;
        needed[call.b()] = true;
        needed[call.c()] = true;
      }
    }
    fixed = new double[terms.size()][0][];
    for (int k = 0; k < needed.length; k++) {
      if (needed[k]) {
        order.add(k);
        fixed[k] = new double[terms.get(k).variables() == X ? (size + TILE - 1) / TILE : 0][];
      }
    }
    timed = order.stream().mapToInt(Integer::intValue).toArray();
    computeFixed(x);
  }

  /** A new array, which may hold values that are not finite. */
  double[] at(double t) {
    double[] scalars = Term.values(terms, Double.NaN, t);
    double[][] tiles = new double[terms.size()][];
    for (int k : timed) {
      if (terms.get(k).variables() != X) {
        tiles[k] = filled(scalars[k]);
      }
    }
    double[] result = new double[size];
    for (int start = 0; start < size; start += TILE) {
      int count = Math.min(TILE, size - start);
      for (int k : timed) {
        if (terms.get(k).variables() == X) {
          tiles[k] = fixed[k][start / TILE];
        } else if (terms.get(k) instanceof Term.Call call && call.variables() == (X | T)) {
          apply(call, tiles, k, count);
        }
      }
      System.arraycopy(tiles[tiles.length - 1], 0, result, start, count);
    }
    return result;
  }

  private void computeFixed(double[] x) {
    double[] scalars = Term.values(terms, Double.NaN, Double.NaN);
    double[][] tiles = new double[terms.size()][];
    Arrays.setAll(tiles, k -> filled(scalars[k]));
    for (int start = 0; start < size; start += TILE) {
      int count = Math.min(TILE, size - start);
      for (int k = 0; k < tiles.length; k++) {
        if (terms.get(k).variables() != X) {
          continue;
        }
        if (terms.get(k) instanceof Term.Call call) {
          apply(call, tiles, k, count);
        } else {
          System.arraycopy(x, start, tiles[k], 0, count);
        }
        if (fixed[k].length > 0) {
          fixed[k][start / TILE] = tiles[k].clone();
        }
      }
    }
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
