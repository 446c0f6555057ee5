package telegraph.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Request;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/**
 * What {@code plot-x} and {@code plot-y} ask for.
 *
 * @param y one for each panel; empty if the study is to choose
 */
public record PlotChoice(Optional<String> x, List<String> y) {
  /** Refuses, before the work, a name that is no numeric setting and none of these results. */
  public static PlotChoice of(Request request, Grid grid, List<String> results, Registry registry) {
    Set<String> names = new LinkedHashSet<>(results);
    for (Setting<?> setting : CoreSettings.known(registry).values()) {
      String key = setting.name();
      if (Number.class.isAssignableFrom(setting.type())
          || List.of("dt", "end").contains(key)
          || grid.cases().stream()
              .map(each -> each.entries().get(key))
              .anyMatch(entry -> entry != null && Numbers.parse(entry.text()).isPresent())) {
        names.add(key);
      }
    }
    return new PlotChoice(
        request.find(CoreSettings.PLOT_X).map(word -> name("plot-x", word, names)),
        request.find(CoreSettings.PLOT_Y).stream()
            .flatMap(words -> Stream.of(words.split("[,;]", -1)))
            .map(word -> name("plot-y", word, names))
            .toList());
  }

  public boolean isMade() {
    return x.isPresent() || !y.isEmpty();
  }

  /** Without the names for which no case has a number, which would leave an empty plot. */
  public PlotChoice available(Study study, Monitor monitor) {
    List<String> missing = new ArrayList<>();
    for (String name : Stream.concat(x.stream(), y.stream()).toList()) {
      if (study.numbers(name).isEmpty()) {
        missing.add(name);
        monitor.warn("no case has a number for " + name + ", so the plot does without it");
      }
    }
    return new PlotChoice(
        x.filter(name -> !missing.contains(name)),
        y.stream().filter(name -> !missing.contains(name)).toList());
  }

  private static String name(String setting, String word, Set<String> names) {
    String typed = word.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    if (typed.matches("probe_.*_\\d+") && names.contains(typed.replaceFirst("_\\d+$", ""))) {
      return typed;
    }
    return names.stream()
        .filter(name -> name.replace('-', '_').equals(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    setting + ": " + Words.unknown("numeric setting or result", word, names)));
  }
}
