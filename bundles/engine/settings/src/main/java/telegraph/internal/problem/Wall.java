package telegraph.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.text.Words;

/**
 * The condition at one end.
 *
 * @param inflow a formula in t and the speed v; empty at a mirror and at a vacuum
 */
public record Wall(boolean reflects, Optional<Formula> inflow) {
  private static final List<String> WORDS = List.of("reflecting", "vacuum");

  /** Reads a setting's value; {@code what} starts every refusal. */
  public static Wall of(String what, String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (WORDS.contains(word)) {
      return new Wall(word.equals("reflecting"), Optional.empty());
    }
    if (word.equals("periodic")) {
      throw new InputException(
          what + ": one end cannot be periodic; write walls=periodic for both");
    }
    if (word.matches("mirror|symmetr(y|ic)|specular|neumann|insulat(ed|ing)|closed")) {
      throw new InputException(what + ": a wall that lets nothing through is called reflecting");
    }
    if (word.matches("[a-z][a-z-]{2,}") && !word.matches("(t|v|e|pi)(-(t|v|e|pi))*")) {
      throw new InputException(
          what
              + ": "
              + Words.unknown("wall", text, WORDS)
              + " (an inflow is a formula in t and v)");
    }
    Formula inflow = Formula.of(what, text, "t", "v");
    boolean none = !inflow.uses("t") && !inflow.uses("v") && inflow.at(0, 1) == 0;
    return new Wall(false, none ? Optional.empty() : Optional.of(inflow));
  }
}
