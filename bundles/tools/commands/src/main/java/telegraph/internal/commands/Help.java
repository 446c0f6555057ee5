package telegraph.internal.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import telegraph.api.Setting;
import telegraph.internal.report.Table;
import telegraph.internal.settings.Core;
import telegraph.internal.settings.Values;

/** {@code help}. The settings are those declared by what is installed at that moment. */
final class Help {
  private Help() {}

  static String text(Invocation call) {
    call.requireOperands(0, 1);
    if (call.operands().isEmpty()) {
      return overview();
    }
    String topic = call.operands().get(0);
    if (topic.equalsIgnoreCase("settings")) {
      return settings(Core.known(call.registry()).values());
    }
    Setting<?> setting = Core.known(call.registry()).get(topic);
    if (setting != null) {
      return settings(List.of(setting));
    }
    Command command = Command.of(topic);
    boolean takesCase = command.takesSettings() && command != Command.REPRODUCE;
    return command.description()
        + (takesCase ? "\n" + settings(Core.known(call.registry()).values()) : "");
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

  private static String settings(Collection<Setting<?>> settings) {
    StringBuilder text = new StringBuilder();
    for (Setting<?> setting : settings) {
      String head =
          setting.name() + setting.defaultValue().map(value -> "=" + Values.text(value)).orElse("");
      text.append(String.format(Locale.ROOT, "  %-22s %s\n", head, setting.help()));
      if (Number.class.isAssignableFrom(setting.type()) || !setting.choices().isEmpty()) {
        text.append(" ".repeat(25)).append('(').append(Values.allowed(setting)).append(")\n");
      }
    }
    return text.toString();
  }
}
