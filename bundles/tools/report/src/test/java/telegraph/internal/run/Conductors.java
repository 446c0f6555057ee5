package telegraph.internal.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import telegraph.api.Part;
import telegraph.dod.Dod;
import telegraph.flux.Alternating;
import telegraph.imex.Catalogue;
import telegraph.internal.conduction.Conduction;
import telegraph.internal.line.LineKinetics;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Provider;
import telegraph.internal.parts.Registry;
import telegraph.internal.plane.PlaneKinetics;
import telegraph.internal.saved.SavedRun;
import telegraph.internal.settings.Request;
import telegraph.internal.solver.Simulation;

/** Runs cases of conduction without a framework. */
public final class Conductors extends Registry {
  static final Monitor QUIET = Monitor.of(warning -> {}, () -> false);

  private final Map<Provider, Part> parts =
      Map.of(
          provider(Kind.FLUX, "alternating"), new Alternating(),
          provider(Kind.STABILIZATION, "dod"), new Dod(),
          provider(Kind.TABLEAU, "ark436"), Catalogue.tableau("ark436"));

  private Conductors() {}

  public static Simulation run(String words) {
    return SavedRun.run(Request.of(words), new Conductors(), QUIET, true);
  }

  private static Provider provider(Kind kind, String name) {
    return new Provider(kind, name, "test", "0", 0, kind.ordinal(), true, true);
  }

  @Override
  public <T> List<T> services(Class<T> type) {
    return Stream.of(new LineKinetics(), new PlaneKinetics(), new Conduction())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  @Override
  public List<Provider> providers(Kind kind) {
    return parts.keySet().stream().filter(provider -> provider.kind() == kind).toList();
  }

  @Override
  protected <R> R lend(Provider provider, Function<Part, R> use) {
    return use.apply(parts.get(provider));
  }
}
