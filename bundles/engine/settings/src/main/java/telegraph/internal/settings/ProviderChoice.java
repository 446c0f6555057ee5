package telegraph.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.text.Words;

/** Finds the provider that a request names for a part, or says why there is none. */
final class ProviderChoice {
  private ProviderChoice() {}

  static void requireDimension(
      Request request, Provider provider, boolean plane, Registry registry) {
    if (!provider.serves(plane)) {
      List<String> others =
          registry.providers(provider.kind()).stream()
              .filter(other -> other.serves(plane))
              .map(Provider::name)
              .distinct()
              .toList();
      throw new InputException(
          request.what(provider.kind().setting())
              + ": '"
              + provider.name()
              + "' serves only the "
              + (plane ? "line; in the plane" : "plane; on a line")
              + " take "
              + String.join(", ", others));
    }
  }

  static boolean isForTheLine(Kind kind) {
    return kind == Kind.MESH || kind == Kind.BASIS;
  }

  static Provider choose(
      Kind kind, String usual, Request request, Registry registry, boolean plane) {
    Entry entry = request.entries().get(kind.setting());
    String name = entry == null ? usual : entry.text();
    Optional<Provider> provider =
        registry.find(kind, name, plane).or(() -> registry.find(kind, name));
    if (provider.isPresent()) {
      return provider.get();
    }
    if (entry == null || entry.carried()) {
      throw missing(kind, name, registry);
    }
    throw new InputException(
        entry.origin() + Words.unknown(kind.setting(), name, registry.names(kind)));
  }

  /** A part keeps a name that was free in release 1.0; such names are added to {@code claimed}. */
  static List<Setting<?>> declaredBy(Provider provider, Registry registry, Set<String> claimed) {
    List<Setting<?>> declared = registry.settings(provider);
    for (Setting<?> setting : declared) {
      if (CoreSettings.RESERVED.contains(setting.name())) {
        throw new RunException(
            provider.label() + " declares the setting '" + setting.name() + "', which is taken");
      }
      claimed.add(setting.name());
    }
    return declared;
  }

  /** For a part that the user does not name now, but that a simulation or the defaults need. */
  static InputException missing(Kind kind, String name, Registry registry) {
    return new InputException(
        "the "
            + kind.key()
            + " service '"
            + name
            + "' is missing: install its bundle, or change to "
            + kind.setting()
            + "="
            + String.join("|", registry.names(kind)));
  }
}
