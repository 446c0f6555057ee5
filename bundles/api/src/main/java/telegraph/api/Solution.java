package telegraph.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The outcome of a run. The arrays are copies, with one entry for each node from left to right. */
@ProviderType
public interface Solution {
  /** The JSON object of the command {@code run}; a value that does not exist is null. */
  Map<String, @Nullable Object> values();

  List<String> warnings();

  double[] x();

  double[] rho();

  /** Empty for the models that have no g. */
  Optional<double[]> g();
}
