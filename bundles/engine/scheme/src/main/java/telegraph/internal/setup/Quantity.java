package telegraph.internal.setup;

/**
 * A field that a user would look at.
 *
 * @param name in JSON keys and files, as in {@code probe_rho}
 * @param symbol in pictures
 * @param isVector whether it has a component along each axis
 */
public record Quantity(String name, String symbol, boolean isVector) {
  public static Quantity scalar(String name, String symbol) {
    return new Quantity(name, symbol, false);
  }

  public static Quantity vector(String name, String symbol) {
    return new Quantity(name, symbol, true);
  }
}
