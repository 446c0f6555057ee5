package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * No source file depends on itself by way of others, so that each can be read after those that it
 * uses. A sealed type must name its subtypes, and so counts as one file with them.
 */
class CirclesIT {
  /** Their released signatures name each other. */
  private static final Set<String> RELEASED =
      Set.of("telegraph.api.Patch", "telegraph.api.Polynomial", "telegraph.api.Space");

  private static final Pattern USE =
      Pattern.compile("(telegraph\\.[\\w.]+)\\S* +-> (telegraph\\.[\\w.]+)");

  @Test
  void filesFormNoCircles() throws IOException, ClassNotFoundException {
    List<Path> jars;
    try (Stream<Path> files = Files.walk(Installation.HOME)) {
      jars =
          files
              .filter(file -> file.getFileName().toString().matches("telegraph-.*\\.jar"))
              .toList();
    }
    Map<String, Set<String>> uses = new TreeMap<>();
    Matcher use = USE.matcher(dependencies(jars));
    while (use.find()) {
      uses.computeIfAbsent(family(use.group(1)), file -> new TreeSet<>()).add(family(use.group(2)));
    }
    assertEquals(Set.of(RELEASED), circles(uses));
  }

  /** A line for each class and each class that it uses. */
  private static String dependencies(List<Path> jars) {
    List<String> arguments =
        new ArrayList<>(List.of("-verbose:class", "-filter:none", "-e", "telegraph\\..*"));
    jars.forEach(jar -> arguments.add(jar.toString()));
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertEquals(0, status, text::toString);
    return text.toString();
  }

  /** The topmost sealed type that permits a type, or else the type itself. */
  private static String family(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, CirclesIT.class.getClassLoader());
    Optional<Class<?>> sealed =
        Stream.concat(
                Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(Class::isSealed)
            .findFirst();
    return sealed.isPresent() ? family(sealed.get().getNestHost().getName()) : name;
  }

  /** The largest sets of several files that all reach each other. */
  private static Set<Set<String>> circles(Map<String, Set<String>> uses) {
    Map<String, Set<String>> reached = new TreeMap<>();
    uses.keySet().forEach(file -> reached.put(file, reach(file, uses, new TreeSet<>())));
    Set<Set<String>> circles = new HashSet<>();
    reached.forEach(
        (file, others) -> {
          Set<String> circle = new TreeSet<>(others);
          circle.removeIf(other -> !reached.getOrDefault(other, Set.of()).contains(file));
          if (circle.size() > 1) {
            circles.add(circle);
          }
        });
    return circles;
  }

  private static Set<String> reach(String file, Map<String, Set<String>> uses, Set<String> seen) {
    if (seen.add(file)) {
      uses.getOrDefault(file, Set.of()).forEach(used -> reach(used, uses, seen));
    }
    return seen;
  }
}
