package telegraph.api.law;

/** A unit vector. On a line, its y is 0. */
public record Normal(Real x, Real y) {
  public static final Normal X = of(1, 0);
  public static final Normal Y = of(0, 1);

  public static Normal of(double x, double y) {
    return new Normal(Real.of(x), Real.of(y));
  }

  /** The part of the vector (u, v) that points this way. */
  public Real dot(Real u, Real v) {
    return u.times(x).plus(v.times(y));
  }

  public Normal reversed() {
    return new Normal(x.negated(), y.negated());
  }
}
