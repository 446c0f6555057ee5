package telegraph.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import telegraph.internal.report.Labels;
import telegraph.internal.text.Numbers;

/** Names the curves of a study in words. */
final class Legend {
  /** For each key, with that of the colours first, the words for each value as it was typed. */
  private final Map<String, Map<String, String>> phrases = new LinkedHashMap<>();

  /** The list with the most values takes the colours, as there are more of those than of dashes. */
  Legend(List<String> varied, String along, List<Trial> trials) {
    boolean oneShapeVaries = varied.stream().filter(Labels.CUTS::contains).count() == 1;
    varied.stream()
        .filter(key -> !key.equals(along))
        .sorted(Comparator.comparingInt(key -> -cases(trials, key).size()))
        .forEach(
            key -> {
              Map<String, List<Trial>> cases = cases(trials, key);
              Map<String, String> words = new LinkedHashMap<>();
              cases.keySet().forEach(value -> words.put(value, Labels.phrase(key, value)));
              phrases.put(
                  key,
                  oneShapeVaries && Labels.CUTS.contains(key)
                      ? fractions(cases).orElse(words)
                      : words);
            });
  }

  /**
   * The words for the colour, and those for the line if more than one setting tells curves apart.
   */
  List<String> traits(Trial trial) {
    List<String> words = new ArrayList<>();
    phrases.forEach((key, own) -> words.add(own.getOrDefault(trial.typed(key), "")));
    return words.size() <= 2
        ? words
        : List.of(words.get(0), String.join(", ", words.subList(1, words.size())));
  }

  private static Map<String, List<Trial>> cases(List<Trial> trials, String key) {
    return trials.stream()
        .collect(
            Collectors.groupingBy(
                trial -> trial.typed(key), LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * Shapes by their α, or its least value if it changes with the grid; none unless these differ.
   */
  private static Optional<Map<String, String>> fractions(Map<String, List<Trial>> cases) {
    Map<String, String> words = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, List<Trial>> shape : cases.entrySet()) {
      List<String> sizes =
          shape.getValue().stream()
              .mapToDouble(trial -> trial.number(Labels.FRACTION))
              .filter(Double::isFinite)
              .sorted()
              .mapToObj(alpha -> Numbers.rounded(alpha, 3))
              .distinct()
              .toList();
      if (sizes.isEmpty() || !seen.add(sizes.get(0))) {
        return Optional.empty();
      }
      words.put(
          shape.getKey(),
          (sizes.size() == 1 ? "α = " : "least α = ") + Labels.withPower(sizes.get(0)));
    }
    return Optional.of(words);
  }
}
