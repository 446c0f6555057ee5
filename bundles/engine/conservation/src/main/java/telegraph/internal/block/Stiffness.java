package telegraph.internal.block;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.plane.operator.BlockMatrix;
import telegraph.internal.plane.space.PlaneSpace;

/**
 * By how much the cut pieces shorten the step. A stabilization leaves that at 1, unless a gap is so
 * thin that its pieces have nothing thicker to lean on.
 *
 * <p>The measure is the largest eigenvalue of the form Σ ∮[φ̃]² + 2·Σ ∮φ̃², over the faces and the
 * walls, by which an upwind flux damps. It is set against that of whole cells.
 *
 * @param piece where the eigenvector is largest
 */
public record Stiffness(double slowness, int piece) {
  private static final int ITERATIONS = 40;

  /** The automatic step has this much to spare. */
  private static final double RESERVE = 1.1;

  /**
   * @param sites for each irregular piece, those of the terms that it shows
   * @param gather from the pieces to the sites
   */
  static Stiffness of(
      PlaneSpace space,
      Rims rims,
      Map<Integer, Sampled> sampled,
      IntFunction<int[]> sites,
      BlockMatrix gather) {
    if (sampled.isEmpty()) {
      return new Stiffness(1, 0);
    }
    BlockMatrix scatter = gather.transposed();
    double[] x = Vectors.noise(space.pieces().size());
    double eigenvalue = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] image = scatter.apply(damped(gather.apply(x), space.modes(), rims, sampled, sites));
      double norm = Math.sqrt(Vectors.dot(image, image));
      eigenvalue = norm / Math.sqrt(Vectors.dot(x, x));
      x = Vectors.scaled(1 / Math.max(norm, Double.MIN_NORMAL), image);
    }
    int largest = 0;
    for (int k = 0; k < x.length; k++) {
      largest = Math.abs(x[k]) > Math.abs(x[largest]) ? k : largest;
    }

    return new Stiffness(
        eigenvalue > RESERVE * ofWholeCells(space)
            ? eigenvalue / (RESERVE * ofWholeCells(space))
            : 1,
        largest / space.modes());
  }

  /** The form's matrix, times the modes of all sites. */
  private static double[] damped(
      double[] shown,
      int modes,
      Rims rims,
      Map<Integer, Sampled> sampled,
      IntFunction<int[]> sites) {
    Map<Integer, double[]> traces = new HashMap<>();
    sampled.forEach(
        (piece, own) -> {
          double[] local =
              Arrays.stream(sites.apply(piece))
                  .flatMap(site -> IntStream.range(site * modes, (site + 1) * modes))
                  .mapToDouble(k -> shown[k])
                  .toArray();
          traces.put(
              piece,
              Stream.of(own.onRim()).mapToDouble(values -> Vectors.dot(values, local)).toArray());
        });
    double[] image = new double[shown.length];
    traces.forEach(
        (piece, trace) -> {
          double[][] values = Objects.requireNonNull(sampled.get(piece)).onRim();
          double[] local = new double[values[0].length];
          for (Rims.Seam seam : rims.of(piece)) {
            double[] beyond = traces.get(seam.other());
            int first = beyond == null ? 0 : rims.firstBeyond(piece, seam);
            for (int k = 0, q = seam.first(); k < seam.rule().size(); k++, q++) {
              double outer = seam.other() < 0 ? -trace[q] : beyond == null ? 0 : beyond[first + k];
              Vectors.addTo(local, seam.rule().weight()[k] * (trace[q] - outer), values[q]);
            }
          }
          int[] own = sites.apply(piece);
          for (int k = 0; k < local.length; k++) {
            image[own[k / modes] * modes + k % modes] += local[k];
          }
        });
    return image;
  }

  /** That of a whole cell between walls, which on a line is 2·(p + 1)(p + 2)/Δx. */
  private static double ofWholeCells(PlaneSpace space) {
    int p = space.degree();
    double across = space.mesh().dimension() == 1 ? 0 : 1 / space.grid().dy();
    int[][] degrees =
        IntStream.rangeClosed(0, p)
            .boxed()
            .flatMap(
                a ->
                    IntStream.rangeClosed(0, across == 0 ? 0 : p - a)
                        .mapToObj(b -> new int[] {a, b}))
            .toArray(int[][]::new);
    double[] x = Vectors.filled(degrees.length, 1);
    double eigenvalue = 0;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] image = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < x.length; j++) {
          image[i] +=
              (overEnds(degrees[i], degrees[j], 0) / space.grid().dx()
                      + overEnds(degrees[i], degrees[j], 1) * across)
                  * x[j];
        }
      }
      eigenvalue = Vectors.maxAbs(image);
      x = Vectors.scaled(1 / eigenvalue, image);
    }
    return 2 * eigenvalue;
  }

  /**
   * The product of two Legendre modes, integrated over the two sides across an axis of the unit
   * square.
   */
  private static double overEnds(int[] one, int[] other, int axis) {
    return one[1 - axis] == other[1 - axis] && (one[axis] + other[axis]) % 2 == 0
        ? 2 * Math.sqrt((2 * one[axis] + 1) * (2 * other[axis] + 1))
        : 0;
  }
}
