package telegraph.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Velocities vₖ in ascending order, and the weights of the mean ⟨f⟩ = Σ wₖ·fₖ over them. */
public final class Ordinates {
  /** The most velocities that a set may have. */
  public static final int MOST = 256;

  private static final double TOLERANCE = 1e-12;

  private final double[] velocities;
  private final double[] weights;

  private Ordinates(double[] velocities, double[] weights) {
    this.velocities = velocities;
    this.weights = weights;
  }

  /**
   * The velocities may come in any order. They must differ from zero and from each other, and come
   * in pairs ±v of equal weight. The weights must be positive and add up to 1.
   *
   * @throws IllegalArgumentException with the first rule that is broken
   */
  public static Ordinates of(double[] velocities, double[] weights) {
    int size = velocities.length;
    require(size == weights.length, size + " velocities have " + weights.length + " weights");
    require(
        size >= 2 && size <= MOST && size % 2 == 0,
        "a set needs an even number of velocities from 2 to " + MOST + ", not " + size);
    SortedMap<Double, Double> set = new TreeMap<>();
    double sum = 0;
    for (int k = 0; k < size; k++) {
      double v = velocities[k];
      require(
          Double.isFinite(v) && v != 0, "a velocity is " + v + ", but must be finite and not zero");
      require(
          weights[k] > 0,
          "the weight of v = " + v + " is " + weights[k] + ", which is not positive");
      require(set.put(v, weights[k]) == null, "the velocity " + v + " stands twice");
      sum += weights[k];
    }
    require(Math.abs(sum - 1) <= TOLERANCE, "the weights add up to " + sum + ", not to 1");
    return symmetric(List.copyOf(set.entrySet()));
  }

  /** K, the number of velocities. */
  public int size() {
    return velocities.length;
  }

  /** vₖ for k from 0; its mirror image is at K − 1 − k. */
  public double velocity(int k) {
    return velocities[k];
  }

  /** wₖ for k from 0. */
  public double weight(int k) {
    return weights[k];
  }

  /** ⟨|v|ⁿ⟩. */
  public double moment(int n) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += weights[k] * Math.pow(Math.abs(velocities[k]), n);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ordinates set
        && Arrays.equals(velocities, set.velocities)
        && Arrays.equals(weights, set.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(velocities);
  }

  @Override
  public String toString() {
    return "Ordinates[v=" + Arrays.toString(velocities) + ", w=" + Arrays.toString(weights) + "]";
  }

  /** The negative half becomes the exact mirror image, so that a mirror loses no mass. */
  private static Ordinates symmetric(List<Map.Entry<Double, Double>> ascending) {
    int size = ascending.size();
    double[] velocities = new double[size];
    double[] weights = new double[size];
    for (int k = size / 2, mirror = k - 1; k < size; k++, mirror--) {
      Map.Entry<Double, Double> own = ascending.get(k);
      Map.Entry<Double, Double> other = ascending.get(mirror);
      require(
          own.getKey() > 0
              && Math.abs(own.getKey() + other.getKey())
                  <= TOLERANCE * Math.abs(ascending.get(0).getKey()),
          "the velocities are not symmetric: "
              + own.getKey()
              + " stands opposite "
              + other.getKey());
      require(
          Math.abs(own.getValue() - other.getValue()) <= TOLERANCE,
          "the weights are not symmetric: v = ±"
              + own.getKey()
              + " have "
              + own.getValue()
              + " and "
              + other.getValue());
      velocities[k] = own.getKey();
      velocities[mirror] = -own.getKey();
      weights[k] = own.getValue();
      weights[mirror] = own.getValue();
    }
    return new Ordinates(velocities, weights);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
