package telegraph.internal.entry;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import telegraph.api.Setting;
import telegraph.internal.commands.Command;
import telegraph.internal.commands.Help;
import telegraph.internal.commands.Scaffold;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.settings.CoreSettings;
import telegraph.internal.settings.Values;

/** The ways to finish an argument, from what is installed at this moment. */
public final class Completion {
  private Completion() {}

  public static List<String> of(Command command, String word, Path folder, Registry registry) {
    return switch (command) {
      case HELP -> Help.topics(registry);
      case LIST -> Kind.keys();
      case SCAFFOLD -> Scaffold.KINDS;
      case SAVE, SCRIPT -> files("", word, folder);
      default -> command.takesSettings() ? settings(command, word, folder, registry) : List.of();
    };
  }

  private static List<String> settings(
      Command command, String word, Path folder, Registry registry) {
    Map<String, Setting<?>> known = CoreSettings.known(registry);
    if (!command.takesCase()) {
      known.keySet().retainAll(command.keys());
    }
    int equals = word.indexOf('=');
    if (equals < 0) {
      List<String> keys =
          known.keySet().stream()
              .map(key -> key + "=")
              .filter(key -> key.startsWith(word))
              .toList();
      return keys.isEmpty() && command.takesCase() ? files("", word, folder) : keys;
    }
    Setting<?> setting = known.get(word.substring(0, equals));
    if (setting == null) {
      return List.of();
    }
    if (setting.type() == Path.class) {
      return files(word.substring(0, equals + 1), word.substring(equals + 1), folder);
    }
    String typed = word.substring(0, Math.max(equals, word.lastIndexOf(',')) + 1);
    List<String> values =
        switch (setting.name()) {
          case "dt" -> List.of("auto", "paper");
          case "end" -> List.of("steady");
          case "cuts" -> List.of("paper", "none");
          case "walls" -> List.of("periodic", "reflecting", "vacuum", "open");
          case "left", "right", "bottom", "top", "shape-walls" ->
              List.of("reflecting", "vacuum", "open");
          default ->
              setting.choices().isEmpty()
                  ? setting.defaultValue().map(Values::text).stream().toList()
                  : setting.choices();
        };
    return values.stream().map(value -> typed + value).toList();
  }

  private static List<String> files(String key, String path, Path folder) {
    String parent = path.substring(0, path.lastIndexOf('/') + 1);
    File[] files =
        (parent.startsWith("/") ? new File(parent) : new File(folder.toFile(), parent)).listFiles();
    return files == null
        ? List.of()
        : Stream.of(files)
            .filter(file -> !file.isHidden())
            .map(file -> key + parent + file.getName() + (file.isDirectory() ? "/" : ""))
            .toList();
  }
}
