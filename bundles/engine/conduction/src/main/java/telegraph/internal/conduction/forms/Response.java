package telegraph.internal.conduction.forms;

import java.util.List;
import telegraph.internal.linalg.Vectors;

/**
 * A temperature with the differences that drive its flows. They are kept beside it, and corrected
 * with it, since in a metal they lie below its last digit.
 *
 * @param current −k·G_d·u for each axis, with the data of the held walls
 * @param jumps [ũ] at the points of the interfaces, and ũ less the wall's temperature at those of
 *     the walls
 */
public record Response(double[] u, List<double[]> current, double[] jumps) {
  /** this += other. */
  public void add(Response other) {
    Vectors.addTo(u, 1, other.u);
    Vectors.addTo(jumps, 1, other.jumps);
    for (int d = 0; d < current.size(); d++) {
      Vectors.addTo(current.get(d), 1, other.current.get(d));
    }
  }
}
