package telegraph.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The outcome of a run. The arrays are copies, with one entry for each node from left to right; in
 * the plane, for each quadrature point.
 */
@ProviderType
public interface Solution {
  /** The JSON object of the command {@code run}; a value that does not exist is null. */
  Map<String, @Nullable Object> values();

  List<String> warnings();

  double[] x();

  double[] rho();

  /** Empty for the models that have no g. In the plane it is the current along x. */
  Optional<double[]> g();

  /** Empty on a line. */
  default Optional<double[]> y() {
    return Optional.empty();
  }

  /** The current along y; empty on a line, and for the models that have no g. */
  default Optional<double[]> gy() {
    return Optional.empty();
  }

  /**
   * Every field under its heading in {@code solution.csv}, such as rho, u, v and p. The first is
   * the main one, which {@link #rho} gives for any model.
   */
  default Map<String, double[]> fields() {
    return Map.of("rho", rho());
  }
}
