package telegraph.internal.scheme;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.Problem;
import telegraph.internal.setup.Quantity;
import telegraph.internal.setup.Setup;
import telegraph.internal.survey.Reading;

/**
 * Everything that a model and the parts made for one case. It holds data alone, and outlives its
 * providers.
 */
public interface Scheme {
  Setup setup();

  long unknowns();

  /** The state at time zero. */
  State initialState();

  /** A state of another scheme on the same domain, under this one. */
  State carry(State state);

  Integrator integrator();

  /** The measure that the model's descriptor calls its norm; 0 if it has none. */
  default double norm(State state) {
    return 0;
  }

  Readings readings(State state);

  /** Those that the history keeps, under the names of their columns. */
  default Map<String, Double> columns(State state) {
    return readings(state).columns(setup().model().main());
  }

  /** The walls, if the model reads them one by one. */
  default List<Surface> surfaces(State state) {
    return List.of();
  }

  /**
   * Every reading of a state, in an order that depends on the problem alone.
   *
   * @param largestNorm of any state so far
   */
  List<Reading> survey(State state, double largestNorm);

  /** Further measures that two runs must agree on, but that no tolerance covers. */
  default List<Reading> shape(State state, double largestNorm) {
    return List.of();
  }

  /**
   * What any run on these cells would miss of the problem.
   *
   * @param initial whether the initial data count too
   */
  default List<Doubt> missedData(boolean initial) {
    return List.of();
  }

  /** The greatest value of a field with one component for the sign 1, and the least for −1. */
  default Optional<Extreme> extreme(State state, Quantity field, int sign) {
    Snapshot snapshot = state.snapshot();
    OptionalInt component = snapshot.find(field);
    return component.isPresent() && field.components(snapshot.dimension()) == 1
        ? Optional.of(snapshot.extreme(component.getAsInt(), sign))
        : Optional.empty();
  }

  /** Why a state has no errors, if a user would expect some. */
  default Optional<String> whyNoErrors(State state) {
    return Optional.empty();
  }

  /** The results that describe the mesh, under their keys. */
  default Map<String, Object> meshResults() {
    return Map.of();
  }

  /** What was counted on the way to a state, under its keys. */
  default Map<String, @Nullable Object> counts(State state) {
    return Map.of();
  }

  /** About the heap that a run takes. */
  default double bytes() {
    return 10.0 * Double.BYTES * unknowns();
  }

  /** What a user should know before a run. It refuses one that would leave no digit. */
  default List<String> warnings() {
    return List.of();
  }

  default Problem problem() {
    return setup().problem();
  }

  /** Such as {@code stabilization=dod}. */
  default String choice(Kind kind) {
    return setup().choice(kind);
  }
}
