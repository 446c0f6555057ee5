package telegraph.launcher;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The command line's own options, and the exit status. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    StandardOutput results = new StandardOutput();
    System.setOut(new PrintStream(results, true, StandardCharsets.UTF_8));
    System.setErr(
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    PrintStream out = System.out;
    int status;
    try {
      status = run(List.of(arguments), results);
    } catch (LaunchException failure) {
      System.err.println("error: " + failure.getMessage());
      if (Boolean.getBoolean("telegraph.debug")) {
        failure.printStackTrace();
      }
      status = BAD_INPUT;
    } catch (RuntimeException | Error failure) { // or the framework's threads would keep us alive
      System.err.println("error: the framework failed: " + failure);
      if (Boolean.getBoolean("telegraph.debug")) {
        failure.printStackTrace();
      }
      status = FAILED;
    }
    if (status == 0 && out.checkError()) {
      System.err.println("error: standard output could not be written");
      status = BAD_INPUT;
    }
    System.exit(status);
  }

  private static int run(List<String> arguments, StandardOutput results) throws LaunchException {
    Path home = Path.of(System.getProperty("telegraph.home", "."));
    List<String> words = new ArrayList<>();
    String bundles = null;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (words.size() >= 2 && words.get(0).equals("script")) {
        words.add(word); // what follows the file is the script's own
      } else if (word.equals("--debug")) {
        System.setProperty("telegraph.debug", "true");
      } else if (word.equals("--bundles") || word.startsWith("--bundles=")) {
        bundles =
            word.contains("=")
                ? word.substring(word.indexOf('=') + 1)
                : rest.hasNext() ? rest.next() : "";
      } else {
        words.add(words.isEmpty() ? word.toLowerCase(Locale.ROOT) : word);
      }
    }
    boolean console =
        !words.isEmpty()
            && List.of("shell", "script").contains(words.get(0))
            && words.indexOf("--help") != 1;
    Path folder = bundlesFolder(bundles, home);

    boolean extensible = console || !Container.jars(folder).isEmpty();
    if (extensible) {
      results.guard(words);
      Exit.guardShutdown();
    }

    new Preloader().start();
    Container container = Container.start(home, console);
    try {
      DeployFolder deploy = new DeployFolder(folder, container);
      deploy.installAll();
      if (console) {
        deploy.watch();
      }
      int status = container.execute(console ? "console" : "command", words);
      // A user's bundle may have something to close. Ours have not, and stopping them takes time.
      if (extensible) {
        Exit.soon(status);
        container.close();
      }
      return status;
    } catch (InterruptedException interrupt) {
      throw new LaunchException("interrupted while starting", interrupt);
    }
  }

  /**
   * The default is {@code deploy} in the working folder, or else the one beside the start script.
   */
  private static Path bundlesFolder(@Nullable String option, Path home) throws LaunchException {
    if (option == null) {
      Path shared =
          Path.of(System.getProperty("telegraph.deploy", home.resolve("deploy").toString()));
      return (Files.isDirectory(Path.of("deploy")) || !Files.isDirectory(shared)
              ? Path.of("deploy")
              : shared)
          .toAbsolutePath();
    }
    if (option.isEmpty() || !new File(option).isDirectory()) {
      throw new LaunchException("--bundles: '" + option + "' is not a folder", null);
    }
    return Path.of(option).toAbsolutePath().normalize();
  }
}
