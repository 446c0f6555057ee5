package telegraph.internal.entry;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import telegraph.api.InputException;
import telegraph.internal.commands.Command;
import telegraph.internal.commands.Commands;
import telegraph.internal.commands.Printed;
import telegraph.internal.commands.Session;

/** Offers every command in Gogo's scope {@code telegraph}, wherever Gogo is installed. */
@Component(
    immediate = true,
    service = {},
    reference = @Reference(name = "gogo", service = CommandProcessor.class))
public final class GogoCommands {
  private static final String SESSION = ".telegraph";

  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private final Commands commands;

  /** Keeps a stock shell from printing a result a second time. */
  private static final class Silence implements Converter {
    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
      return null;
    }

    @Override
    public @Nullable CharSequence format(Object value, int level, Converter others) {
      return value instanceof Printed && level == INSPECT ? "" : null;
    }
  }

  @Activate
  public GogoCommands(BundleContext context) {
    commands = new Commands(context);
    registrations.add(context.registerService(Converter.class, new Silence(), null));
    for (Command command : Command.values()) {
      Function function = (gogo, arguments) -> execute(command, gogo, arguments);
      Map<String, String> properties =
          Map.of(
              CommandProcessor.COMMAND_SCOPE,
              "telegraph",
              CommandProcessor.COMMAND_FUNCTION,
              command.word());
      registrations.add(
          context.registerService(Function.class, function, new Hashtable<>(properties)));
    }
  }

  /** Each Gogo session has a simulation of its own. */
  public static Session session(CommandSession gogo) {
    if (gogo.get(SESSION) instanceof Session session) {
      return session;
    }
    Session session = new Session();
    gogo.put(SESSION, session);
    return session;
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private @Nullable Object execute(Command command, CommandSession gogo, List<Object> arguments)
      throws Exception {
    if (arguments.stream().anyMatch(Objects::isNull)) {
      throw new InputException(command.word() + ": an argument is a variable that is not set");
    }
    List<String> words = arguments.stream().map(Object::toString).toList();
    if (belongsToFelix(command, words, gogo) && gogo.get("felix:" + command.word()) != null) {
      return FelixCommand.run(command.word(), gogo, arguments);
    }
    return commands.execute(command, words, gogo.currentDir(), session(gogo));
  }

  /** {@code start} and {@code help} are Felix's names too; the arguments tell which is meant. */
  private static boolean belongsToFelix(Command command, List<String> words, CommandSession gogo) {
    if (words.isEmpty()) {
      return false;
    }
    String last = words.get(words.size() - 1);
    return command == Command.START
        ? !words.get(0).startsWith("--") && last.matches("\\d+|[a-z]{2,}:.*|[^=]*\\.jar")
        : command == Command.HELP && Command.find(last).isEmpty() && gogo.get("*:" + last) != null;
  }
}
