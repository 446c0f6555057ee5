package telegraph.internal.entry;

import java.util.List;
import java.util.Objects;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;

/**
 * Calls one of Felix's bundle commands. They return their output and their errors alike as text,
 * which a script would drop unseen; here the one is printed and the other thrown.
 */
public final class FelixCommand {
  private static final List<String> SILENT_ON_SUCCESS =
      List.of("start", "stop", "update", "uninstall");

  private FelixCommand() {}

  public static @Nullable Object run(String name, CommandSession session, List<Object> arguments)
      throws Exception {
    if (!(session.get("felix:" + name) instanceof Function command)) {
      throw new InputException(name + " needs the bundle org.apache.felix.gogo.command");
    }
    String text;
    try {
      text = Objects.toString(command.execute(session, arguments), "").stripTrailing();
    } catch (IllegalArgumentException unfit) { // Gogo's word for it is "cannot coerce"
      if (!SILENT_ON_SUCCESS.contains(name)) {
        throw unfit;
      }
      throw new InputException(
          name + ": expected the number of a bundle that lb lists, not " + arguments);
    }
    if (SILENT_ON_SUCCESS.contains(name)
        ? !text.isEmpty()
        : name.equals("install") && !text.startsWith("Bundle ID")) {
      throw new InputException(name + ": " + text);
    }
    if (!text.isEmpty()) {
      System.out.println(text);
    }
    return null;
  }
}
