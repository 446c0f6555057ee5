package telegraph.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import telegraph.api.RunException;
import telegraph.internal.commands.Command;
import telegraph.internal.commands.Printed;
import telegraph.internal.entry.Completion;
import telegraph.internal.entry.GogoCommands;
import telegraph.internal.parts.Registry;
import telegraph.internal.parts.ServiceRegistry;
import telegraph.internal.text.Words;

/** Reads lines with JLine and gives them to Gogo. */
final class Shell {
  private final CommandProcessor processor;
  private final Bundle framework;
  private final Registry registry;
  private final Terminal terminal;
  private final LineReader reader;
  private volatile CommandSession session;
  private volatile boolean interrupted;

  private Shell(BundleContext context, CommandProcessor processor, Terminal terminal) {
    this.processor = processor;
    this.terminal = terminal;
    framework = context.getBundle(0);
    registry = new ServiceRegistry(context);
    session = Gogo.open(processor, terminal.input());
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new Parser())
            .completer((unused, line, candidates) -> complete(line, candidates))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, isInteractive() ? "%P > " : "");
    if (isInteractive()) {
      builder.variable(
          LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".telegraph_history"));
    }
    reader = builder.build();
    session.put(".terminal", terminal);
    session.put(".reader", reader);
    Script.trackFailures(session);
  }

  static int run(BundleContext context, CommandProcessor processor) throws IOException {
    // JLine finds its terminal providers through the context class loader, or falls back to none.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(Terminal.class.getClassLoader());
    try (Terminal terminal =
        TerminalBuilder.builder()
            .name("telegraph")
            .system(true)
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build()) {
      Shell shell = new Shell(context, processor, terminal);
      Notices notices = new Notices(context, shell::tell);
      try {
        return shell.loop();
      } finally {
        notices.close();
      }
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private int loop() {
    terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    if (isInteractive()) {
      tell(
          "Telegraph Workbench. Try help, or start and then advance 1. Tab completes; Ctrl-D leaves.");
    }
    while (true) {
      try {
        String line = reader.readLine(isInteractive() ? "telegraph> " : "");
        Object result = session.execute(Percent.escaped(line));
        if (result != null && !(result instanceof Printed)) {
          System.out.println(session.format(result, Converter.INSPECT));
        }
      } catch (UserInterruptException lineDiscarded) {
        continue;
      } catch (EndOfFileException end) {
        return 0;
      } catch (Builtins.Exit exit) {
        return exit.status();
      } catch (Exception | StackOverflowError thrown) {
        if (thrown instanceof IllegalStateException
            && "session is closed".equals(thrown.getMessage())) {
          throw new RunException("the shell's bundles were stopped");
        }
        Script.report(session, thrown);
      }
      if (framework.getState() != Bundle.ACTIVE) { // as after stop 0
        return 0;
      }
      if (interrupted) {
        renewSession();
      }
    }
  }

  /**
   * Our commands stop at a sound state when asked. Anything else, or a second Ctrl-C, interrupts.
   */
  private void interrupt() {
    Job job = session.foregroundJob();
    if (!GogoCommands.session(session).requestStop() && job != null) {
      interrupted = true;
      job.interrupt();
    }
  }

  /** An interrupt during output closes a session's channels, so its variables move to a new one. */
  private void renewSession() {
    interrupted = false;
    CommandSession fresh = Gogo.open(processor, terminal.input());
    for (Object name : (Set<?>) session.get(".variables")) {
      fresh.put(name.toString(), session.get(name.toString()));
    }
    fresh.currentDir(session.currentDir());
    Script.trackFailures(fresh);
    session = fresh;
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    int assigned = line.words().size() > 2 && line.words().get(1).equals("=") ? 2 : 0;
    Collection<String> words = Gogo.commands(session);
    if (line.wordIndex() > assigned) {
      String word = line.word().substring(0, line.wordCursor());
      words =
          Command.find(line.words().get(assigned).replaceFirst("^telegraph:", ""))
              .map(command -> Completion.of(command, word, session.currentDir(), registry))
              .orElse(List.of());
    }
    for (String word : words) {
      String shown = word.replaceFirst("^.*[=,/](?=.)", "");
      candidates.add(
          new Candidate(
              word, shown, null, null, null, null, !word.endsWith("=") && !word.endsWith("/")));
    }
  }

  private void tell(String notice) {
    if (isInteractive()) {
      reader.printAbove(Words.oneLine(notice));
    } else {
      System.err.println(Words.oneLine(notice));
    }
  }

  private boolean isInteractive() {
    return !terminal.getType().startsWith(Terminal.TYPE_DUMB)
        || System.console() != null && Boolean.getBoolean("telegraph.terminal");
  }
}
