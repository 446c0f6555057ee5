package telegraph.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipInputStream;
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
    for (Path file : List.copyOf(jars.keySet())) {
      if (!present.contains(file)) {
        changed |= uninstall(file, Objects.requireNonNull(jars.remove(file)));
      }
    }
    for (Path file : present) {
      Jar jar = jars.computeIfAbsent(file, unused -> new Jar());
      String stamp = stamp(file);
      jar.unchangedPolls = stamp.equals(jar.stamp) ? jar.unchangedPolls + 1 : 0;
      jar.handled &= jar.unchangedPolls > 0;
      jar.problem = jar.unchangedPolls > 0 ? jar.problem : "";
      jar.stamp = stamp;
      if (!jar.handled && (!watching || jar.unchangedPolls > 0)) {
        changed |= install(file, jar, watching);
      }
    }
    if (changed) {
      refreshAndStart();
    }
  }

  private boolean install(Path file, Jar jar, boolean watching) {
    try {
      InputStream content = new ByteArrayInputStream(wholeBundle(file));
      Bundle old = jar.bundle;
      boolean replaces = old != null && old.getState() != Bundle.UNINSTALLED;
      if (old != null && replaces) {
        old.stop(); // started again below, once everything has been refreshed
        old.update(content);
      } else {
        jar.bundle = container.context().installBundle(file.toUri().toString(), content);
      }
      if (watching) {
        container.tell((replaces ? "updated " : "installed ") + file.getFileName());
      }
      jar.problem = "";
    } catch (IOException unreadable) {
      jar.handled = !watching || jar.unchangedPolls >= PATIENCE;
      if (jar.handled) {
        complain(file, jar, "is corrupt or incomplete: " + unreadable.getMessage());
      }
      return false;
    } catch (BundleException refused) {
      complain(file, jar, "was not installed: " + cause(refused));
    }
    jar.handled = true;
    jar.toStart = true;
    return true;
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
    for (Jar other : jars.values()) { // one that was refused as a duplicate may fit now
      other.handled &= other.bundle != null;
    }
    return true;
  }

  /** The refresh lets go of old class loaders. A bundle that could not start gets another try. */
  private void refreshAndStart() throws InterruptedException {
    FrameworkWiring wiring = container.context().getBundle(0).adapt(FrameworkWiring.class);
    if (!wiring.getRemovalPendingBundles().isEmpty()) {
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring.refreshBundles(null, event -> refreshed.countDown());
      refreshed.await(10, TimeUnit.SECONDS);
    }
    for (Map.Entry<Path, Jar> entry : jars.entrySet()) {
      Jar jar = entry.getValue();
      Bundle bundle = jar.bundle;
      try {
        // A resolved bundle that the user has stopped stays so.
        if (bundle != null
            && (bundle.getState() == Bundle.INSTALLED
                || jar.toStart && bundle.getState() == Bundle.RESOLVED)
            && bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
          bundle.start();
        }
      } catch (BundleException refused) {
        complain(entry.getKey(), jar, "cannot start: " + cause(refused));
      }
      jar.toStart = false;
    }
  }

  private void complain(Path file, Jar jar, String problem) {
    if (!problem.equals(jar.problem)) {
      jar.problem = problem;
      container.tell(
          ("warning: " + file.getFileName() + " " + problem).replaceAll("\\p{Cntrl}", " "));
    }
  }

  /**
   * Reads the jar to its end, so that a half-copied or damaged one never replaces a working one.
   */
  private static byte[] wholeBundle(Path file) throws IOException, BundleException {
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = jar.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new BundleException(
            "it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
      }
    }
    byte[] bytes = Files.readAllBytes(file);
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      while (entries.getNextEntry() != null) {
        entries.closeEntry(); // checks the entry's checksum
      }
    }
    return bytes;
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
