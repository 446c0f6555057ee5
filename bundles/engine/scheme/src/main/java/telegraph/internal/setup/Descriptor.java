package telegraph.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;

/**
 * All that the rest of the workbench knows of a model. Its help, result keys, columns and pictures
 * follow from this.
 *
 * @param otherName what the same model is called in the other dimension
 * @param help its equation, in a line
 * @param fields the first is the main one, which is probed and drawn first
 * @param settings the parameters that it reads; one may replace a common setting of its name
 * @param refused the common settings that mean nothing to it, each with what to type instead
 * @param parts the kinds of service that it is composed of
 */
public record Descriptor(
    String name,
    String otherName,
    String help,
    List<Quantity> fields,
    List<Setting<?>> settings,
    Map<String, String> refused,
    Set<Kind> parts,
    Words words,
    Conventions conventions) {

  /**
   * What its walls and readings are called.
   *
   * @param walls the kinds that it takes, as they are typed
   * @param total the integral that it conserves, as in {@code mass_final}
   * @param norm the measure that cannot grow without data, as in {@code energy_final}
   * @param rates the keys of its other readings
   */
  public record Words(
      List<String> walls, String total, Optional<String> norm, List<String> rates) {}

  public Quantity main() {
    return fields.get(0);
  }

  public boolean reads(String setting) {
    return settings.stream().anyMatch(own -> own.name().equals(setting));
  }
}
