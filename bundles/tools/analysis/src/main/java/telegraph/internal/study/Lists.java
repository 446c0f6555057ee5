package telegraph.internal.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Entry;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.text.Words;

/** Splits a value into the items of a list: at semicolons, and at commas that mean nothing else. */
final class Lists {
  /** Text that is a word, a number or a formula, whose own commas stand in parentheses. */
  private static final List<Setting<?>> FORMULAS =
      List.of(
          CoreSettings.DT,
          CoreSettings.END,
          CoreSettings.RHO0,
          CoreSettings.G0,
          Kinetics.SCATTERING,
          CoreSettings.ABSORPTION,
          CoreSettings.SOURCE,
          CoreSettings.EXACT,
          CoreSettings.WALLS,
          CoreSettings.LEFT,
          CoreSettings.RIGHT,
          CoreSettings.BOTTOM,
          CoreSettings.TOP,
          CoreSettings.SHAPE_WALLS);

  /** Text that is itself a list of numbers, which may be words such as pi. */
  private static final List<Setting<?>> POSITIONS =
      List.of(
          CoreSettings.DOMAIN, CoreSettings.INTERFACES, CoreSettings.PROBE, CoreSettings.SNAPSHOTS);

  /** The same among the settings that models declare. */
  private static final Set<String> OF_MODELS = Set.of("conductivity", "capacity");

  private Lists() {}

  static List<String> items(Setting<?> setting, Entry entry) {
    String text = entry.text();
    if (setting.type() == Path.class) {
      boolean exists =
          new File(entry.folder().toAbsolutePath().toFile(), text).exists()
              || text.startsWith("/") && new File(text).exists();
      return exists ? List.of(text) : List.of(text.split("[,;]", -1));
    }
    if (setting.type() == String.class
        && setting.choices().isEmpty()
        && !FORMULAS.contains(setting)
        && !OF_MODELS.contains(setting.name())) {
      boolean words = !POSITIONS.contains(setting) && text.matches("[A-Za-z, ]++");
      return List.of(text.split(words ? "," : ";", -1));
    }
    List<String> items = outsideParentheses(text);
    if (setting.type() != Long.class && mayHaveDecimalComma(text, items)) {
      throw new InputException(
          entry.origin()
              + setting.name()
              + ": "
              + Words.quote(text)
              + " could be a decimal comma or a list; write 0.5 for the one, 0.0,5 for the other");
    }
    return items;
  }

  /** 0,5 and 0,1,0,01 may be decimals; 0,1,10 can hardly be. */
  private static boolean mayHaveDecimalComma(String text, List<String> items) {
    boolean suspect = false;
    for (int k = 0, at = 0; k < items.size(); at += items.get(k++).length() + 1) {
      suspect |= items.get(k).matches("-?0") && text.substring(at).matches("-?0,\\d.*");
    }
    boolean counting =
        items.size() > 2
            && !text.contains(";")
            && Collections.frequency(items, "0") == 1
            && items.stream().skip(1).noneMatch(item -> item.startsWith("0"));
    return suspect && !counting && !text.contains(".");
  }

  private static List<String> outsideParentheses(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      depth += "([".indexOf(letter) >= 0 ? 1 : ")]".indexOf(letter) >= 0 ? -1 : 0;
      if (letter == ';' || letter == ',' && depth == 0) {
        items.add(text.substring(start, k));
        start = k + 1;
        depth = 0;
      }
    }
    items.add(text.substring(start));
    return items;
  }
}
