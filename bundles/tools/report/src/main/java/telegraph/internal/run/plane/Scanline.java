package telegraph.internal.run.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.geometry.Frame;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.space.PolynomialBasis;
import telegraph.internal.plane.state.PlaneSnapshot;

/**
 * Evaluates the polynomials of a space along a row of pixels. Within a piece they are polynomials
 * in x, so the basis is needed at p + 1 points only, and the pixels between them are interpolated.
 */
final class Scanline {
  /**
   * @param nodes the basis at each of them
   * @param weights for each node, its share in each pixel of the run
   */
  private record Stretch(int piece, int first, double[][] nodes, double[][] weights) {}

  private final int columns;
  private final List<Stretch> stretches = new ArrayList<>();

  /**
   * @param weights those that are known, by the length of the run
   */
  private Scanline(PlaneSpace space, Pixels pixels, int j, Map<Integer, double[][]> weights) {
    columns = pixels.columns();
    for (Pixels.Run run : pixels.runs(j)) {
      Frame frame = space.mesh().frame(run.piece());
      PolynomialBasis basis = space.basis(run.piece());
      int count = Math.min(run.length(), space.degree() + 1);
      double[][] nodes = new double[count][];
      for (int k = 0; k < count; k++) {
        nodes[k] =
            basis.at(
                frame.across(pixels.x(run.first() + node(k, count, run.length()))),
                frame.up(pixels.y(j)));
      }
      stretches.add(
          new Stretch(
              run.piece(),
              run.first(),
              nodes,
              weights.computeIfAbsent(run.length(), length -> lagrange(count, length))));
    }
  }

  /** From the bottom, each made when it is needed. */
  static Stream<Scanline> of(PlaneSpace space, Pixels pixels) {
    Map<Integer, double[][]> weights = new HashMap<>();
    return IntStream.range(0, pixels.rows()).mapToObj(j -> new Scanline(space, pixels, j, weights));
  }

  /** A component of a snapshot, row by row from the bottom; NaN in a solid. */
  static double[][] map(PlaneSnapshot snapshot, int component, Pixels pixels) {
    return map(of(snapshot.space(), pixels), snapshot.components().get(component));
  }

  static double[][] map(Stream<Scanline> lines, double[] modes) {
    return lines.map(line -> line.values(modes)).toArray(double[][]::new);
  }

  private double[] values(double[] modes) {
    double[] row = new double[columns];
    int end = 0;
    for (Stretch stretch : stretches) {
      Arrays.fill(row, end, stretch.first, Double.NaN);
      for (int k = 0; k < stretch.nodes.length; k++) {
        double[] basis = stretch.nodes[k];
        double value = 0;
        for (int mode = 0; mode < basis.length; mode++) {
          value += basis[mode] * modes[stretch.piece * basis.length + mode];
        }
        double[] weights = stretch.weights[k];
        for (int i = 0; i < weights.length; i++) {
          row[stretch.first + i] += weights[i] * value;
        }
      }
      end = stretch.first + stretch.weights[0].length;
    }
    Arrays.fill(row, end, columns, Double.NaN);
    return row;
  }

  /** In pixels from the first of a run; they are evenly spread. */
  private static double node(int k, int count, int length) {
    return k == 0 ? 0 : k * (length - 1.0) / (count - 1);
  }

  private static double[][] lagrange(int count, int length) {
    double[][] weights = new double[count][length];
    for (int k = 0; k < count; k++) {
      Arrays.fill(weights[k], 1);
      for (int other = 0; other < count; other++) {
        double zero = node(other, count, length);
        for (int i = 0; other != k && i < length; i++) {
          weights[k][i] *= (i - zero) / (node(k, count, length) - zero);
        }
      }
    }
    return weights;
  }
}
