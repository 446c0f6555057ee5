package telegraph.internal.scheme;

import java.util.List;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Setup;

/** A service that supplies models. It is ours alone, and no part of the released API. */
public interface Models {
  /** Those that it has for the plane, or for the line. */
  List<Descriptor> descriptors(boolean plane);

  /** The model of a law that is installed, if it solves such. */
  default Optional<Descriptor> describe(Provider law, boolean plane, Registry registry) {
    return Optional.empty();
  }

  /** Whether it solves a setup. Two services may share a model, each with its own kind of mesh. */
  default boolean takes(Setup setup) {
    return descriptors(setup.isPlane()).stream()
        .anyMatch(own -> own.name().equals(setup.model().name()));
  }

  Scheme compose(Setup setup, Registry registry);

  /**
   * The first scheme of a local refinement, already split round all small features; empty if it
   * offers none.
   */
  default Optional<Refinable> refinable(Setup setup, Registry registry, Monitor monitor) {
    return Optional.empty();
  }

  /** About the heap that a run will take, before anything is composed. */
  double bytes(Setup setup);

  /** All that are installed for one dimension, but for the laws. */
  static List<Descriptor> all(Registry registry, boolean plane) {
    return registry.services(Models.class).stream()
        .flatMap(models -> models.descriptors(plane).stream())
        .toList();
  }

  /** The model of the law of this name. Only now is that law's bundle called. */
  static Optional<Descriptor> ofLaw(String name, boolean plane, Registry registry) {
    return registry
        .find(Kind.LAW, name)
        .flatMap(
            law ->
                registry.services(Models.class).stream()
                    .flatMap(models -> models.describe(law, plane, registry).stream())
                    .findFirst());
  }

  /** The service that has the model of a setup. */
  static Models of(Setup setup, Registry registry) {
    String name = setup.model().name();
    return registry.services(Models.class).stream()
        .filter(models -> models.takes(setup))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    setup.method().tree().isPresent()
                        ? setup.what("tree")
                            + ": model="
                            + name
                            + " has no locally refined meshes here; give cells instead"
                        : "model: '" + name + "' was removed just now"));
  }
}
