package telegraph.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipInputStream;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * A jar that was read to its end, so that a half-copied or damaged one never replaces a working
 * one.
 *
 * @param identity its symbolic name and version, which a framework holds only once
 */
record BundleFile(Path file, long modified, String identity, byte[] bytes) {
  static BundleFile read(Path file) throws IOException, BundleException {
    Attributes headers;
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = jar.getManifest();
      headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
    }
    String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
    if (name == null) {
      throw new BundleException("it is no OSGi bundle, as its manifest has no Bundle-SymbolicName");
    }
    byte[] bytes = Files.readAllBytes(file);
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      while (entries.getNextEntry() != null) {
        entries.closeEntry(); // checks the entry's checksum
      }
    }
    String identity = name + " " + headers.getValue(Constants.BUNDLE_VERSION);
    return new BundleFile(file, file.toFile().lastModified(), identity, bytes);
  }

  InputStream content() {
    return new ByteArrayInputStream(bytes);
  }

  /** By the versions in the files' names if both have one, and otherwise by their times. */
  boolean isNewerThan(BundleFile other) {
    int order =
        numberInName().isEmpty() || other.numberInName().isEmpty()
            ? 0
            : Version.parse(numberInName()).compareTo(Version.parse(other.numberInName()));
    return order == 0 ? modified > other.modified : order > 0;
  }

  private String numberInName() {
    return String.valueOf(file.getFileName())
        .replaceFirst("^(?:.*?[-_]v?(\\d{1,9}(?:\\.\\d{1,9})*))?.*", "$1");
  }
}
