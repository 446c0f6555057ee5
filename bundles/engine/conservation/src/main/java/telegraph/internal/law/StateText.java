package telegraph.internal.law;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.problem.Wall;
import telegraph.internal.setup.Conventions;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.text.Words;

/** Reads a state, which is formulas with colons between them, and the walls of a law. */
public record StateText(String model, Variables variables, boolean reflects)
    implements Conventions {
  private static final String STATE = "state";

  /**
   * Its formulas in x, y and t, one for each variable that is typed in this dimension.
   *
   * @param whole false if it may stop after any variable
   */
  public List<Formula> read(String what, String text, boolean plane, boolean whole) {
    List<String> items = ShapeReader.split(text, ':');
    requireCount(what, items.size(), plane, whole);
    String[] known = plane ? new String[] {"x", "y", "t"} : new String[] {"x", "t"};
    return items.stream().map(item -> Formula.of(what, item, known).in("x", "y", "t")).toList();
  }

  public void requireCount(String what, int count, boolean plane, boolean whole) {
    int dimension = plane ? 2 : 1;
    int needed = variables.visible(dimension).length;
    if (count > needed || whole && count < needed) {
      throw new InputException(
          "%s: a state of model=%s %s is %s, but this has %s"
              .formatted(
                  what,
                  model,
                  plane ? "in the plane" : "on a line",
                  variables.pattern(dimension),
                  count == 0 ? "not been given" : count + (count == 1 ? " formula" : " formulas")));
    }
  }

  /** The state outside a wall; none if that is open or reflects. */
  public static List<Formula> outside(Wall wall) {
    return wall.terms().getOrDefault(STATE, List.of());
  }

  public List<String> kinds() {
    return reflects ? List.of("reflecting", "open", "a state") : List.of("open", "a state");
  }

  @Override
  public Wall wall(String what, String text, boolean plane) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.equals("open") || word.equals("reflecting") && reflects) {
      return new Wall(!word.equals("open"), Optional.empty());
    }
    if (word.matches("[a-z][a-z-]{2,}") && !word.matches("([txye]|pi)(-([txye]|pi))*")) {
      throw new InputException(
          "%s: %s is no wall of model=%s; take %s, which is %s"
              .formatted(
                  what,
                  Words.quote(text),
                  model,
                  String.join(" or ", kinds()),
                  variables.pattern(plane ? 2 : 1)));
    }
    return new Wall(false, Optional.empty(), Map.of(STATE, read(what, text, plane, true)));
  }

  @Override
  public Map<String, String> defaults(Function<String, Optional<String>> given) {
    return Map.of("tableau", "ssprk33");
  }

  @Override
  public boolean cutsPieces() {
    return true;
  }
}
