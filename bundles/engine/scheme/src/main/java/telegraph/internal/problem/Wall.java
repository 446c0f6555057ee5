package telegraph.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Words;

/**
 * The condition at one end of the line, or on a side or a solid in the plane.
 *
 * @param inflow a formula in t and the speed v, or in the plane in x, y and t; empty at a mirror
 *     and at a vacuum
 * @param terms what else a model's wall has, such as a film, by name and with its arguments
 */
public record Wall(boolean reflects, Optional<Formula> inflow, Map<String, List<Formula>> terms) {
  private static final List<String> WORDS = List.of("reflecting", "vacuum");

  /** A mirror, a vacuum or an inflow. */
  public Wall(boolean reflects, Optional<Formula> inflow) {
    this(reflects, inflow, Map.of());
  }

  /** The inflow, and the arguments of the terms. */
  public Stream<Formula> formulas() {
    return Stream.concat(
        inflow.stream(), new TreeMap<>(terms).values().stream().flatMap(List::stream));
  }

  /** Reads a setting's value; {@code what} starts every refusal. */
  public static Wall of(String what, String text) {
    return read(what, text, "t and v", "t", "v");
  }

  /** The same in the plane. */
  public static Wall inPlane(String what, String text) {
    return read(what, text, "x, y and t", "x", "y", "t");
  }

  private static Wall read(String what, String text, String inWords, String... variables) {
    String word = text.toLowerCase(Locale.ROOT);
    if (WORDS.contains(word)) {
      return new Wall(word.equals("reflecting"), Optional.empty());
    }
    if (word.equals("periodic")) {
      throw new InputException(
          what
              + (variables.length == 2
                  ? ": one end cannot be periodic; write walls=periodic for both"
                  : ": only the sides of the box can be periodic"));
    }
    if (word.matches("mirror|symmetr(y|ic)|specular|neumann|insulat(ed|ing)|closed")) {
      throw new InputException(what + ": a wall that lets nothing through is called reflecting");
    }
    if (word.matches("[a-z][a-z-]{2,}") && !word.matches("([tvxye]|pi)(-([tvxye]|pi))*")) {
      throw new InputException(
          what
              + ": "
              + Words.unknown("wall", text, WORDS)
              + " (an inflow is a formula in "
              + inWords
              + ")");
    }
    Formula inflow = Formula.of(what, text, variables);
    boolean none =
        Stream.of(variables).noneMatch(inflow::uses)
            && inflow.at(new double[variables.length]) == 0;
    return new Wall(false, none ? Optional.empty() : Optional.of(inflow));
  }
}
