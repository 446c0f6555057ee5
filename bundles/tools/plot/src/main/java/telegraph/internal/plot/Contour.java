package telegraph.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.axis.NumberTickUnit;

/**
 * The lines on which a map has one round value, found by marching squares between the centres of
 * its pixels.
 *
 * @param name the value as a tick would show it
 * @param strokes each as x₁, y₁, x₂, y₂, …; the longest comes first
 */
public record Contour(double level, String name, List<double[]> strokes) {
  /** A smaller range, relative to the values, is round-off. */
  private static final double FLAT = 1e-9;

  /**
   * From 6 to 16 at equal steps, rising; none if the map is constant. The arguments are those of a
   * {@link PlaneMap}.
   */
  public static List<Contour> of(double[][] pixels, double[] box) {
    Range range = Range.of(pixels);
    double span = range.most() - range.least();
    if (!(span > 1e-89 && span > FLAT * Math.max(range.most(), -range.least()))) {
      return List.of();
    }
    NumberTickUnit unit = (NumberTickUnit) RoundTicks.of(span / 2).getCeilingTickUnit(0);
    List<Contour> contours = new ArrayList<>();
    // A level that an extreme only touches would trace the noise on a plateau.
    double margin = 1e-3 * span;
    for (double k = Math.ceil((range.least() + margin) / unit.getSize());
        k * unit.getSize() < range.most() - margin;
        k++) {
      double level = k * unit.getSize();
      contours.add(
          new Contour(
              level,
              unit.valueToString(level),
              Strokes.joined(segments(pixels, box, level), box).stream()
                  .sorted(Comparator.comparingInt(stroke -> -stroke.length))
                  .toList()));
    }
    return contours;
  }

  /** Each has the greater values on its left, so that they join head to tail. */
  private static List<double[]> segments(double[][] pixels, double[] box, double level) {
    double dx = (box[1] - box[0]) / pixels[0].length;
    double dy = (box[3] - box[2]) / pixels.length;
    int[] right = {0, 1, 1, 0, 0};
    int[] up = {0, 0, 1, 1, 0};
    double[] above = new double[right.length];
    List<double[]> segments = new ArrayList<>();
    for (int j = 0; j + 1 < pixels.length; j++) {
      for (int i = 0; i + 1 < pixels[j].length; i++) {
        for (int corner = 0; corner < above.length; corner++) {
          above[corner] = pixels[j + up[corner]][i + right[corner]] - level;
        }
        for (int from = 0;
            from < 4 && !Double.isNaN(above[0] + above[1] + above[2] + above[3]);
            from++) {
          if (above[from] > 0 && above[from + 1] <= 0) {
            int to = from;
            while (above[to + 1] <= 0) {
              to = (to + 1) % 4;
            }
            double[] segment = new double[4];
            for (int end = 0; end < 2; end++) {
              int side = end == 0 ? from : to;
              double share = above[side] / (above[side] - above[side + 1]);
              segment[2 * end] =
                  box[0] + dx * (i + 0.5 + right[side] + share * (right[side + 1] - right[side]));
              segment[2 * end + 1] =
                  box[2] + dy * (j + 0.5 + up[side] + share * (up[side + 1] - up[side]));
            }
            segments.add(segment);
          }
        }
      }
    }
    return segments;
  }
}
