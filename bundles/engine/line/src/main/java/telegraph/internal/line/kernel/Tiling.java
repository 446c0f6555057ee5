package telegraph.internal.line.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.band.BlockRow;
import telegraph.internal.lanes.Sums;
import telegraph.internal.program.Program;

/**
 * Cuts the mesh into tiles that overlap by as much as a program reaches there. All stages of a step
 * can then run on one tile while it is in the cache. The tiles depend on nothing but the program.
 */
final class Tiling {

  /** Past this, further materials go into coefficient lanes and share their sums. */
  private static final int MOST_SUMS = 64;

  /**
   * The cells from {@code start - before} are computed, in whole chunks, and {@code count} of them
   * from {@code start} come out right.
   */
  record Tile(
      int start,
      int count,
      int before,
      ActiveRegisters active,
      Sums[] sums,
      double[][] coefficients) {
    int width() {
      return sums.length * Chunk.CELLS;
    }
  }

  private record Surroundings(int before, int after, ActiveRegisters active) {}

  private final Program program;
  private final int reach;
  private final int width;
  private final RegisterLayout layout;
  private final Map<List<Integer>, Surroundings> surroundings = new HashMap<>();
  private final Map<Set<BandMatrix>, ActiveRegisters> actives = new HashMap<>();
  private final Map<List<Object>, Sums> sums = new HashMap<>();
  private final List<Tile> tiles = new ArrayList<>();

  Tiling(Program program, Runnable checkpoint) {
    this.program = program;
    reach = program.reach();
    // Two fields stay in the first cache on two chunks. More do not, and stream better in longer
    // lanes.
    width = Chunk.CELLS * Math.max(program.fields() <= 2 ? 2 : 3, chunks(3 * reach));
    layout = new RegisterLayout(program, width);
    for (int start = 0; start < program.cells(); start += tiles.get(tiles.size() - 1).count()) {
      checkpoint.run();
      tiles.add(tileAt(start));
    }
  }

  List<Tile> tiles() {
    return tiles;
  }

  RegisterLayout layout() {
    return layout;
  }

  /** The most coefficients that a chunk has. */
  int mostCoefficients() {
    int most = 0;
    for (Tile tile : tiles) {
      for (double[] lanes : tile.coefficients()) {
        most = Math.max(most, lanes.length);
      }
    }
    return most;
  }

  int width() {
    return width;
  }

  /** The multiply-adds of one run of the program. */
  double work() {
    double terms = 0;
    for (Tile tile : tiles) {
      for (Sums chunk : tile.sums()) {
        terms += chunk.inputs().length;
      }
    }
    return terms * Chunk.CELLS;
  }

  private Tile tileAt(int start) {
    Surroundings around = surroundings(start - reach, start + width);
    int count = Math.min(program.cells() - start, width - around.before() - around.after());
    Sums[] own = new Sums[chunks(around.before() + count + around.after())];
    double[][] coefficients = new double[own.length][];
    for (int k = 0; k < own.length; k++) {
      Chunk chunk =
          new Chunk(
              BandOperators.of(program),
              start - around.before() + k * Chunk.CELLS,
              sums.size() > MOST_SUMS);
      own[k] =
          sums.computeIfAbsent(
              List.of(around.active(), chunk.signature()),
              key -> chunk.sums(program, layout, around.active()));
      coefficients[k] = chunk.coefficients();
    }
    return new Tile(start, count, around.before(), around.active(), own, coefficients);
  }

  private Surroundings surroundings(int from, int to) {
    Map<BandMatrix, Integer> leftward = new IdentityHashMap<>();
    Map<BandMatrix, Integer> rightward = new IdentityHashMap<>();
    Set<BandMatrix> vanishing = new HashSet<>();
    List<Integer> key = new ArrayList<>();
    for (BandMatrix operator : BandOperators.of(program)) {
      int left = 0;
      int right = 0;
      boolean zero = true;
      for (int cell = from; cell < to; cell += operator.sameFor(cell)) {
        BlockRow row = operator.row(cell).trimmed();
        left = Math.max(left, -row.first());
        right = Math.max(right, row.last());
        zero &= row.blocks() == 0;
      }
      leftward.put(operator, left);
      rightward.put(operator, right);
      if (zero) {
        vanishing.add(operator);
      }
      key.addAll(List.of(zero ? -1 : left, right));
    }
    return surroundings.computeIfAbsent(
        key,
        unseen ->
            new Surroundings(
                program.longestChain(leftward),
                program.longestChain(rightward),
                actives.computeIfAbsent(
                    vanishing, same -> new ActiveRegisters(program, vanishing))));
  }

  private static int chunks(int cells) {
    return (cells + Chunk.CELLS - 1) / Chunk.CELLS;
  }
}
