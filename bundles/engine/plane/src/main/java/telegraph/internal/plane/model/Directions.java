package telegraph.internal.plane.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import telegraph.api.InputException;
import telegraph.api.Ordinates;

/**
 * Directions on the sphere, seen in the plane, with the weights of the mean ⟨f⟩ = Σ wₖ·fₖ. Each
 * polar cosine has the same azimuths φ = (k + ½)·2π/azimuths.
 *
 * @param speeds the length in the plane of the directions of each polar cosine
 * @param shares the weight of all those together
 */
public record Directions(List<Double> speeds, List<Double> shares, int azimuths) {
  /** Of the models that have none. */
  public static final Directions NONE = new Directions(List.of(), List.of(), 4);

  /** N² directions from the positive ones of N ordinates. */
  public static Directions of(Ordinates polar) {
    List<Double> speeds = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    for (int k = polar.size() / 2; k < polar.size(); k++) {
      double mu = polar.velocity(k);
      if (mu >= 1) {
        throw new InputException(
            "velocities: in the plane they are polar cosines, and must be less than 1; take gauss or double-gauss");
      }
      speeds.add(Math.sqrt(1 - mu * mu));
      shares.add(2 * polar.weight(k));
    }
    return new Directions(List.copyOf(speeds), List.copyOf(shares), 2 * polar.size());
  }

  public int size() {
    return speeds.size() * azimuths;
  }

  /** From the first quadrant, so that mirror images are exact. */
  public double v(int k, int axis) {
    int turn = k % azimuths;
    int upper = Math.min(turn, azimuths - 1 - turn);
    int first = Math.min(upper, azimuths / 2 - 1 - upper);
    double phi = (first + 0.5) * 2 * Math.PI / azimuths;
    return speeds.get(k / azimuths)
        * (axis == 0
            ? (first == upper ? 1 : -1) * Math.cos(phi)
            : (upper == turn ? 1 : -1) * Math.sin(phi));
  }

  public double weight(int k) {
    return shares.get(k / azimuths) / azimuths;
  }

  /** The direction with the opposite velocity along one axis. */
  int mirror(int k, int axis) {
    int turn = k % azimuths;
    return k - turn + Math.floorMod((axis == 0 ? azimuths / 2 : azimuths) - 1 - turn, azimuths);
  }

  /** ⟨f⟩. */
  double mean(IntToDoubleFunction f) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += weight(k) * f.applyAsDouble(k);
    }
    return sum;
  }

  /** ⟨v_x²⟩. */
  double meanSquare() {
    return mean(k -> v(k, 0) * v(k, 0));
  }

  /** All azimuths, as a small piece may be thin along any of them, but two speeds at most. */
  Directions withTwoSpeeds() {
    return speeds.size() <= 2 ? this : standIn(Collections.max(speeds), azimuths);
  }

  /** Eight diagonal directions, the fastest of which cross the cells as often as any of these. */
  Directions diagonal(double dx, double dy) {
    if (size() <= 8) {
      return this;
    }
    double fast = Collections.max(speeds);
    for (int k = 0; k < size(); k++) {
      fast = Math.max(fast, Math.sqrt(2) * (v(k, 0) * dy + v(k, 1) * dx) / (dx + dy));
    }
    return standIn(fast, 4);
  }

  /** This speed and a slow one, with the same ⟨v²⟩. */
  private Directions standIn(double fast, int newAzimuths) {
    double slow = Math.min(Collections.min(speeds), Collections.max(speeds) / 2);
    double share = (2 * meanSquare() - slow * slow) / (fast * fast - slow * slow);
    return new Directions(List.of(fast, slow), List.of(share, 1 - share), newAzimuths);
  }
}
