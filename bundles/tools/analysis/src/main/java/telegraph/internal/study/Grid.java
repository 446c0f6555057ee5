package telegraph.internal.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Entry;
import telegraph.internal.settings.Request;
import telegraph.internal.text.Numbers;
import telegraph.internal.text.Words;

/**
 * Every combination of the lists in a request; the last list varies fastest.
 *
 * @param varied the keys that have a list
 * @param innermostLength how many cases in a row differ in the last list alone
 */
public record Grid(List<String> varied, List<Request> cases, int innermostLength) {
  private static final int MOST_CASES = 10_000;

  /** The key {@code innermost}, if the request has it, counts as a list and comes last. */
  public static Grid of(Request study, Registry registry, String innermost) {
    Request request = study.without("plot-x", "plot-y", "columns");
    Map<String, Setting<?>> known = known(request, registry);
    Map<String, List<String>> lists = new LinkedHashMap<>();
    double count = 1;
    for (Map.Entry<String, Entry> entry : request.entries().entrySet()) {
      Setting<?> setting = known.get(entry.getKey());
      if (setting == null) {
        throw new InputException(
            entry.getValue().origin() + Words.unknown("setting", entry.getKey(), known.keySet()));
      }
      List<String> items = Lists.items(setting, entry.getValue());
      if (items.size() > 1 || entry.getKey().equals(innermost)) {
        lists.put(entry.getKey(), items);
        count *= items.size();
      }
    }
    if (count > MOST_CASES) {
      throw new InputException(
          "the lists make "
              + Numbers.full(count)
              + " cases, past the limit of "
              + MOST_CASES
              + " in a study");
    }
    List<String> last = lists.remove(innermost);
    if (last != null) {
      lists.put(innermost, last);
    }
    List<Request> cases = List.of(request);
    int length = 1;
    for (Map.Entry<String, List<String>> list : lists.entrySet()) {
      Entry typed = Objects.requireNonNull(request.entries().get(list.getKey()));
      List<Request> more = new ArrayList<>();
      for (Request partial : cases) {
        list.getValue()
            .forEach(item -> more.add(partial.with(list.getKey(), typed.withText(item))));
      }
      cases = more;
      length = list.getValue().size();
    }
    return new Grid(List.copyOf(lists.keySet()), cases, length);
  }

  /** A chosen part keeps a setting whose name the core took after release 1.0, such as source. */
  private static Map<String, Setting<?>> known(Request request, Registry registry) {
    Map<String, Setting<?>> known = CoreSettings.known(registry);
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.VELOCITIES))) {
      Entry chosen = request.entries().get(kind.setting());
      for (String name :
          (chosen == null ? (kind == Kind.LAW ? "" : kind.defaultName()) : chosen.text())
              .split("[,;]", -1)) {
        registry.find(kind, name.strip()).stream()
            .flatMap(provider -> registry.settingsIfWorking(provider).stream())
            .forEach(setting -> known.put(setting.name(), setting));
      }
    }
    return known;
  }

  /** The values that tell one case from the others; numbers as numbers. */
  Row label(Request request) {
    Row label = new Row();
    for (String key : varied) {
      String text = Objects.requireNonNull(request.entries().get(key)).text();
      OptionalDouble number = Numbers.parse(text);
      boolean whole = number.isPresent() && text.matches("-?\\d{1,15}");
      label.put(
          key,
          whole
              ? (Object) Long.valueOf(text)
              : number.isPresent() ? (Object) number.getAsDouble() : text);
    }
    return label;
  }
}
