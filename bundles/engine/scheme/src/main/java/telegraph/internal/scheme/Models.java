package telegraph.internal.scheme;

import java.util.List;
import telegraph.api.InputException;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Setup;

/** A service that supplies models. It is ours alone, and no part of the released API. */
public interface Models {
  /** Those that it has for the plane, or for the line. */
  List<Descriptor> descriptors(boolean plane);

  Scheme compose(Setup setup, Registry registry);

  /** About the heap that a run will take, before anything is composed. */
  double bytes(Setup setup);

  /** All that are installed for one dimension. */
  static List<Descriptor> all(Registry registry, boolean plane) {
    return registry.services(Models.class).stream()
        .flatMap(models -> models.descriptors(plane).stream())
        .toList();
  }

  /** The service that has the model of a setup. */
  static Models of(Setup setup, Registry registry) {
    String name = setup.model().name();
    return registry.services(Models.class).stream()
        .filter(
            models ->
                models.descriptors(setup.isPlane()).stream()
                    .anyMatch(own -> own.name().equals(name)))
        .findFirst()
        .orElseThrow(() -> new InputException("model: '" + name + "' was removed just now"));
  }
}
