package telegraph.console;

import java.lang.reflect.Proxy;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import telegraph.api.InputException;
import telegraph.api.RunException;
import telegraph.internal.entry.FelixCommand;
import telegraph.internal.formula.Formula;
import telegraph.internal.monitor.StoppedException;

/**
 * Registers the commands of gogo.jline, whose own activator would take over the terminal. As they
 * come, they print a failure and carry on; here it is thrown, so that it ends a script.
 */
final class Builtins implements AutoCloseable {
  private final BundleContext context;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  /** Thrown by {@code exit}. */
  static final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int status;

    Exit(int status) {
      this.status = status;
    }

    int status() {
      return status;
    }
  }

  /** Gogo finds {@code _main} by that name, and passes the command's name as the first argument. */
  public static final class ControlFlow extends Procedural {
    @Override
    public @Nullable Object _main(CommandSession session, Object[] argv) throws Throwable {
      try {
        return run(session, strict(argv[0]), argv);
      } catch (HelpException help) {
        System.out.println(help.getMessage());
        return null;
      } catch (OptionException misuse) {
        throw new InputException(String.valueOf(misuse.getMessage()));
      } catch (ThrownException thrown) {
        Throwable cause = Objects.requireNonNull(thrown.getCause());
        throw cause.getClass() == Exception.class
            ? new RunException(String.valueOf(cause.getMessage()))
            : cause;
      }
    }
  }

  /** {@code echo}, {@code cd}, {@code ls} and the like. */
  public static final class FileTools extends Posix {
    FileTools(CommandProcessor processor) {
      super(processor);
    }

    @Override
    public void _main(CommandSession session, String[] argv) {
      try {
        run(session, strict(argv[0]), argv);
      } catch (HelpException help) {
        System.out.println(help.getMessage());
      } catch (InterruptedException stopped) {
        throw new StoppedException("stopped");
      } catch (Exception problem) {
        String cause = problem instanceof NoSuchFileException ? "no such file: " : "";
        throw new InputException(argv[0] + ": " + cause + problem.getMessage());
      }
    }
  }

  Builtins(BundleContext context, CommandProcessor processor) {
    this.context = context;
    registrations.add(
        context.registerService(
            Converter.class, new Converters(context.getBundle(0).getBundleContext()), null));
    register("gogo", new ControlFlow(), "each if not throw try until while break continue");
    register(
        "gogo",
        new FileTools(processor),
        "cat echo grep sort sleep cd pwd ls head tail clear wc date");
    register("gogo", new Builtin(), "format getopt new set tac type jobs fg bg history");
    register("gogo", (Function) Builtins::exit, "exit quit");
    register("gogo", (Function) Builtins::calc, "calc");
    register("gogo", (Function) Script::include, "source");
    register("telegraph", (Function) Script::include, "script");
    for (String name :
        List.of("lb", "headers", "install", "update", "stop", "uninstall", "refresh")) {
      register(
          "gogo",
          (Function)
              (session, arguments) -> {
                Foundations.protect(name, arguments, context);
                return FelixCommand.run(name, session, arguments);
              },
          name);
    }
  }

  @Override
  public void close() {
    try {
      registrations.forEach(ServiceRegistration::unregister);
    } catch (IllegalStateException stopped) {
      registrations.clear(); // they went with the bundle
    }
  }

  private void register(String scope, Object target, String names) {
    Map<String, Object> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            scope,
            CommandProcessor.COMMAND_FUNCTION,
            names.split(" "),
            Constants.SERVICE_RANKING,
            1);
    registrations.add(context.registerService(Object.class, target, new Hashtable<>(properties)));
  }

  private static Object exit(CommandSession session, List<Object> arguments) {
    String status = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
    if (!status.matches("1?\\d?\\d|2[0-4]\\d|25[0-5]")) {
      throw new InputException("usage: exit [STATUS], with a status from 0 to 255");
    }
    throw new Exit(Integer.parseInt(status));
  }

  /** Gogo's own {@code %( )} keeps seven digits, cannot read 1e-3, and may join a sum as text. */
  private static Object calc(CommandSession session, List<Object> arguments) {
    if (arguments.size() != 1) {
      throw new InputException("usage: calc \"FORMULA\", with the formula in quotes");
    }
    return Formula.constant("calc", String.valueOf(arguments.get(0)));
  }

  /** The current process, except that reporting a misuse (status 2) throws. */
  private static Process strict(Object command) {
    Process process = Process.Utils.current();
    return (Process)
        Proxy.newProxyInstance(
            Process.class.getClassLoader(),
            new Class<?>[] {Process.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("error") && arguments[0].equals(2)) {
                throw new InputException("the arguments do not fit " + command);
              }
              return method.invoke(process, arguments);
            });
  }
}
