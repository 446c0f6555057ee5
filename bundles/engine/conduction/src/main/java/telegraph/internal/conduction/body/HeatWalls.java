package telegraph.internal.conduction.body;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.problem.Wall;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.text.Words;

/**
 * The walls of a conducting body. One that is held has its temperature as its inflow. Any other
 * reflects, but for what a film and a given flux let through.
 */
public final class HeatWalls {
  /** As they are typed. */
  public static final List<String> KINDS =
      List.of(
          "a temperature", "insulated", "film(h,ambient)", "flux(q)", "film(h,ambient)+flux(q)");

  private static final String FILM = "film";
  private static final String FLUX = "flux";
  private static final Pattern TERM = Pattern.compile("(?is)(film|flux)\\s*\\((.*)\\)");

  private HeatWalls() {}

  /**
   * Reads a wall; {@code what} starts every refusal. Its formulas take x, y and t, also on a line.
   */
  public static Wall read(String what, String text, boolean plane) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.matches("insulated|reflecting|adiabatic")) {
      return new Wall(true, Optional.empty());
    }
    if (word.equals("periodic")) {
      throw new InputException(
          what
              + (plane
                  ? ": only the sides of the box can be periodic"
                  : ": one end cannot be periodic; write walls=periodic for both"));
    }
    if (word.matches("(?s).*\\b(film|flux)\\b.*")) {
      return new Wall(true, Optional.empty(), terms(what, text, plane));
    }
    if (word.matches("(?s)[a-z]{3,}|[a-z]{3,} *\\(.*,.*")
        && !word.matches("(?s)(min|max|mod|pow|atan|hypot|if|exp|sqrt|sin|cos|abs).*")) {
      throw new InputException(
          what
              + ": "
              + Words.quote(text)
              + " is no wall of conduction; give "
              + String.join(", ", KINDS));
    }
    return new Wall(false, Optional.of(formula(what, text, plane)));
  }

  /** The temperature at which a wall is held, or that beyond its film; empty for 0. */
  public static Optional<Formula> temperature(Wall wall) {
    return wall.inflow().or(() -> argument(wall, FILM, 1));
  }

  /** The coefficient h of its film, in x and y. */
  public static Optional<Property> film(Wall wall) {
    return argument(wall, FILM, 0)
        .map(h -> Property.notNegative(Formula.of(h.what(), h.text(), "x", "y"), ""));
  }

  /** What it is given, into the body. */
  public static Optional<Formula> flux(Wall wall) {
    return argument(wall, FLUX, 0);
  }

  private static Optional<Formula> argument(Wall wall, String term, int index) {
    return Optional.ofNullable(wall.terms().get(term)).map(arguments -> arguments.get(index));
  }

  private static Map<String, List<Formula>> terms(String what, String text, boolean plane) {
    Map<String, List<Formula>> terms = new HashMap<>();
    for (String item : ShapeReader.split(text, '+')) {
      Matcher term = TERM.matcher(item);
      String name = term.matches() ? term.group(1).toLowerCase(Locale.ROOT) : "";
      if (name.isEmpty() || terms.containsKey(name)) {
        throw new InputException(
            what
                + ": "
                + Words.quote(text)
                + " is not film(h,ambient), flux(q), or one of each with + between them");
      }
      List<String> arguments = ShapeReader.split(term.group(2), ',');
      if (arguments.size() != (name.equals(FILM) ? 2 : 1) || arguments.contains("")) {
        throw new InputException(
            what
                + ": "
                + Words.quote(item)
                + (name.equals(FILM)
                    ? " needs a film coefficient and an ambient temperature, as in film(25,0)"
                    : " needs one heat flux into the body, as in flux(50)"));
      }
      terms.put(
          name,
          name.equals(FILM)
              ? List.of(
                  coefficient(what + ": the film's h", arguments.get(0), plane),
                  formula(what + ": the film's ambient", arguments.get(1), plane))
              : List.of(formula(what + ": flux", arguments.get(0), plane)));
    }
    return Map.copyOf(terms);
  }

  private static Formula coefficient(String what, String text, boolean plane) {
    Formula h = formula(what, text, plane);
    if (h.uses("t")) {
      throw new InputException(what + ": may vary in space, but not with t");
    }
    return h;
  }

  private static Formula formula(String what, String text, boolean plane) {
    Formula formula = Formula.of(what, text, "x", "y", "t");
    if (!plane && formula.uses("y")) {
      throw new InputException(
          what + ": uses y, but this case is on a line; for the plane add domain=x0,x1,y0,y1");
    }
    return formula;
  }
}
