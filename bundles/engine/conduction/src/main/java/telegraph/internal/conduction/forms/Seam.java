package telegraph.internal.conduction.forms;

import java.util.List;
import telegraph.internal.geometry.Face;
import telegraph.internal.geometry.FaceRule;

/**
 * A face with its quadrature points: a wall, or the boundary between two pieces.
 *
 * @param weights for the surface of the body
 * @param jump ũ on a wall, and else ũ less that of the other side
 * @param penalty at each point, what the jump is multiplied by to give a flow: k/h, a film's h, or
 *     0
 * @param first where its points start among those of all walls and interfaces; −1 within a material
 * @param isHeld whether it is a wall whose temperature is given
 */
public record Seam(
    Face face,
    FaceRule rule,
    double[] weights,
    Sampled jump,
    double[] penalty,
    int first,
    boolean isHeld) {
  public int size() {
    return weights.length;
  }

  public double x(int point) {
    return face.frame().x(rule.x()[point]);
  }

  public double y(int point) {
    return face.frame().y(rule.y()[point]);
  }

  /** The jump of n·j̃, for a current with the coefficients of all sites. */
  public double normal(int point, List<double[]> current) {
    double across = rule.nx()[point] == 0 ? 0 : rule.nx()[point] * jump.at(point, current.get(0));
    return rule.ny()[point] == 0
        ? across
        : across + rule.ny()[point] * jump.at(point, current.get(1));
  }
}
