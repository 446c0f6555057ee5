package telegraph.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import telegraph.api.InputException;
import telegraph.api.Settings;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Splits;
import telegraph.internal.parts.Kind;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Method;
import telegraph.internal.setup.Setup;
import telegraph.internal.setup.Steps;
import telegraph.internal.stages.Stepping;
import telegraph.internal.text.Words;

/** Between the settings of a method and its typed form. */
final class MethodReader {
  private MethodReader() {}

  static Method read(
      Settings core, Request request, OptionalInt ordinates, Map<Kind, Method.Choice> parts) {
    return new Method(
        core.get(CoreSettings.CELLS).intValue(),
        core.get(CoreSettings.DEGREE).intValue(),
        core.find(CoreSettings.GRADING).stream().mapToInt(Long::intValue).findFirst(),
        ordinates,
        Stepping.valueOf(core.get(CoreSettings.STEPPING).toUpperCase(Locale.ROOT)),
        steps(core, request.what("dt")),
        core.get(CoreSettings.LEAP).equals("auto"),
        core.get(CoreSettings.KERNEL),
        CoreSettings.threads(request),
        parts,
        core.find(CoreSettings.TREE).map(Splits::new));
  }

  /** The settings in which a method that a tolerance chose differs from the one before. */
  static Map<String, Object> changes(Setup before, Setup chosen) {
    Map<String, Object> changes = words(chosen);
    Map<String, Object> earlier = words(before);
    // A tree means nothing without its cells.
    chosen.method().tree().ifPresent(tree -> earlier.keySet().removeAll(List.of("cells", "tree")));
    changes.entrySet().removeAll(earlier.entrySet());
    return changes;
  }

  private static Map<String, Object> words(Setup setup) {
    Method method = setup.method();
    Map<String, Object> words = new LinkedHashMap<>();
    words.put("degree", (long) method.degree());
    words.put(
        "cells",
        setup.problem() instanceof PlaneProblem plane
            ? method.cells() + "x" + plane.grid().ny()
            : (Object) (long) method.cells());
    method.grading().ifPresent(level -> words.put("grading", (long) level));
    method.ordinates().ifPresent(count -> words.put("ordinates", (long) count));
    words.put("stepping", method.stepping().name().toLowerCase(Locale.ROOT));
    words.put("dt", setup.stepDivisor() == 1 ? "auto" : "auto/" + (long) setup.stepDivisor());
    words.put("leap", method.leaps() ? "auto" : "off");
    method.parts().forEach((kind, part) -> words.put(kind.setting(), part.provider().name()));
    method.tree().ifPresent(tree -> words.put("tree", tree.code()));
    return words;
  }

  private static Steps steps(Settings core, String what) {
    Optional<Long> count = core.find(CoreSettings.STEPS);
    String word = core.get(CoreSettings.DT).toLowerCase(Locale.ROOT);
    if (count.isPresent()) {
      return new Steps(Steps.Rule.COUNT, count.get());
    }
    if (word.matches("auto(/[1-9]\\d{0,5})?")) {
      return Steps.automatic(word.contains("/") ? Integer.parseInt(word.substring(5)) : 1);
    }
    if (word.equals("paper")) {
      return new Steps(Steps.Rule.PAPER, 0);
    }
    if (word.matches("[a-z]+") && !word.equals("pi")) {
      throw new InputException(
          what
              + ": "
              + Words.unknown("word", word, List.of("auto", "paper"))
              + ", or give a number");
    }
    double dt = Formula.number(what, word);
    if (!(dt > 0)) {
      throw new InputException(what + ": " + Words.quote(word) + " is not a positive number");
    }
    return new Steps(Steps.Rule.LENGTH, dt);
  }
}
