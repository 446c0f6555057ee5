package telegraph.launcher;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import outsider.Registrar;
import outsider.library.Weight;

/** Packs a class of the package {@code outsider} as a bundle, as a user's build would. */
final class OutsideBundle {
  private final Manifest manifest = new Manifest();
  private final Class<?> content;
  private String component = "";
  private byte[] weight = {};

  /** A bundle that registers the class as a part of this name. */
  OutsideBundle(String name, Class<?> content) {
    this.content = content;
    with("Manifest-Version", "1.0");
    with(Constants.BUNDLE_MANIFESTVERSION, "2");
    with(Constants.BUNDLE_SYMBOLICNAME, "outsider." + name);
    with(Constants.BUNDLE_ACTIVATOR, Registrar.class.getName());
    with(Constants.IMPORT_PACKAGE, "org.osgi.framework,telegraph.api;version=\"[1.0,2)\"");
    with("Part-Class", content.getName());
    with("Part-Name", name);
    with("Part-Ranking", "0");
  }

  OutsideBundle with(String header, String value) {
    manifest.getMainAttributes().putValue(header, value);
    return this;
  }

  OutsideBundle without(String header) {
    manifest.getMainAttributes().remove(new Attributes.Name(header));
    return this;
  }

  OutsideBundle withComponent(String xml) {
    component = xml;
    return with("Service-Component", "component.xml");
  }

  /** Exports the class {@link Weight}, which gives this value. */
  OutsideBundle exportingWeight(double value) {
    weight = Double.toString(value).getBytes(StandardCharsets.UTF_8);
    return with(Constants.EXPORT_PACKAGE, Weight.class.getPackageName());
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("component.xml"));
      jar.write(component.getBytes(StandardCharsets.UTF_8));
      List<Class<?>> types = new ArrayList<>(List.of(Registrar.class, content));
      if (weight.length > 0) {
        types.add(Weight.class);
        jar.putNextEntry(new JarEntry("weight.txt"));
        jar.write(weight);
      }
      for (Class<?> type : types) {
        String file = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(file));
        try (InputStream in = type.getResourceAsStream("/" + file)) {
          in.transferTo(jar);
        }
      }
    }
    return bytes.toByteArray();
  }

  Path writeTo(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes());
  }

  /** With the packages for laws and for the plane. */
  OutsideBundle forLaws() {
    return with(
        Constants.IMPORT_PACKAGE,
        "org.osgi.framework,telegraph.api,telegraph.api.law,telegraph.api.plane");
  }
}
