package telegraph.api;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The service through which Java code runs a simulation. */
@ProviderType
public interface Workbench {
  /**
   * Does what the command {@code run} does, without writing files. Interrupting the thread stops
   * it.
   *
   * @param settings keys and values as on the command line
   * @throws InputException if the settings are refused
   * @throws RunException if the run blows up, is stopped, or a part fails
   */
  Solution run(Map<String, String> settings);
}
