package telegraph.api;

/**
 * The derivative operator minus·D⁻ + plus·D⁺ + central·Dᶻ.
 *
 * <p>The weights must sum to 1, or it would not be a derivative.
 */
public record Blend(double minus, double plus, double central) {
  public static final Blend MINUS = new Blend(1, 0, 0);
  public static final Blend PLUS = new Blend(0, 1, 0);
  public static final Blend CENTRAL = new Blend(0, 0, 1);

  public Blend {
    if (!(Math.abs(minus + plus + central - 1) <= 1e-14)) {
      throw new IllegalArgumentException(
          "the weights of a blend sum to " + (minus + plus + central) + ", not to 1");
    }
  }

  /** Left and right exchanged: for SBP operators, minus the adjoint. */
  public Blend dual() {
    return new Blend(plus, minus, central);
  }
}
