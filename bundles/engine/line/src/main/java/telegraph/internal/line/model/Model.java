package telegraph.internal.line.model;

import java.util.List;
import java.util.Optional;
import telegraph.api.Blend;
import telegraph.api.FluxChoice;
import telegraph.api.Ordinates;
import telegraph.internal.program.Data;
import telegraph.internal.program.Field;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.setup.Setup;

/** An equation on a line, in the form that {@link telegraph.internal.stages.SplitSystem} gives. */
public sealed interface Model permits Kinetic, Heat, Advection {
  /** Takes a mode of the periodic problem with σ = 1, of wave number κ, through a time. */
  interface Evolution {
    Mode after(Mode mode, double time, double kappa);
  }

  /** The one place that knows the models by name. Each takes only the parameters that it has. */
  static Model named(String name, double epsilon, double velocity, Optional<Ordinates> ordinates) {
    return switch (name) {
      case "telegraph" -> new Telegraph(epsilon);
      case "slab" -> new Slab(epsilon, ordinates.orElseThrow());
      case "heat" -> new Heat(Telegraph.STREAMS);
      case "advection" -> new Advection(velocity);
      default -> throw new IllegalArgumentException("there is no model " + name);
    };
  }

  String name();

  default double epsilon() {
    return 0;
  }

  default double velocity() {
    return 0;
  }

  /** The velocities, if the user chooses them. */
  default Optional<Ordinates> ordinates() {
    return Optional.empty();
  }

  default int fields() {
    return 1;
  }

  /** Whether g is among the unknowns. */
  default boolean hasG() {
    return fields() > 1;
  }

  /** D^ρ and D^g. */
  default List<Blend> derivatives(FluxChoice flux) {
    return List.of(flux.rho(), flux.g());
  }

  /** How many derivatives act on a field in a row. */
  default int order() {
    return 1;
  }

  /** Refuses a problem that has no meaning for this equation. */
  default void check(Terms terms) {}

  /** One for each field. */
  List<Field> transport(Terms terms, List<Field> u, Data data);

  /** One for each field of g. */
  default List<Field> forces(Terms terms, Field rho, Data data) {
    return List.of();
  }

  /** A field whose trace at the wall is the flux of ρ through it, positive to the right. */
  Field wallCurrent(Terms terms, WallTerms wall, List<Field> u, Data data);

  /** The energy is half the sum, over the fields, of the squared norm of this times the field. */
  default double energyScale(int field) {
    return 1;
  }

  /** What the fields of g add to the current j, which users see as g. */
  default double[] currentWeights() {
    return new double[0];
  }

  /** The fields of g that carry the current j = 1, and nothing else. */
  default double[] unitCurrent() {
    return new double[0];
  }

  /** ⟨g⟩, which is zero in every solution, if the fields of g could hold another. */
  default Field meanOfG(List<Field> u) {
    return Field.ZERO;
  }

  /** The current that is in balance with a density. */
  default Field preparedCurrent(Terms terms, Field rho, Data data) {
    return Field.ZERO;
  }

  /** Row by row, how the part of g without a current is made from another model's fields of g. */
  default double[][] restOfG(Model before) {
    return new double[fields() - 1][before.fields() - 1];
  }

  /** The equation of the limit ε → 0. */
  default Model limit() {
    return this;
  }

  /** A model with few fields whose stable step is about this one's. */
  default Model standIn() {
    return this;
  }

  /** The time in which a wave of this wave number changes, within a small factor. */
  double timeScale(double waveNumber, double scattering);

  /** The time after which no wave is left, with this least scattering. */
  double lifetimeOfWaves(double scattering);

  /** The step of the paper's convergence studies, for degrees 0 to 2. */
  double paperStep(double spacing, int degree);

  /** Empty if the exact solutions are not known. */
  Optional<Evolution> evolution();

  /** The mode {@code initial=sine}, for the domain's lowest wave number k. */
  default Mode sine(double k) {
    // Re(k/r) for the slow root r = −2k²/(1 + √(1 − 4ε²k²)) of the telegraph equation.
    double root = Math.sqrt(Math.max(0, 1 - Math.pow(2 * epsilon() * k, 2)));
    return new Mode(1, 0, -(1 + root) / (2 * k), 1, 0);
  }

  static Model of(Setup setup, Optional<Ordinates> ordinates) {
    return named(
        setup.model().name(),
        setup.parameters().get(Kinetics.EPSILON),
        setup.parameters().get(Kinetics.VELOCITY),
        ordinates);
  }
}
