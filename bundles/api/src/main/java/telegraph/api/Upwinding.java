package telegraph.api;

/** The numerical flux H(u) = left·u₋ + right·u₊ at a face. */
public enum Upwinding {
  /** From the left, as in D⁻. */
  MINUS(1),
  /** From the right, as in D⁺. */
  PLUS(0),
  /** The mean, as in Dᶻ. */
  CENTRAL(0.5);

  private final double left;

  Upwinding(double left) {
    this.left = left;
  }

  public double left() {
    return left;
  }

  public double right() {
    return 1 - left;
  }
}
