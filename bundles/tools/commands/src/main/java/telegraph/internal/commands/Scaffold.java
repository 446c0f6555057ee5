package telegraph.internal.commands;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import telegraph.api.InputException;
import telegraph.api.Space;
import telegraph.internal.band.BandMatrix;
import telegraph.internal.parts.Kind;
import telegraph.internal.parts.Registry;
import telegraph.internal.report.Row;
import telegraph.internal.scheme.Models;
import telegraph.internal.text.TextFile;
import telegraph.internal.text.Words;

/** Writes a Maven project for a new part. It carries the API's jars, so it builds anywhere. */
public final class Scaffold {
  public static final List<String> KINDS = Kind.keys();

  /** Where the API's bundle keeps its Javadoc and sources. */
  private static final String DOCUMENTS = "/OSGI-OPT/";

  /** A stabilization may serve one dimension alone. */
  private static final String GUARD =
      "\n    @CLASS@Test.assumeItServes(settings.matches(\".*(inside|holes)=.*\"));";

  private Scaffold() {}

  static Printed write(Invocation call) {
    call.requireOperands(3, 3);
    String kind = call.operands().get(0).toLowerCase(Locale.ROOT);
    String name = call.operands().get(1);
    Path folder = call.path(2);
    if (!KINDS.contains(kind)) {
      throw new InputException(Words.unknown("kind", kind, KINDS));
    }
    requireName(kind, name, call.registry());
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(folder + " exists and is not an empty folder");
    }
    if (call.registry().find(Kind.ofKey(kind).orElseThrow(), name).isPresent()) {
      call.feedback()
          .warn(
              "a "
                  + kind
                  + " named "
                  + name
                  + " is installed; yours wins only with a higher service.ranking");
    }
    String key = Kind.ofKey(kind).orElseThrow().setting();
    String type = camelCase(name + "-" + kind);
    Bundle api = FrameworkUtil.getBundle(Space.class);
    String home =
        Objects.toString(
                FrameworkUtil.getBundle(Scaffold.class)
                    .getBundleContext()
                    .getProperty("telegraph.home"),
                "")
            .replace("&", "&amp;")
            .replace("<", "&lt;");
    UnaryOperator<String> fill =
        text ->
            text.replace("@KIND@", kind)
                .replace("@NAME@", name)
                .replace("@KEY@", key)
                .replace("@MODEL@", kind.equals("riemann") ? " model=burgers" : "")
                .replace(
                    "@INITIAL@",
                    List.of("law", "riemann").contains(kind) ? " \"initial=0.4+0.3*sin(x)\"" : "")
                .replace("@GUARD@", kind.equals("stabilization") ? GUARD : "")
                .replace("@CLASS@", type)
                .replace("@CASES@", cases(kind))
                .replace("@VERSION@", api.getVersion().toString())
                .replace("@HOME@", home);
    try {
      Map<String, byte[]> files = new LinkedHashMap<>();
      files.put("pom.xml", template("pom.xml", fill));
      files.put("README.md", template("README.md", fill));
      files.put(
          "src/main/java/local/" + kind + "/" + type + ".java", template(kind + ".java", fill));
      files.put(
          "src/test/java/local/" + kind + "/" + type + "Test.java",
          template(kind + "-test.java", fill));
      files.put(
          "src/test/java/local/" + kind + "/VerifyTest.java", template("verify-test.java", fill));
      for (URL entry : Collections.list(api.findEntries(DOCUMENTS, "*", true))) {
        if (!entry.getPath().endsWith("/")) {
          try (InputStream in = entry.openStream()) {
            files.put("api/" + entry.getPath().substring(DOCUMENTS.length()), in.readAllBytes());
          }
        }
      }
      files.put("lib/telegraph-api.jar", jar(Space.class));
      files.put("lib/telegraph-linalg.jar", jar(BandMatrix.class));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, file.getValue());
      }
    } catch (IOException problem) {
      throw new InputException("cannot write to " + folder + ": " + TextFile.reason(problem));
    }
    return Output.print(
        call,
        new Row()
            .with("folder", folder.toString())
            .with("jar", folder.resolve("target/" + name + ".jar").toString()),
        "wrote "
            + folder
            + "\nRun mvn package there, copy target/"
            + name
            + ".jar into the bundles folder (deploy/), and use "
            + key
            + "="
            + name
            + ".\n");
  }

  private static void requireName(String kind, String name, Registry registry) {
    if (!name.matches("[a-z][a-z0-9]{0,30}(-[a-z0-9]{1,30}){0,5}")) {
      throw new InputException(
          "the name "
              + Words.quote(name)
              + " must be short, of lower-case letters, digits and hyphens, like my-scheme");
    }
    if (kind.equals("law")
        && Stream.of(false, true)
            .flatMap(plane -> Models.all(registry, plane).stream())
            .anyMatch(model -> model.name().equals(name))) {
      throw new InputException(
          "the name "
              + Words.quote(name)
              + " is that of a built-in model, which no law can replace");
    }
  }

  /** Those that the project's test verifies, as Java strings. */
  private static String cases(String kind) {
    return switch (kind) {
      case "law" -> "\"degree=2\", \"inside=disc(0,0,1) shape-walls=open cells=16\"";
      case "riemann" -> "\"model=burgers\", \"model=euler inside=disc(0,0,1) cells=16\"";
      case "velocities" -> "\"model=slab\"";
      case "stabilization" -> "\"degree=2\", \"inside=disc(0,0,1) cells=16\"";
      default -> "\"degree=2\"";
    };
  }

  private static String camelCase(String hyphenated) {
    return Stream.of(hyphenated.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  private static byte[] template(String name, UnaryOperator<String> fill) throws IOException {
    try (InputStream in = Scaffold.class.getResourceAsStream("/scaffold/" + name + ".txt")) {
      String text =
          new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
      return fill.apply(text).getBytes(StandardCharsets.UTF_8);
    }
  }

  /** Packs the running bundle again, since a framework need not know the file that it came from. */
  private static byte[] jar(Class<?> member) throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(member);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream manifest = bundle.getEntry(JarFile.MANIFEST_NAME).openStream();
        JarOutputStream jar = new JarOutputStream(bytes, new Manifest(manifest))) {
      for (URL entry : Collections.list(bundle.findEntries("/", "*.class", true))) {
        jar.putNextEntry(new JarEntry(entry.getPath().substring(1)));
        try (InputStream in = entry.openStream()) {
          in.transferTo(jar);
        }
      }
    }
    return bytes.toByteArray();
  }
}
