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

  /** Whether any panel is drawn on a logarithmic scale, if this scale is asked for. */
  public boolean isLogarithmic(Scale asked) {
    return asked == Scale.AUTO
        ? panels.stream().anyMatch(Panel::isLogarithmic)
        : asked == Scale.LOG;
  }

  int rows() {
    return (panels.size() + columns - 1) / columns;
  }
}
