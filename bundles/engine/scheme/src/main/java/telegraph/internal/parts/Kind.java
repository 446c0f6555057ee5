package telegraph.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import telegraph.api.Basis;
import telegraph.api.Flux;
import telegraph.api.MeshGenerator;
import telegraph.api.Part;
import telegraph.api.Stabilization;
import telegraph.api.Tableau;
import telegraph.api.Velocities;
import telegraph.api.law.Law;
import telegraph.api.law.RiemannSolver;
import telegraph.api.plane.PlaneStabilization;

/** The kinds of service. */
public enum Kind {
  MESH(MeshGenerator.class, "cut-cell"),
  BASIS(Basis.class, "gauss-legendre"),
  FLUX(Flux.class, "alternating"),
  STABILIZATION(Stabilization.class, "dod"),
  TABLEAU(Tableau.class, "ars443"),
  VELOCITIES(Velocities.class, "double-gauss"),
  LAW(Law.class, "euler"),
  RIEMANN(RiemannSolver.class, "hll");

  private final Class<? extends Part> type;
  private final String defaultName;

  Kind(Class<? extends Part> type, String defaultName) {
    this.type = type;
    this.defaultName = defaultName;
  }

  public static Optional<Kind> ofKey(String key) {
    for (Kind kind : values()) {
      if (kind.key().equalsIgnoreCase(key)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Kind kind : values()) {
      keys.add(kind.key());
    }
    return keys;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting that names the one to use. */
  public String setting() {
    return this == LAW ? "model" : this == RIEMANN ? FLUX.key() : key();
  }

  /** The interfaces under which its services are registered. */
  public List<Class<? extends Part>> types() {
    return this == STABILIZATION ? List.of(type, PlaneStabilization.class) : List.of(type);
  }

  public String defaultName() {
    return defaultName;
  }
}
