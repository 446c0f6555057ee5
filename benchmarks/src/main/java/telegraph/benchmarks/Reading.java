package telegraph.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Reading a drawing, and joining its lines. */
final class Reading {
  private Reading() {}

  static void drawings() {
    String tenth = "shapes " + gear(100_000);
    String whole = "shapes " + gear(1_000_000);
    double[] seconds =
        Figures.medians(
            3,
            () -> Programs.telegraph("-Xmx2g", tenth).wallSeconds(),
            () -> Programs.telegraph("-Xmx2g", whole).wallSeconds());
    Figures.atMost("shapes on a DXF of 100,000 lines; whole process", seconds[0], "s", 5);
    Figures.atMost("ten times the lines", seconds[1] / seconds[0], "times", 12);
  }

  /** One wavy outline of loose lines, in a random order and direction. */
  private static Path gear(int count) {
    Random random = new Random(28);
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int turned = random.nextInt(2);
      lines.add(
          "0\nLINE\n8\ngear" + end(turned, k, count) + end(1 - turned, (k + 1) % count, count));
    }
    Collections.shuffle(lines, random);
    lines.add(0, "0\nSECTION\n2\nENTITIES");
    lines.add("0\nENDSEC\n0\nEOF");
    try {
      return Files.write(Programs.SCRATCH.resolve("gear-" + count + ".dxf"), lines);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static String end(int which, int vertex, int count) {
    double angle = 2 * Math.PI * vertex / count;
    double radius = 100 + 5 * Math.sin(40 * angle);
    return "\n1%1$s\n%2$s\n2%1$s\n%3$s"
        .formatted(which, radius * Math.cos(angle), radius * Math.sin(angle));
  }
}
