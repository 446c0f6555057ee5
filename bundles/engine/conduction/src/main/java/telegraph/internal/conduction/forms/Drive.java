package telegraph.internal.conduction.forms;

import telegraph.internal.linalg.Vectors;

/**
 * The data of one moment, or those of an adjoint problem.
 *
 * @param wall at each point of the walls, the held temperature or that beyond the film
 * @param flux at each such point, what is given into the body
 * @param load the form ∫ q·w
 */
public record Drive(double[] wall, double[] flux, double[] load) {
  /** this += factor·other. */
  public void add(double factor, Drive other) {
    Vectors.addTo(wall, factor, other.wall);
    Vectors.addTo(flux, factor, other.flux);
    Vectors.addTo(load, factor, other.load);
  }
}
