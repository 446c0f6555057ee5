package telegraph.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The entry of {@code benchmarks/run}. It runs from the root of the project. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    List<String> wanted = new ArrayList<>(List.of(arguments));
    boolean wholeC = wanted.remove("--whole-c");
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("long-runs", () -> Materials.longRuns(wholeC));
    sections.put("step", Baselines::step);
    sections.put("materials", Materials::steps);
    sections.put("slab", Transport::slab);
    sections.put("million", Baselines::million);
    sections.put("peak", Baselines::peak);
    sections.put("cuts", Scaling::cuts);
    sections.put("implicit", Solves::implicit);
    sections.put("steady", Solves::steady);
    sections.put("plane-steps", Plane::steps);
    sections.put("plane-sizes", Plane::sizes);
    sections.put("plane-solves", Plane::solves);
    sections.put("refining", Refining::bridge);
    sections.put("laws", Laws::euler);
    sections.put("law-sizes", Laws::sizes);
    sections.put("drawings", Reading::drawings);
    sections.put("commands", Waits::commands);
    sections.put("shell", Waits::shell);
    sections.put("leap-choice", Scaling::leapChoice);
    if (!sections.keySet().containsAll(wanted)) {
      System.err.println("usage: benchmarks/run [--whole-c] [SECTION...], of " + sections.keySet());
      System.exit(2);
    }
    try {
      Programs.telegraph("run"); // builds the product if need be
      for (String name : wanted.isEmpty() ? sections.keySet() : wanted) {
        System.out.println(name);
        Objects.requireNonNull(sections.get(name)).run();
      }
    } catch (IllegalStateException failure) {
      System.err.println("error: " + failure.getMessage());
      System.exit(1);
    }
  }
}
