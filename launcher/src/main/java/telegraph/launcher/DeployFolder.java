package telegraph.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Keeps the framework in step with the user's folder of bundles. Felix FileInstall would pass over
 * a broken jar in silence, and uninstall a working bundle while its successor is half copied.
 */
public final class DeployFolder {
  private static final long POLL_MILLIS = 100;

  /** An unreadable jar that has not changed for this many polls is broken, and not half copied. */
  private static final int PATIENCE = 10;

  /** What is known about one file. */
  private static final class Jar {
    private String stamp = "";
    private int unchangedPolls;
    private boolean handled;
    private boolean toStart;
    private @Nullable Bundle bundle;
    private @Nullable BundleFile installed;

    /** What last started, to go back to if an update does not. */
    private @Nullable BundleFile working;

    /** Refused for now: it gets another try when another file comes, changes or goes. */
    private boolean waiting;

    private String problem = "";
  }

  private final Path folder;
  private final Container container;
  private final Map<Path, Jar> jars = new TreeMap<>();

  public DeployFolder(Path folder, Container container) {
    this.folder = folder;
    this.container = container;
  }

  /** Installs what is there now, and speaks only of problems. */
  public void installAll() throws InterruptedException {
    synchronize(false);
  }

  /** Follows the folder until the framework stops. */
  public void watch() {
    Thread thread =
        new Thread(
            () -> {
              try {
                while (container.isRunning()) {
                  Thread.sleep(POLL_MILLIS);
                  synchronize(true);
                }
              } catch (InterruptedException | RuntimeException problem) {
                if (container.isRunning()) {
                  container.tell("warning: " + folder + " is no longer watched: " + problem);
                }
              }
            },
            "telegraph-deploy");
    thread.setDaemon(true);
    thread.start();
  }

  private void synchronize(boolean watching) throws InterruptedException {
    List<Path> present = Container.jars(folder);
    boolean changed = false;
    boolean news = false;
    for (Path file : List.copyOf(jars.keySet())) {
      if (!present.contains(file)) {
        changed |= uninstall(file, Objects.requireNonNull(jars.remove(file)));
        retryTheWaiting();
      }
    }
    for (Path file : present) {
      Jar jar = jars.computeIfAbsent(file, unused -> new Jar());
      String stamp = stamp(file);
      jar.unchangedPolls = stamp.equals(jar.stamp) ? jar.unchangedPolls + 1 : 0;
      jar.handled &= jar.unchangedPolls > 0;
      jar.problem = jar.unchangedPolls > 0 ? jar.problem : "";
      jar.waiting &= jar.unchangedPolls > 0;
      jar.stamp = stamp;
      if (!jar.handled && (!watching || jar.unchangedPolls > 0)) {
        boolean fresh = !jar.waiting;
        if (install(file, jar, watching && (fresh || jar.bundle == null), watching)) {
          changed = true;
          news |= fresh;
        }
      }
    }
    if (news) {
      retryTheWaiting();
    }
    if (changed) {
      startAll();
    }
  }

  private void retryTheWaiting() {
    for (Jar jar : jars.values()) {
      jar.handled &= !jar.waiting;
    }
  }

  private boolean install(Path file, Jar jar, boolean announce, boolean watching) {
    try {
      BundleFile content = BundleFile.read(file);
      if (!prevails(content, jar)) {
        jar.handled = true;
        return false;
      }
      Bundle old = jar.bundle;
      boolean replaces = old != null && old.getState() != Bundle.UNINSTALLED;
      if (old != null && replaces) {
        old.stop(); // started again below, once everything has been refreshed
        old.update(content.content());
      } else {
        jar.bundle = container.context().installBundle(file.toUri().toString(), content.content());
      }
      jar.installed = content;
      if (announce) {
        container.tell((replaces ? "updated " : "installed ") + file.getFileName());
      }
    } catch (IOException unreadable) {
      jar.handled = !watching || jar.unchangedPolls >= PATIENCE;
      if (jar.handled) {
        complain(file, jar, "is corrupt or incomplete: " + unreadable.getMessage());
      }
      return false;
    } catch (BundleException refused) {
      complain(file, jar, "was not installed: " + cause(refused));
      jar.waiting = true;
    }
    jar.handled = true;
    jar.toStart = true;
    return true;
  }

  /** Of two files with one name and version in their manifests, the newer is used. */
  private boolean prevails(BundleFile content, Jar jar) throws BundleException {
    for (Jar other : jars.values()) {
      BundleFile twin = other.installed;
      Bundle bundle = other.bundle;
      if (other == jar
          || twin == null
          || bundle == null
          || !twin.identity().equals(content.identity())) {
        continue;
      }
      if (!content.isNewerThan(twin)) {
        setAside(content, jar, twin);
        return false;
      }
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
      other.bundle = null;
      other.installed = null;
      other.working = null;
      setAside(twin, other, content);
    }
    return true;
  }

  private void setAside(BundleFile older, Jar jar, BundleFile newer) {
    jar.waiting = true;
    complain(
        older.file(),
        jar,
        "is not used: " + newer.file().getFileName() + " is the same bundle, and newer");
  }

