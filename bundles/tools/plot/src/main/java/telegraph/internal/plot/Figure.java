package telegraph.internal.plot;

import java.util.List;

/**
 * Panels in a grid.
 *
 * @param name the name of its files, without an extension
 */
public record Figure(String name, int columns, List<? extends Panel> panels) {
  public static Figure of(String name, Panel panel) {
    return new Figure(name, 1, List.of(panel));
  }
}
