package telegraph.internal.plane.operator;

import java.util.OptionalDouble;

/** Multiplies each entry of a field by a factor of its own. */
public final class Pointwise implements PlaneOperator {
  private final Sites sites;
  private final double[] factors;
  private final OptionalDouble number;

  /** Takes the array over. */
  public Pointwise(Sites sites, double[] factors) {
    this.sites = sites;
    this.factors = factors;
    double first = factors.length == 0 ? 0 : factors[0];
    boolean equal = true;
    for (double factor : factors) {
      equal &= factor == first;
    }
    number = equal ? OptionalDouble.of(first) : OptionalDouble.empty();
  }

  @Override
  public Sites rows() {
    return sites;
  }

  @Override
  public Sites columns() {
    return sites;
  }

  public double factor(int entry) {
    return factors[entry];
  }

  @Override
  public void forEachBlock(int row, BlockVisitor visitor) {
    int modes = sites.modes();
    double[] block = new double[modes * modes];
    for (int i = 0; i < modes; i++) {
      block[i * modes + i] = factors[row * modes + i];
    }
    visitor.visit(row, block, 0);
  }

  @Override
  public double[] apply(double[] field) {
    double[] result = new double[field.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = factors[i] * field[i];
    }
    return result;
  }

  @Override
  public OptionalDouble asNumber() {
    return number;
  }

  @Override
  public int reach() {
    return 0;
  }
}