  private boolean uninstall(Path file, Jar jar) {
    Bundle bundle = jar.bundle;
    if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
      return false;
    }
    try {
      bundle.uninstall();
      container.tell("removed " + file.getFileName());
    } catch (BundleException refused) {
      complain(file, jar, "could not be removed: " + cause(refused));
    }
    return true;
  }

  /**
   * Lets go of the old class loaders of users' bundles. Ours are left alone even if the user has
   * updated one, since the shell and its simulation would go with them.
   */
  private void refresh() throws InterruptedException {
    FrameworkWiring wiring = container.context().getBundle(0).adapt(FrameworkWiring.class);
    List<Bundle> stale = new ArrayList<>(wiring.getRemovalPendingBundles());
    stale.removeIf(
        bundle ->
            wiring.getDependencyClosure(List.of(bundle)).stream().anyMatch(Container::isOurs));
    if (!stale.isEmpty()) {
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring.refreshBundles(stale, event -> refreshed.countDown());
      refreshed.await(10, TimeUnit.SECONDS);
    }
  }

  /**
   * Starts the bundles, and takes back each update that does not start. Every round begins with a
   * refresh: until then, OSGi leaves a bundle wired to the code that it first imported.
   */
  private void startAll() throws InterruptedException {
    Map<Path, String> takenBack = new TreeMap<>();
    Map<Path, Bundle> tried = new TreeMap<>();
    Map<Path, String> refusals;
    do {
      refresh();
      refusals = startTheStopped(tried);
    } while (takeBackOneUpdate(refusals, takenBack));

    for (Map.Entry<Path, Bundle> entry : tried.entrySet()) {
      Path file = entry.getKey();
      Jar jar = Objects.requireNonNull(jars.get(file));
      jar.toStart = false;
      if (refusals.containsKey(file)) {
        complain(file, jar, "cannot start: " + takenBack.getOrDefault(file, refusals.get(file)));
      } else if (takenBack.containsKey(file)) {
        complain(
            file,
            jar,
            "cannot start: " + takenBack.get(file) + "; its earlier version stays in use");
      } else {
        jar.waiting &= jar.working == jar.installed;
        jar.working = jar.installed;
        // Only now, as one bundle may wait for the service of another.
        List<String> problems = container.diagnose(entry.getValue());
        if (!problems.isEmpty()) {
          complain(file, jar, String.join("; ", problems));
        }
      }
    }
  }

  /**
   * A bundle that could not start gets another try; one that the user has stopped stays so.
   *
   * @param tried gains the bundles that were to start
   * @return why each of those that failed did so
   */
  private Map<Path, String> startTheStopped(Map<Path, Bundle> tried) {
    Map<Path, String> refusals = new TreeMap<>();
    jars.forEach(
        (file, jar) -> {
          Bundle bundle = jar.bundle;
          if (bundle == null || bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
          }
          int state = bundle.getState();
          if (state == Bundle.INSTALLED || jar.toStart && state != Bundle.UNINSTALLED) {
            tried.put(file, bundle);
            jar.toStart = true;
            try {
              bundle.start();
            } catch (BundleException refused) {
              refusals.put(file, cause(refused));
            }
          }
        });
    return refusals;
  }

  /** One at a time, and those that export first, since the others may fail only through them. */
  private boolean takeBackOneUpdate(Map<Path, String> refusals, Map<Path, String> takenBack) {
    List<Path> files = new ArrayList<>(refusals.keySet());
    files.sort(Comparator.comparing(file -> !exports(Objects.requireNonNull(jars.get(file)))));
    for (Path file : files) {
      if (goBack(Objects.requireNonNull(jars.get(file)))) {
        takenBack.put(file, refusals.get(file));
        return true;
      }
    }
    return false;
  }

  private static boolean exports(Jar jar) {
    return jar.bundle != null && jar.bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
  }

  private static boolean goBack(Jar jar) {
    BundleFile earlier = jar.working;
    if (jar.bundle == null || earlier == null || earlier == jar.installed) {
      return false;
    }
    try {
      jar.bundle.update(earlier.content());
      jar.installed = earlier;
      jar.waiting = true;
      return true;
    } catch (BundleException brokenToo) {
      return false;
    }
  }

  private void complain(Path file, Jar jar, String problem) {
    if (!problem.equals(jar.problem)) {
      jar.problem = problem;
      container.tell(
          ("warning: " + file.getFileName() + " " + problem).replaceAll("\\p{Cntrl}", " "));
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
    } catch (IOException justRemoved) {
      return "";
    }
  }

  /** Felix says an unresolved requirement twice; once is enough. */
  private static String cause(BundleException refused) {
    String message =
        String.valueOf(refused.getMessage()).replaceFirst("(?s) Unresolved requirements:.*", "");
    message =
        message.replaceFirst(
            "^Unable to resolve .*?: missing requirement \\[.*?\\]\\(R [\\d.]+\\)\\] ",
            "it cannot be resolved, for want of ");
    return refused.getCause() == null ? message : message + " " + refused.getCause();
  }
}
