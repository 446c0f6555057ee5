package telegraph.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix with the workbench's bundles, and a cache of its own so that many can run. */
public final class Container implements AutoCloseable {
  private static final String IN_PLACE = "reference:";

  private final Framework framework;
  private final Path cache;
  private final Thread cleanUp = new Thread(this::deleteCache);

  private Container(Path home) throws IOException {
    Map<String, Object> configuration = new HashMap<>();
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("config/framework.properties"))) {
      properties.load(in);
    }
    for (String key : properties.stringPropertyNames()) {
      configuration.put(key, System.getProperty(key, properties.getProperty(key)));
    }
    if (Boolean.getBoolean("telegraph.debug")) {
      configuration.putAll(Map.of("felix.log.level", "2", "ds.log.enabled", "true"));
    }
    configuration.put("telegraph.home", home.toAbsolutePath().toString());
    cache = newCache();
    Runtime.getRuntime().addShutdownHook(cleanUp);
    configuration.put(Constants.FRAMEWORK_STORAGE, cache.toString());
    framework = new Felix(configuration);
  }

  /** Gogo and JLine are left out unless the console is wanted, as they slow the start. */
  public static Container start(Path home, boolean console) throws LaunchException {
    try {
      Container container = new Container(home);
      container.framework.start();
      List<Bundle> bundles = new ArrayList<>();
      for (String folder :
          console ? List.of("scr", "gogo", "bundles", "console") : List.of("scr", "bundles")) {
        for (Path jar : jars(home.resolve(folder))) {
          // A reference is read in place, where an ordinary location would be copied.
          bundles.add(container.context().installBundle(IN_PLACE + jar.toFile().toURI()));
        }
      }
      container.framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
      for (Bundle bundle : bundles) {
        // The console uses this bundle as a library: its activator would start a shell of its own.
        if (!bundle.getSymbolicName().equals("org.apache.felix.gogo.jline")) {
          bundle.start(Bundle.START_TRANSIENT);
        }
      }
      return container;
    } catch (IOException | BundleException problem) {
      throw new LaunchException("cannot start the framework: " + problem, problem);
    }
  }

  static boolean isOurs(Bundle bundle) {
    return bundle.getBundleId() == 0 || bundle.getLocation().startsWith(IN_PLACE);
  }

  /** Why a bundle that has started supplies nothing, if it does not. */
  @SuppressWarnings("unchecked")
  List<String> diagnose(Bundle bundle) {
    Object doctor = service(Function.class, "(telegraph.entry=command)");
    return doctor == null ? List.of() : ((Function<Bundle, List<String>>) doctor).apply(bundle);
  }

  boolean isRunning() {
    return framework.getState() == Bundle.ACTIVE;
  }

  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Hands the words to the service with this {@code telegraph.entry}; returns its exit status. */
  @SuppressWarnings("unchecked")
  public int execute(String entry, List<String> words) throws LaunchException {
    Object service = service(ToIntFunction.class, "(telegraph.entry=" + entry + ")");
    if (service == null) {
      throw new LaunchException("the workbench's bundles did not start; --debug shows why", null);
    }
    return ((ToIntFunction<List<String>>) service).applyAsInt(words);
  }

  /** Gives a line to the shell, which can print it above the prompt, or else to standard error. */
  @SuppressWarnings("unchecked")
  void tell(String notice) {
    Object shell = service(Consumer.class, "(telegraph.notices=*)");
    if (shell == null) {
      System.err.println(notice);
    } else {
      ((Consumer<String>) shell).accept(notice);
    }
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(5000);
    } catch (BundleException | InterruptedException problem) {
      System.err.println("warning: the framework did not stop cleanly: " + problem);
    }
    deleteCache();
  }

  /** The jars of a folder by name, without hidden ones; none if there is no such folder. */
  static List<Path> jars(Path folder) {
    String[] names = folder.toFile().list();
    List<Path> jars = new ArrayList<>();
    for (String name : names == null ? new String[0] : names) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
        jars.add(folder.resolve(name));
      }
    }
    Collections.sort(jars);
    return jars;
  }

  private @Nullable Object service(Class<?> type, String filter) {
    try {
      ServiceReference<?>[] found = context().getServiceReferences(type.getName(), filter);
      return found == null ? null : context().getService(found[0]);
    } catch (InvalidSyntaxException constantFilter) {
      throw new IllegalStateException(constantFilter);
    }
  }

  /** Not {@code createTempDirectory}, whose secure random numbers are slow to start. */
  private static Path newCache() throws IOException {
    Path cache =
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "telegraph-" + Long.toHexString(System.nanoTime()));
    try {
      return cache.getFileSystem().supportedFileAttributeViews().contains("posix")
          ? Files.createDirectory(
              cache,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
          : Files.createDirectory(cache);
    } catch (FileAlreadyExistsException taken) {
      return newCache();
    }
  }

  private void deleteCache() {
    delete(cache.toFile());
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
