package telegraph.internal.scheme;

import java.util.List;

/** Adds up the errors of a field, point by point of a quadrature rule. */
public final class ErrorSum {
  private final double unit;
  private double sizes;
  private double squares;
  private double largest;

  /**
   * @param unit about the size of the errors, if their squares could overflow; else 1
   */
  public ErrorSum(double unit) {
    this.unit = unit;
  }

  public void add(double weight, double miss) {
    sizes += weight * Math.abs(miss);
    squares += weight * (miss / unit) * (miss / unit);
    largest = Math.max(largest, Math.abs(miss));
  }

  /** Empty if an exact value was not a number. */
  public static List<State.Errors> of(List<ErrorSum> fields) {
    return fields.stream().anyMatch(sum -> Double.isNaN(sum.squares))
        ? List.of()
        : fields.stream()
            .map(sum -> new State.Errors(sum.sizes, sum.unit * Math.sqrt(sum.squares), sum.largest))
            .toList();
  }
}
