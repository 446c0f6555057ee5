package telegraph.internal.table;

import java.util.List;
import telegraph.internal.text.Words;

/**
 * A column that a reader wants.
 *
 * @param aliases other names that mean it for certain
 * @param kin names that suggest it, but are not taken for it
 */
public record ColumnName(
    String name, Content content, boolean required, List<String> aliases, List<String> kin) {
  /** What the cells hold. */
  public enum Content {
    NUMBER,
    FORMULA,
    TEXT
  }

  public static final ColumnName X =
      of("x", Content.NUMBER).hintedBy("position", "pos", "coordinate", "location", "z", "xi");
  public static final ColumnName RHO =
      of("rho", Content.NUMBER)
          .alsoNamed("rho0", "rho_0")
          .hintedBy("density", "dens", "u", "phi", "y", "f", "n", "r");
  public static final ColumnName G =
      of("g", Content.NUMBER)
          .optional()
          .alsoNamed("g0", "g_0")
          .hintedBy("flux", "current", "j", "v", "q");

  static ColumnName of(String name, Content content) {
    return new ColumnName(name, content, true, List.of(), List.of());
  }

  ColumnName optional() {
    return new ColumnName(name, content, false, aliases, kin);
  }

  ColumnName alsoNamed(String... names) {
    return new ColumnName(name, content, required, List.of(names), kin);
  }

  ColumnName hintedBy(String... names) {
    return new ColumnName(name, content, required, aliases, List.of(names));
  }

  boolean isNamed(String heading) {
    return name.equals(heading) || aliases.contains(heading);
  }

  /** Whether a heading is kin by a whole word, and not by a letter that could mean anything. */
  boolean isClearlyHintedBy(String heading) {
    return heading.length() > 3 && kin.contains(heading);
  }

  /** Whether a heading is a name of this column misspelt, shortened or with something added. */
  boolean resembles(String heading) {
    return resembles(heading, name)
        || aliases.stream().anyMatch(alias -> resembles(heading, alias));
  }

  private static boolean resembles(String heading, String name) {
    return Words.isSlipFor(heading, name)
        || heading.equals(name + name.charAt(name.length() - 1))
        || List.of(heading.split("\\P{L}")).contains(name)
        || (name.length() > 2 && heading.contains(name))
        || (heading.length() > 2 && name.startsWith(heading));
  }
}
