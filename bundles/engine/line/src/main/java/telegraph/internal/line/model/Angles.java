package telegraph.internal.line.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import telegraph.api.Ordinates;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;

/** A set of ordinates, with the means over it that the equations need. */
final class Angles {
  private final Ordinates set;
  private final double meanSquare;
  private final double halfSpeed;
  private volatile double @Nullable [] farWeights;

  Angles(Ordinates set) {
    this.set = set;
    meanSquare = set.moment(2);
    halfSpeed = set.moment(1) / 2;
  }

  Ordinates set() {
    return set;
  }

  int size() {
    return set.size();
  }

  double v(int k) {
    return set.velocity(k);
  }

  /** ⟨v²⟩. */
  double meanSquare() {
    return meanSquare;
  }

  /** ⟨v⁺⟩ = ⟨|v|⟩/2. */
  double halfSpeed() {
    return halfSpeed;
  }

  /** ⟨|v|·f⟩ over the ordinates that move towards one side. */
  Field flux(List<Field> f, int side) {
    double[] weights = new double[size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = set.weight(k) * Math.max(0, side * v(k));
    }
    return Field.sum(weights, f);
  }

  /** b at each ordinate's speed. */
  List<Field> inflow(WallTerms wall, Data data) {
    List<Field> inflow = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      inflow.add(wall.inflow(Math.abs(v(k)), data));
    }
    return inflow;
  }

  /** b∞, the density far inside a purely scattering half-space that has the wall's inflow. */
  Field farDensity(WallTerms wall, Data data) {
    List<Field> inflow = inflow(wall, data);
    boolean isotropic =
        wall.inflows().apply(v(size() - 1)).equals(wall.inflows().apply(v(size() / 2)));
    return isotropic
        ? inflow.get(0)
        : Field.sum(farWeights(), inflow.subList(size() / 2, size())).kept();
  }

  /**
   * The half-space's solutions are b∞ + Σ cⱼ/(rⱼ − v), with one root rⱼ between each two positive
   * ordinates. The weights Π(vₖ − rⱼ)/Π(vₖ − vₗ) of a divided difference cancel every term but the
   * first. Taken in pairs of neighbours, their factors are positive and near 1.
   */
  private double[] farWeights() {
    double[] weights = farWeights;
    if (weights == null) {
      int half = size() / 2;
      weights = Vectors.filled(half, 1);
      for (int j = half; j + 1 < size(); j++) {
        double root = rootAbove(j);
        for (int k = half; k < size(); k++) {
          weights[k - half] *= (v(k) - root) / (v(k) - v(j < k ? j : j + 1));
        }
      }
      weights = Vectors.scaled(1 / Vectors.dot(weights, Vectors.filled(half, 1)), weights);
      farWeights = weights;
    }
    return weights;
  }

  /** Of Σ wₖvₖ²/(r² − vₖ²), which falls from +∞ to −∞ between two ordinates. */
  private double rootAbove(int j) {
    double low = v(j);
    double high = v(j + 1);
    for (double r = (low + high) / 2; r > low && r < high; r = (low + high) / 2) {
      double sum = 0;
      for (int k = size() / 2; k < size(); k++) {
        sum += set.weight(k) * v(k) * v(k) / ((r - v(k)) * (r + v(k)));
      }
      low = sum > 0 ? r : low;
      high = sum > 0 ? high : r;
    }
    return (low + high) / 2;
  }
}
