package telegraph.console;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Result;
import org.jspecify.annotations.Nullable;
import telegraph.api.InputException;
import telegraph.internal.settings.Entry;
import telegraph.internal.text.TextFile;

/** Runs a script file, and remembers where its failure began. */
final class Script {
  /** The session variable for the place of the latest failure. */
  private static final String PLACE = ".place";

  private static final int DEEPEST = 50;

  private record Place(WeakReference<Throwable> thrown, String text) {}

  private Script() {}

  /** Jobs end from the inside out, so the first to end with an exception is the one that threw. */
  static void trackFailures(CommandSession session) {
    session.setJobListener(
        (job, before, now) -> {
          Result result = now == Job.Status.Done ? job.result() : null;
          if (result != null
              && result.exception() != null
              && job.command() instanceof Token token) {
            note(session, Gogo.unwrapped(result.exception()), token.line());
          }
        });
  }

  /** The command {@code script FILE [ARG...]}. */
  static @Nullable Object include(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.isEmpty()) {
      throw new InputException("usage: script FILE [ARG...]");
    }
    String name = String.valueOf(arguments.get(0));
    String text =
        TextFile.read(
            new Entry(name, session.currentDir(), "", false).path("script"),
            TextFile.SMALL_MEGABYTES);
    Object outer = session.get("0");
    int depth = session.get(".depth") instanceof Integer nested ? nested : 0;
    if (depth == DEEPEST) {
      throw new InputException("scripts call each other more than " + DEEPEST + " deep");
    }
    session.put("0", name);
    session.put(".depth", depth + 1);
    try {
      // A space after a backslash, which an editor does not show, would undo the continuation.
      Closure program =
          new Closure(
              (CommandSessionImpl) session,
              null,
              Percent.escaped(text.replaceAll("\\\\[ \\t]++\\n", "\\\\\n")));
      return program.execute(session, new ArrayList<>(arguments.subList(1, arguments.size())));
    } catch (Exception thrown) {
      if (Gogo.unwrapped(thrown) instanceof SyntaxError syntax) {
        note(session, syntax, syntax.line());
      }
      throw thrown;
    } finally {
      session.put("0", outer);
      session.put(".depth", depth);
    }
  }

  /** Prints a failure after its {@code file:line}, if it came from a script; returns its status. */
  static int report(CommandSession session, Throwable wrapped) {
    Throwable thrown = Gogo.unwrapped(wrapped);
    String where =
        session.get(PLACE) instanceof Place place && place.thrown().get() == thrown
            ? place.text()
            : "";
    return Gogo.failure(thrown, session).report(where, thrown);
  }

  private static void note(CommandSession session, Throwable thrown, int lineFromZero) {
    Object file = session.get("0");
    if (file != null
        && !(session.get(PLACE) instanceof Place place && place.thrown().get() == thrown)) {
      session.put(
          PLACE, new Place(new WeakReference<>(thrown), file + ":" + (lineFromZero + 1) + ": "));
    }
  }
}
