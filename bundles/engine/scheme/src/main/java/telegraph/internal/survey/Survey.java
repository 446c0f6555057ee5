package telegraph.internal.survey;

import java.util.List;
import telegraph.internal.scheme.Doubt;

/**
 * All that a state shows of its own accuracy.
 *
 * @param readings every one, in an order that depends on the problem alone
 * @param opacity absorption can have lowered ρ anywhere by at most e to this power
 * @param hasFronts whether there may be places that nothing at all has reached
 * @param doubts those that only its dimension knows of
 */
public record Survey(
    List<Reading> readings, Cells cells, double opacity, boolean hasFronts, List<Doubt> doubts) {
  /** Numbers lose their digits a little below this. */
  private static final double UNDERFLOW = 1e-280;

  /** A density that is this much lower than absorption can explain lies ahead of a front. */
  private static final double AHEAD = 1e-10;

  /** The same for a probe, where diffusion has left no front but a long tail. */
  private static final double FAR_AHEAD = 1e-40;

  /** The largest density of a cell. */
  public double peak() {
    double peak = 0;
    for (int cell = 0; cell < cells.count(); cell++) {
      peak = Math.max(peak, cells.density(cell));
    }
    return peak;
  }

  /**
   * For each reading, whether anything has arrived where it is read. If not, it stands for zero.
   */
  public boolean[] reached() {
    double least = peak() * Math.exp(-opacity);
    boolean[] reached = new boolean[readings.size()];
    for (int k = 0; k < reached.length; k++) {
      Reading.Site site = readings.get(k).site();
      double share = site.isProbe() && !hasFronts ? FAR_AHEAD : AHEAD;
      reached[k] = site.density() > Math.max(UNDERFLOW, share * least);
    }
    return reached;
  }
}
