package telegraph.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import telegraph.api.InputException;
import telegraph.internal.entry.Failure;

/** Carries out {@code shell} and {@code script} for the launcher, and gives the exit status. */
@Component(service = ToIntFunction.class, property = "telegraph.entry=console")
public final class ConsoleEntry implements ToIntFunction<List<String>> {
  private final BundleContext context;
  private final CommandProcessor processor;

  @Activate
  public ConsoleEntry(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    this.processor = processor;
  }

  @Override
  public int applyAsInt(List<String> words) {
    Builtins builtins = new Builtins(context, processor);
    try {
      if (words.get(0).equals("script")) {
        return script(new ArrayList<>(words.subList(1, words.size())));
      }
      if (words.size() > 1) {
        throw new InputException(
            "shell takes no arguments; give settings to start, or use script FILE");
      }
      return Shell.run(context, processor);
    } catch (IOException | RuntimeException thrown) {
      return Failure.of(thrown).report("", thrown);
    } finally {
      builtins.close();
    }
  }

  private int script(List<Object> arguments) {
    try (CommandSession session = Gogo.open(processor, System.in)) {
      Script.trackFailures(session);
      try {
        Script.include(session, arguments);
        return 0;
      } catch (Builtins.Exit exit) {
        return exit.status();
      } catch (Exception | StackOverflowError thrown) {
        return Script.report(session, thrown);
      }
    }
  }
}
