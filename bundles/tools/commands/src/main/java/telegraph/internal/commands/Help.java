package telegraph.internal.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import telegraph.api.InputException;
import telegraph.api.Setting;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Table;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Values;
import telegraph.internal.setup.Descriptor;
import telegraph.internal.setup.Quantity;
import telegraph.internal.text.Words;

/** {@code help}. The settings are those declared by what is installed at that moment. */
public final class Help {
  private static final int WIDTH = 80;

  /** Where the explanation of a setting starts. */
  private static final int COLUMN = 27;

  private Help() {}

  static String text(Invocation call) {
    call.requireOperands(0, 1);
    if (call.operands().isEmpty()) {
      return overview();
    }
    String topic = call.operands().get(0);
    if (topic.equalsIgnoreCase("settings")) {
      return settings(CoreSettings.known(call.registry()).values(), true);
    }
    if (topic.equalsIgnoreCase("models")) {
      return CoreSettings.models(call.registry()).stream()
          .map(model -> about(model, call.registry()))
          .collect(Collectors.joining());
    }
    Setting<?> setting = CoreSettings.known(call.registry()).get(topic);
    if (setting != null) {
      return about(setting, call.registry());
    }
    Optional<Command> command = Command.find(topic);
    if (command.isEmpty()) {
      throw new InputException(Words.unknown("command or setting", topic, topics(call.registry())));
    }
    return about(command.get(), CoreSettings.known(call.registry()));
  }

  public static List<String> topics(Registry registry) {
    List<String> topics = new ArrayList<>(Command.words());
    topics.addAll(List.of("settings", "models"));
    topics.addAll(CoreSettings.known(registry).keySet());
    return topics;
  }

  private static String about(Command command, Map<String, Setting<?>> known) {
    List<String> blocks = new ArrayList<>();
    blocks.add(command.usage() + "\n");
    blocks.add(wrapped(command.word() + ": " + command.summary() + ". " + command.details()));
    if (command.takesLists()) {
      blocks.add(
          wrapped(
              "Lists give a row for each combination. Values with commas of their own, such as"
                  + " cuts, are listed with ';'."));
    }
    List<Setting<?>> own = new ArrayList<>();
    command.keys().stream().filter(known::containsKey).map(known::get).forEach(own::add);
    if (!own.isEmpty()) {
      blocks.add(settings(own, false));
    }
    if (command.takesCase()) {
      blocks.add("'help settings' lists all settings, and 'help KEY' the values that one takes.\n");
    }
    blocks.add("example: " + command.example() + "\n");
    return String.join("\n", blocks);
  }

  private static String about(Descriptor model, Registry registry) {
    return String.format(Locale.ROOT, "  %-" + (COLUMN - 3) + "s ", model.name())
        + wrapped(
            model.help()
                + ". Fields: "
                + model.fields().stream().map(Quantity::name).collect(Collectors.joining(", "))
                + ". Settings: "
                + own(model, registry).map(Setting::name).collect(Collectors.joining(", "))
                + ". Walls: "
                + String.join(", ", model.words().walls())
                + ".",
            COLUMN);
  }

  private static String wrapped(String text) {
    return wrapped(text, 0);
  }

  /** For a text that starts in this column; its further lines do so too. */
  private static String wrapped(String text, int column) {
    String lines = text.strip().replaceAll("(.{1," + (WIDTH - column) + "}|\\S+)(?: +|$)", "$1\n");
    return lines.indent(column).strip() + "\n";
  }

  private static String overview() {
    List<List<String>> lines = new ArrayList<>();
    for (Command command : Command.values()) {
      lines.add(List.of("  " + command.word(), command.summary()));
    }
    return "usage: telegraph [--bundles DIR] [--debug] COMMAND [CASE-FILE] [key=value ...]\n\n"
        + Table.aligned(lines)
        + "\nThe shell also has Felix's lb, install, update, stop and uninstall,\n"
        + "and calc \"FORMULA\" for arithmetic in scripts.\n";
  }

  private static String settings(Collection<Setting<?>> settings, boolean withRanges) {
    StringBuilder text = new StringBuilder();
    for (Setting<?> setting : settings) {
      String head =
          setting.name() + setting.defaultValue().map(value -> "=" + Values.text(value)).orElse("");
      text.append(String.format(Locale.ROOT, "  %-" + (COLUMN - 3) + "s ", head));
      text.append(wrapped(setting.help(), COLUMN));
      if (withRanges
          && (Number.class.isAssignableFrom(setting.type()) || !setting.choices().isEmpty())) {
        text.append(" ".repeat(COLUMN))
            .append(wrapped("(" + Values.allowed(setting) + ")", COLUMN));
      }
    }
    return text.toString();
  }

  /**
   * Models may read a setting in ways of their own, and some settings belong to a few models alone.
   */
  private static String about(Setting<?> setting, Registry registry) {
    List<Descriptor> models = CoreSettings.models(registry);
    Map<String, List<String>> readers = new LinkedHashMap<>();
    for (Descriptor model : models) {
      Stream<Setting<?>> solver =
          model.parts().contains(Kind.RIEMANN) ? Stream.of(solver(registry)) : Stream.empty();
      Stream<Setting<?>> tableau =
          Stream.ofNullable(
                  model.conventions().defaults(key -> Optional.empty()).get(Kind.TABLEAU.key()))
              .map(name -> Setting.text(Kind.TABLEAU.key(), "its own default").withDefault(name));
      Stream.of(own(model, registry), solver, tableau)
          .<Setting<?>>flatMap(each -> each)
          .filter(own -> own.name().equals(setting.name()))
          .forEach(
              own ->
                  readers
                      .computeIfAbsent(settings(List.of(own), true), text -> new ArrayList<>())
                      .add(model.name()));
    }
    String common = settings(List.of(setting), true);
    StringBuilder text = new StringBuilder();
    if (readers.isEmpty() || !readers.containsKey(common) || CoreSettings.ALL.contains(setting)) {
      text.append(common);
      readers.remove(common);
    }
    readers.forEach(
        (own, names) ->
            text.append(wrapped("with model=" + String.join(", ", names) + ":")).append(own));
    return text.toString();
  }

  /** Those of a model, and of its law if it is one. */
  private static Stream<Setting<?>> own(Descriptor model, Registry registry) {
    return Stream.concat(
        model.settings().stream(),
        registry
            .find(Kind.LAW, model.name())
            .filter(law -> model.parts().contains(Kind.LAW))
            .stream()
            .flatMap(law -> registry.settingsIfWorking(law).stream()));
  }

  private static Setting<String> solver(Registry registry) {
    return Setting.text(
            Kind.RIEMANN.setting(),
            "the Riemann solver: " + String.join(", ", registry.names(Kind.RIEMANN)))
        .withDefault(Kind.RIEMANN.defaultName());
  }
}
