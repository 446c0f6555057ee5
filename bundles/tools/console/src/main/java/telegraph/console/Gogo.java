package telegraph.console;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.Expression;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import telegraph.internal.entry.Failure;
import telegraph.internal.entry.GogoCommands;
import telegraph.internal.parts.Registry;
import telegraph.internal.text.Words;

/** Opens Gogo sessions, and words what they throw. */
final class Gogo {
  private Gogo() {}

  /** Ctrl-C makes Gogo close the stream that it is writing to, which must not be the real one. */
  private static final class KeptOpen extends FilterOutputStream {
    /** For what a part prints, which would spoil the results. */
    private static final FileOutputStream ERRORS = new FileOutputStream(FileDescriptor.err);

    KeptOpen(FileDescriptor descriptor) {
      super(new FileOutputStream(descriptor));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      (Registry.isInPart() ? ERRORS : out).write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  static CommandSession open(CommandProcessor processor, InputStream in) {
    CommandSession session =
        processor.createSession(
            in, new KeptOpen(FileDescriptor.out), new KeptOpen(FileDescriptor.err));
    session.put("SCOPE", "telegraph:gogo:felix:*");
    GogoCommands.session(session);
    return session;
  }

  /** The names of all commands, without their scopes. */
  static SortedSet<String> commands(CommandSession session) {
    SortedSet<String> names = new TreeSet<>();
    for (Object scoped : (Set<?>) session.get(".commands")) {
      names.add(scoped.toString().substring(scoped.toString().indexOf(':') + 1));
    }
    return names;
  }

  /** What was really thrown, under Gogo's wrappers. */
  static Throwable unwrapped(Throwable thrown) {
    boolean wrapper =
        thrown instanceof ExecutionException
            || thrown instanceof InvocationTargetException
            || thrown instanceof EOFException;
    return wrapper && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
  }

  static Failure failure(Throwable thrown, CommandSession session) {
    if (thrown instanceof CommandNotFoundException unknown) {
      String hint =
          unknown.getCommand().contains("=") ? " (an assignment needs spaces: name = value)" : "";
      return new Failure(
          Failure.BAD_INPUT,
          Words.unknown("command", unknown.getCommand(), commands(session)) + hint);
    }
    if (thrown instanceof InterruptedException) {
      return new Failure(Failure.STOPPED, "stopped");
    }
    if (Arrays.stream(thrown.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(Expression.class.getName()))) {
      return new Failure(
          Failure.BAD_INPUT, "Gogo cannot evaluate this %( ); try calc, as in: calc \"$a < 1e-3\"");
    }
    if (thrown instanceof StackOverflowError) {
      return new Failure(Failure.BAD_INPUT, "the script is nested too deeply");
    }
    if (thrown.getClass().getPackageName().equals(SyntaxError.class.getPackageName())
        || thrown instanceof IllegalArgumentException
        || thrown instanceof IOException) {
      String message = String.valueOf(thrown.getMessage());
      return new Failure(
          Failure.BAD_INPUT,
          message + (message.contains("no matches found") ? " (put a formula in quotes)" : ""));
    }
    return Failure.of(thrown);
  }
}
