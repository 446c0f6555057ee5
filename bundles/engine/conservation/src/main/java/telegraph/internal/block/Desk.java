package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.internal.lanes.Workspace;
import telegraph.internal.tile.TileCompiler;
import telegraph.internal.tile.TileKernel;
import telegraph.internal.tile.TileKernels;
import telegraph.internal.tile.TileProgram;

/**
 * One thread's memory for the block that it works on. A tuple is one tile for each variable of the
 * law, and everything here is a row of tuples or of tiles, named by where it starts.
 */
public final class Desk {
  private static final int[] PLAIN = {0};
  private static final double[] ONE = {1};
  private static final int[] PROBE = new int[32];
  private static final double[] NOTHING = new double[PROBE.length];

  /** The length of a tuple. */
  public final int tuple;

  /** The most that a block has. */
  public record Sizes(int variables, int modes, int shownModes, int points, int rimPoints) {}

  /**
   * From what is kept for one inner point to the next. Its tiles are odd in count, to spread over
   * the cache.
   */
  public final int record;

  /** Rows of tuples, one for each mode. */
  public final int unknowns, entropyVariables, rate, scaled, moments, viscous;

  /** A record for each inner point. */
  public final int points;

  /** The constant state, and then that at each point of the rim. */
  public final int traces;

  /** A tuple for each point of the rim. */
  public final int outside, fluxes;

  /** Single tuples, but for the slopes, which are two. */
  public final int value, slopes, hidden, mean;

  /** Rows of a few tiles. */
  public final int bounds, sums, factor, theta;

  /** A tile for each inner point, and for each point of the rim its weight and its normal. */
  public final int weights, rim;

  final int weighted;
  private final int scratch;
  private final int constants;
  private final List<Double> constantValues;
  private final Workspace workspace;
  private final double[] m;
  private final int[] bases = new int[16];
  private int size;
  private int origin = -1;
  private TileKernel kernel = TileKernels.CHOICE.plain();
  private double @Nullable [] loadedWeights;

  public Desk(Sizes most, TileCompiler programs) {
    tuple = most.variables * LANES;
    record = (4 * most.variables | 1) * LANES;
    constantValues = programs.constants();
    scratch = take(programs.scratchTiles() * LANES);
    constants = take(constantValues.size() * LANES);
    value = take(tuple);
    slopes = take(2 * tuple);
    hidden = take(tuple);
    mean = take(tuple);
    bounds = take(2 * tuple);
    sums = take(4 * LANES);
    factor = take(LANES);
    theta = take(LANES);

    unknowns = take(most.modes * tuple);
    entropyVariables = take(most.modes * tuple);
    rate = take(most.modes * tuple);

    scaled = take(most.shownModes * tuple);
    moments = take(most.shownModes * tuple);
    viscous = take(most.shownModes * tuple);
    traces = take((1 + most.rimPoints) * tuple);
    outside = take(most.rimPoints * tuple);
    fluxes = take(most.rimPoints * tuple);
    weights = take(most.points * LANES);
    rim = take(3 * most.rimPoints * LANES);
    weighted = take(Math.max(most.points, most.rimPoints) * LANES);
    points = take(Math.multiplyExact(most.points, record));
    workspace = new Workspace(size);
    m = workspace.array();
  }

  private int take(int length) {
    size += length;
    return size - length;
  }

  /** Makes ready for a block with these weights. What the desk held is lost. */
  public void open(TileKernel chosen, double[] innerWeights, double[] rimGeometry) {
    kernel = chosen;
    int aligned =
        workspace.shift(
            at -> chosen.sum(m, at, LANES, true, at, PROBE, NOTHING), 100. * rimGeometry.length);
    if (aligned != origin) {
      origin = aligned;
      loadedWeights = null;

      for (int k = 0; k < constantValues.size(); k++) {
        fill(constants + k * LANES, LANES, constantValues.get(k));
      }
    }
    if (loadedWeights != innerWeights) {
      loadedWeights = innerWeights;
      load(weights, innerWeights);
      load(rim, rimGeometry);
    }
  }

  public void run(TileProgram program, int... arguments) {
    bases[0] = origin + scratch;
    bases[1] = origin + constants;
    for (int k = 0; k < arguments.length; k++) {
      bases[2 + k] = origin + arguments[k];
    }
    kernel.run(program, m, bases);
  }

  /** For a whole tuple. */
  void sum(int to, boolean adding, int from, int[] offsets, double[] factors) {
    kernel.sum(m, origin + to, tuple, adding, origin + from, offsets, factors);
  }

  void sum(
      int to, boolean adding, int from, int stride, double[] table, int at, int pitch, int terms) {
    kernel.sum(m, origin + to, adding, origin + from, stride, table, at, pitch, terms);
  }

  /** Multiplies each of so many numbers by the entry of a tile in its lane. */
  public void multiply(int to, int from, int length, int tile) {
    for (int k = 0; k < length; k += LANES) {
      kernel.multiply(m, origin + to + k, origin + from + k, origin + tile);
    }
  }

  public void add(int to, int from, int length) {
    kernel.sum(m, origin + to, length, true, origin + from, PLAIN, ONE);
  }

  public double get(int at) {
    return m[origin + at];
  }

  public void set(int at, double number) {
    m[origin + at] = number;
  }

  public void fill(int at, int length, double number) {
    Arrays.fill(m, origin + at, origin + at + length, number);
  }

  public void copy(int to, int from, int length) {
    System.arraycopy(m, origin + from, m, origin + to, length);
  }

  public void load(int to, double[] array) {
    load(to, array, 0, array.length);
  }

  public void load(int to, double[] array, int from, int length) {
    System.arraycopy(array, from, m, origin + to, length);
  }

  /** Fills the whole array. */
  public void store(int from, double[] array) {
    System.arraycopy(m, origin + from, array, 0, array.length);
  }
}
