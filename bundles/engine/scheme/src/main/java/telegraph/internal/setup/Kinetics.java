package telegraph.internal.setup;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;

/** The descriptors of the kinetic equation, and of its simplifications and limits. */
public enum Kinetics {
  TELEGRAPH(
      "two directions along each axis: rho_t + div g = 0, epsilon^2 g_t + grad rho = -sigma g"),
  HEAT("the limit of telegraph for a small epsilon: rho_t = div(grad rho / sigma)"),
  ADVECTION("one velocity: rho_t + velocity . grad rho = 0"),
  SLAB("transport on a line, with many directions and isotropic scattering"),
  TRANSPORT("the same in the plane");

  public static final Setting<Double> EPSILON =
      Setting.real("epsilon", 1e-100, 1e6, "the scaling parameter of telegraph, slab and transport")
          .withDefault(0.1);
  public static final Setting<Double> VELOCITY =
      Setting.real("velocity", -1e30, 1e30, "the speed of advection; in the plane vx:vy")
          .withDefault(1.0);
  public static final Setting<String> SCATTERING =
      Setting.text("scattering", "sigma as a formula in x (and y); 1 if left out");

  public static final Quantity DENSITY = Quantity.scalar("rho", "ρ");
  public static final Quantity CURRENT = new Quantity("g", "g", true, "current");

  private final String help;

  Kinetics(String help) {
    this.help = help;
  }

  public static Kinetics of(Descriptor model) {
    return valueOf(model.name().toUpperCase(Locale.ROOT));
  }

  /** Empty for a model of another family. */
  public static Optional<Kinetics> named(String name) {
    return Stream.of(values()).filter(model -> model.key().equals(name)).findFirst();
  }

  /** Those of one dimension. */
  public static List<Descriptor> descriptors(boolean plane) {
    return Stream.of(TELEGRAPH, HEAT, ADVECTION, plane ? TRANSPORT : SLAB)
        .map(Kinetics::descriptor)
        .toList();
  }

  /** ρ, and perhaps g. All these models report both, and leave blank a g that they lack. */
  public static List<Quantity> fields(boolean withCurrent) {
    return withCurrent ? List.of(DENSITY, CURRENT) : List.of(DENSITY);
  }

  /** The one with many directions. */
  public static Kinetics transport(boolean plane) {
    return plane ? TRANSPORT : SLAB;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is the diffusion limit, whose matrices are symmetric. */
  public boolean diffuses() {
    return this == HEAT;
  }

  public boolean scatters() {
    return this != ADVECTION;
  }

  /** Whether the current is an unknown, which relaxes on the scale ε. */
  public boolean relaxes() {
    return this != HEAT && this != ADVECTION;
  }

  public boolean hasOrdinates() {
    return this == SLAB || this == TRANSPORT;
  }

  public Descriptor descriptor() {
    Set<Kind> parts = EnumSet.range(Kind.MESH, Kind.VELOCITIES);
    if (!hasOrdinates()) {
      parts.remove(Kind.VELOCITIES);
    }
    return new Descriptor(
        key(),
        hasOrdinates() ? transport(this == SLAB).key() : key(),
        help,
        fields(true),
        relaxes() ? List.of(EPSILON, SCATTERING) : List.of(this == HEAT ? SCATTERING : VELOCITY),
        Map.of(),
        parts,
        new Descriptor.Words(
            List.of("reflecting", "vacuum", "an inflow"),
            "mass",
            Optional.of("energy"),
            List.of(
                "current_left",
                "current_right",
                "outflow",
                "outflow_left",
                "outflow_right",
                "outflow_bottom",
                "outflow_top",
                "absorbed",
                "emitted")),
        Conventions.USUAL);
  }
}
