package telegraph.internal.scheme;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import telegraph.api.ButcherPair;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.Ordinates;
import telegraph.api.RunException;
import telegraph.api.Tableau;
import telegraph.api.Velocities;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.Case;

/** Asks the parts that serve every dimension for their data, and checks what they return. */
public final class Parts {
  private Parts() {}

  public static ButcherPair pair(Case settings, Registry registry) {
    return settings.reading(
        () ->
            registry.call(
                settings.provider(Kind.TABLEAU),
                part -> {
                  ButcherPair pair =
                      returned(((Tableau) part).pair(settings.settings(Kind.TABLEAU)));
                  pair.failedCondition(1)
                      .ifPresent(
                          failure -> {
                            throw new RunException("its pair is not consistent: " + failure);
                          });
                  return pair;
                }));
  }

  public static FluxChoice flux(Case settings, Registry registry) {
    return registry.call(
        settings.provider(Kind.FLUX), part -> ((Flux) part).choice(settings.settings(Kind.FLUX)));
  }

  /** Empty for a model that takes none. */
  public static Optional<Ordinates> ordinates(Case settings, Registry registry) {
    if (!settings.kinds().contains(Kind.VELOCITIES)) {
      return Optional.empty();
    }
    return Optional.of(
        settings.reading(
            () ->
                registry.call(
                    settings.provider(Kind.VELOCITIES),
                    part -> {
                      Ordinates set =
                          returned(
                              ((Velocities) part).ordinates(settings.settings(Kind.VELOCITIES)));
                      if (settings.values().containsKey("ordinates")
                          && set.size() != settings.ordinates()) {
                        throw new RunException(
                            "its set has "
                                + set.size()
                                + " velocities for ordinates="
                                + settings.ordinates());
                      }
                      return set;
                    })));
  }

  /** A part is not bound by our checks of nullness. */
  public static <T> T returned(@Nullable T result) {
    if (result == null) {
      throw new RunException("it returned null");
    }
    return result;
  }
}
