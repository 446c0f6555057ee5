package telegraph.internal.line.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import telegraph.api.Ordinates;
import telegraph.internal.linalg.Vectors;
import telegraph.internal.program.Field;

/** One-speed transport in a slab, with isotropic scattering: a field of g for each ordinate. */
final class Slab extends Kinetic {
  /** A higher degree would swing between ordinates that do not resolve f. */
  private static final int MOST_INTERPOLATED = 6;

  Slab(double epsilon, Ordinates ordinates) {
    super(epsilon, new Angles(ordinates));
  }

  @Override
  public String name() {
    return "slab";
  }

  @Override
  public Optional<Ordinates> ordinates() {
    return Optional.of(angles.set());
  }

  @Override
  public int fields() {
    return 1 + angles.size();
  }

  @Override
  List<Field> onOrdinates(List<Field> stored) {
    return stored;
  }

  @Override
  List<Field> stored(List<Field> onOrdinates) {
    return onOrdinates;
  }

  @Override
  Field shared(Field term) {
    return term.kept();
  }

  @Override
  public double energyScale(int field) {
    return field == 0 ? 1 : epsilon() * Math.sqrt(angles.set().weight(field - 1));
  }

  @Override
  public double[] currentWeights() {
    return each(k -> angles.set().weight(k) * angles.v(k));
  }

  @Override
  public double[] unitCurrent() {
    return each(k -> angles.v(k) / angles.meanSquare());
  }

  @Override
  public Field meanOfG(List<Field> u) {
    return Field.sum(each(angles.set()::weight), u.subList(1, u.size())).kept();
  }

  /**
   * Interpolates on each side of v = 0, where f may jump, and then takes out the mean and the
   * current.
   */
  @Override
  public double[][] restOfG(Model before) {
    double[][] rest = super.restOfG(before);
    if (before.ordinates().isEmpty()) {
      return rest;
    }
    double[] mean = new double[before.fields() - 1];
    double[] current = new double[mean.length];
    for (int k = 0; k < rest.length; k++) {
      rest[k] = interpolation(before.ordinates().get(), angles.v(k));
      Vectors.addTo(rest[k], -Vectors.dot(rest[k], before.unitCurrent()), before.currentWeights());
      Vectors.addTo(mean, angles.set().weight(k), rest[k]);
      Vectors.addTo(current, angles.set().weight(k) * angles.v(k), rest[k]);
    }
    for (int k = 0; k < rest.length; k++) {
      Vectors.addTo(rest[k], -1, mean);
      Vectors.addTo(rest[k], -angles.v(k) / angles.meanSquare(), current);
    }
    return rest;
  }

  /** Three speeds: the slowest, the fastest, and one that keeps the means of |v|, v² and |v|³. */
  @Override
  public Model standIn() {
    if (angles.size() <= 6) {
      return this;
    }
    Ordinates set = angles.set();
    double slow = angles.v(angles.size() / 2);
    double fast = angles.v(angles.size() - 1);
    double between = (slow + fast) * set.moment(1) - slow * fast - set.moment(2);
    double middle =
        ((slow + fast) * set.moment(2) - slow * fast * set.moment(1) - set.moment(3)) / between;
    double middleWeight = between / ((middle - slow) * (fast - middle));
    double fastWeight = (set.moment(1) - slow - middleWeight * (middle - slow)) / (fast - slow);
    double slowWeight = 1 - middleWeight - fastWeight;
    return new Slab(
        epsilon(),
        Ordinates.of(
            new double[] {slow, -slow, middle, -middle, fast, -fast},
            Vectors.scaled(
                0.5,
                new double[] {
                  slowWeight, slowWeight, middleWeight, middleWeight, fastWeight, fastWeight
                })));
  }

  @Override
  public Optional<Evolution> evolution() {
    return angles.set().equals(Telegraph.STREAMS.set())
        ? new Telegraph(epsilon()).evolution()
        : Optional.empty();
  }

  /** Lagrange's weights for v, on the nearest ordinates of its sign. */
  private static double[] interpolation(Ordinates from, double v) {
    int half = from.size() / 2;
    int count = Math.min(half, MOST_INTERPOLATED);
    int first = v < 0 ? 0 : half;
    for (int last = first + half - count; first < last && from.velocity(first + count / 2) < v; ) {
      first++;
    }
    double[] weights = new double[from.size()];
    for (int i = first; i < first + count; i++) {
      weights[i] = 1;
      for (int j = first; j < first + count; j++) {
        weights[i] *= i == j ? 1 : (v - from.velocity(j)) / (from.velocity(i) - from.velocity(j));
      }
    }
    return weights;
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[angles.size()];
    Arrays.setAll(values, value);
    return values;
  }
}
