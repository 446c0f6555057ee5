package telegraph.internal.setup;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import telegraph.internal.problem.Wall;

/** How the cases of a model are typed, where that is its own affair. */
public interface Conventions {
  /** Those of the kinetic models. */
  Conventions USUAL = new Conventions() {};

  /** Reads a wall; {@code what} starts every refusal. */
  default Wall wall(String what, String text, boolean plane) {
    return plane ? Wall.inPlane(what, text) : Wall.of(what, text);
  }

  /**
   * Its own values for settings that are left out, as they would be typed.
   *
   * @param given the value of a setting, if the case has it
   */
  default Map<String, String> defaults(Function<String, Optional<String>> given) {
    return Map.of();
  }

  /**
   * Whether it takes a line as pieces, and so needs the plane's kind of stabilization there too.
   */
  default boolean cutsPieces() {
    return false;
  }
}
