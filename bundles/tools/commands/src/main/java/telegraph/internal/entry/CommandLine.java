package telegraph.internal.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import telegraph.api.InputException;
import telegraph.internal.commands.Command;
import telegraph.internal.commands.Commands;
import telegraph.internal.commands.Session;

/**
 * Runs one command for the launcher, which knows only these JDK interfaces, and gives its status.
 */
@Component(
    service = {ToIntFunction.class, Function.class},
    property = "telegraph.entry=command")
public final class CommandLine
    implements ToIntFunction<List<String>>, Function<Bundle, List<String>> {
  private final BundleContext context;

  @Activate
  public CommandLine(BundleContext context) {
    this.context = context;
  }

  @Override
  public int applyAsInt(List<String> words) {
    try {
      String first = words.isEmpty() ? "--help" : words.get(0);
      if (first.equals("--version")) {
        System.out.println("telegraph " + context.getBundle().getVersion());
        return 0;
      }
      Command command =
          first.equals("--help") || first.equals("-h") ? Command.HELP : Command.of(first);
      List<String> arguments = words.subList(Math.min(1, words.size()), words.size());
      if (command.isLive() && !arguments.contains("--help")) {
        throw new InputException(
            command.word()
                + " works on an open simulation: use it in 'telegraph shell' or a script");
      }
      new Commands(context)
          .execute(command, arguments, Path.of("").toAbsolutePath(), new Session());
      return 0;
    } catch (RuntimeException | Error thrown) {
      return Failure.of(thrown).report("", thrown);
    }
  }

  /** What is wrong with a user's bundle that has started. */
  @Override
  public List<String> apply(Bundle bundle) {
    return Diagnosis.of(bundle, context);
  }
}
