package telegraph.internal.block;

import static telegraph.internal.tile.TileKernel.LANES;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of some polynomials, the modes, at the points of a rule on each piece of a block. */
public sealed interface Table {
  /** Writes the tuple at one point of the polynomial with these modes. */
  void evaluate(Desk desk, int point, int modes, int to);

  /**
   * Writes or adds ∫ f·φ to the tuple of each mode φ, where f has a tuple at every {@code stride}
   * from {@code from}.
   */
  void integrate(Desk desk, int from, int stride, int to, boolean adding);

  /** The same table in every lane, as whole cells have it. It skips its zeros. */
  final class Shared implements Table {
    private record Terms(int[] indices, double[] factors) {
      static Terms of(int count, IntToDoubleFunction entry) {
        double noise =
            1e-14 * IntStream.range(0, count).mapToDouble(entry).map(Math::abs).max().orElse(0);
        int[] indices =
            IntStream.range(0, count)
                .filter(k -> Math.abs(entry.applyAsDouble(k)) > noise)
                .toArray();
        return new Terms(indices, Arrays.stream(indices).mapToDouble(entry).toArray());
      }

      Terms spaced(int stride) {
        return new Terms(Arrays.stream(indices).map(k -> k * stride).toArray(), factors);
      }
    }

    private record Spaced(int stride, Terms[] ofModes) {}

    private final Terms[] ofPoints;
    private final Terms[] ofModes;
    private @Nullable Spaced latest;

    /**
     * @param values for each point, that of each mode
     */
    Shared(double[][] values, double[] weights, int tuple) {
      ofPoints =
          Stream.of(values)
              .map(row -> Terms.of(row.length, k -> row[k]).spaced(tuple))
              .toArray(Terms[]::new);
      ofModes =
          IntStream.range(0, values[0].length)
              .mapToObj(k -> Terms.of(values.length, q -> weights[q] * values[q][k]))
              .toArray(Terms[]::new);
    }

    @Override
    public void evaluate(Desk desk, int point, int modes, int to) {
      desk.sum(to, false, modes, ofPoints[point].indices, ofPoints[point].factors);
    }

    @Override
    public void integrate(Desk desk, int from, int stride, int to, boolean adding) {
      Spaced spaced = latest; // immutable, so a race only makes it twice
      if (spaced == null || spaced.stride != stride) {
        spaced =
            new Spaced(
                stride,
                Stream.of(ofModes).map(terms -> terms.spaced(stride)).toArray(Terms[]::new));
        latest = spaced;
      }
      for (int k = 0; k < ofModes.length; k++) {
        if (!adding || ofModes[k].indices.length > 0) {
          desk.sum(
              to + k * desk.tuple, adding, from, spaced.ofModes[k].indices, ofModes[k].factors);
        }
      }
    }
  }

  /**
   * A table for each lane, filled up with zeros to the most points and modes of any.
   *
   * @param values point by point, a tile for each mode
   * @param onRim which of the desk's weights are its own
   */
  record OfLanes(double[] values, int points, int count, boolean onRim) implements Table {
    @Override
    public void evaluate(Desk desk, int point, int modes, int to) {
      for (int c = 0; c < desk.tuple; c += LANES) {
        desk.sum(to + c, false, modes + c, desk.tuple, values, point * count * LANES, LANES, count);
      }
    }

    @Override
    public void integrate(Desk desk, int from, int stride, int to, boolean adding) {
      for (int c = 0; c < desk.tuple; c += LANES) {
        for (int q = 0; q < points; q++) {
          desk.multiply(
              desk.weighted + q * LANES,
              from + q * stride + c,
              LANES,
              onRim ? desk.rim + 3 * q * LANES : desk.weights + q * LANES);
        }
        for (int k = 0, at = to + c; k < count; k++, at += desk.tuple) {
          desk.sum(at, adding, desk.weighted, LANES, values, k * LANES, count * LANES, points);
        }
      }
    }
  }
}
