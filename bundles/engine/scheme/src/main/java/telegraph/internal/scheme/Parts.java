package telegraph.internal.scheme;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import telegraph.api.ButcherPair;
import telegraph.api.Flux;
import telegraph.api.FluxChoice;
import telegraph.api.InputException;
import telegraph.api.Mesh;
import telegraph.api.MeshGenerator;
import telegraph.api.Ordinates;
import telegraph.api.RunException;
import telegraph.api.Tableau;
import telegraph.api.Velocities;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.setup.Setup;
import telegraph.internal.stages.Stepping;

/** Asks the parts that serve every dimension for their data, and checks what they return. */
public final class Parts {
  private Parts() {}

  public static ButcherPair pair(Setup setup, Registry registry) {
    ButcherPair pair =
        registry.call(
            setup.provider(Kind.TABLEAU),
            part -> consistent(((Tableau) part).pair(setup.settings(Kind.TABLEAU))));
    if (setup.stepping() == Stepping.IMPLICIT && !hasImplicitTable(pair)) {
      throw new InputException(
          setup.what("tableau")
              + ": "
              + setup.provider(Kind.TABLEAU).name()
              + " has no implicit table, but this run needs implicit steps; take a pair such as ars443 or ark436");
    }
    return pair;
  }

  /** One that is {@code explicit only} has its explicit table in that place too. */
  static boolean hasImplicitTable(ButcherPair pair) {
    return IntStream.range(0, pair.stages()).anyMatch(k -> pair.implicit().a(k, k) > 0);
  }

  private static ButcherPair consistent(ButcherPair pair) {
    returned(pair)
        .failedCondition(1)
        .ifPresent(
            failure -> {
              throw new RunException("its pair is not consistent: " + failure);
            });
    return pair;
  }

  public static FluxChoice flux(Setup setup, Registry registry) {
    return registry.call(
        setup.provider(Kind.FLUX), part -> ((Flux) part).choice(setup.settings(Kind.FLUX)));
  }

  /** Empty for a model that takes none. */
  public static Optional<Ordinates> ordinates(Setup setup, Registry registry) {
    if (!setup.kinds().contains(Kind.VELOCITIES)) {
      return Optional.empty();
    }
    return Optional.of(
        registry.call(
            setup.provider(Kind.VELOCITIES),
            part -> {
              Ordinates set =
                  returned(((Velocities) part).ordinates(setup.settings(Kind.VELOCITIES)));
              if (setup.method().ordinates().isPresent() && set.size() != setup.ordinates()) {
                throw new RunException(
                    "its set has " + set.size() + " velocities for ordinates=" + setup.ordinates());
              }
              return set;
            }));
  }

  /** A part is not bound by our checks of nullness. */
  public static <T> T returned(@Nullable T result) {
    if (result == null) {
      throw new RunException("it returned null");
    }
    return result;
  }

  /** The background mesh of a line, with the cuts of the mesh part if there is one. */
  public static Mesh mesh(Setup setup, Mesh background, Registry registry) {
    if (!setup.kinds().contains(Kind.MESH)) {
      return background;
    }
    return registry.call(
        setup.provider(Kind.MESH),
        part -> {
          Mesh mesh = returned(((MeshGenerator) part).cut(background, setup.settings(Kind.MESH)));
          if (mesh.backgroundCells() != background.backgroundCells()
              || mesh.left() != background.left()
              || mesh.right() != background.right()
              || !mesh.isPeriodic()
              || !mesh.interfaces().isEmpty()) {
            throw new RunException(
                "its mesh is not cut from the background mesh that it was given");
          }
          return mesh;
        });
  }
}
