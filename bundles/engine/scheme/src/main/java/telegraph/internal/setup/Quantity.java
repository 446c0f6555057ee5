package telegraph.internal.setup;

import java.util.List;

/**
 * A field that a user would look at.
 *
 * @param name in JSON keys and tables, as in {@code probe_rho}
 * @param symbol in pictures
 * @param isVector whether it has a component along each axis
 * @param array its name in a VTK file
 */
public record Quantity(String name, String symbol, boolean isVector, String array) {
  public static Quantity scalar(String name, String symbol) {
    return new Quantity(name, symbol, false, name);
  }

  public int components(int dimension) {
    return isVector ? dimension : 1;
  }

  /** The headings of its components, such as gx and gy. */
  public List<String> columns(int dimension) {
    String stem = name.length() == 1 ? name : name + "_";
    return components(dimension) == 1 ? List.of(name) : List.of(stem + "x", stem + "y");
  }
}
