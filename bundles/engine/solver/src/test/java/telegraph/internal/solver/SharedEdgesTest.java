package telegraph.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Shapes as people type them: on grid lines, and with edges that they share up to a rounded digit.
 * All are of one conductivity, so steady heat must keep a linear solution.
 */
class SharedEdgesTest {
  private static final int SIZE = 8;

  enum Arrangement {
    BOXES_ON_GRID_LINES,
    BOXES_SIDE_BY_SIDE,
    TRIANGLES_WITH_AN_EDGE_IN_COMMON,
    TRIANGLE_ON_PART_OF_AN_EDGE,
    TWIN_DISCS,
    DISCS_THAT_TOUCH,
    DISC_IN_A_BOX
  }

  @TempDir Path folder;
  private final Random random = new Random();

  @ParameterizedTest
  @EnumSource
  void aLinearSolutionIsKept(Arrangement arrangement) throws IOException {
    assertEquals(List.of(), misses(arrangement, 0, 6));
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void alsoInManyMoreCases(Arrangement arrangement) throws IOException {
    assertEquals(List.of(), misses(arrangement, 6, 100));
  }

  private List<String> misses(Arrangement arrangement, int from, int to) throws IOException {
    List<String> misses = new ArrayList<>();
    for (int seed = from; seed < to; seed++) {
      random.setSeed(1_000_003L * seed + arrangement.ordinal());
      String mesh =
          " cells="
              + Bench.pick(random, List.of(8, 8, 7, 16))
              + " degree="
              + Bench.pick(random, List.of(1, 2, 2, 3));
      List<String> shapes = shapes(arrangement);
      StringJoiner rows = new StringJoiner("", "shape,scattering,absorption\n", "");
      shapes.forEach(shape -> rows.add("\"" + shape + "\",1,0\n"));
      Path table = Files.writeString(folder.resolve(seed + ".csv"), rows.toString());
      double error =
          Bench.run(
                  "model=heat end=steady check=off domain=0,8,0,8 walls=(x+2*y)/24 exact=(x+2*y)/24 materials="
                      + table
                      + mesh)
              .state()
              .errors()
              .get(0)
              .max();
      if (!(error <= 1e-6)) {
        misses.add("\n" + error + " for" + mesh + " " + shapes);
      }
    }
    return misses;
  }

  private List<String> shapes(Arrangement arrangement) {
    boolean round = arrangement == Arrangement.BOXES_ON_GRID_LINES || random.nextBoolean();
    double a = place(1, round);
    double b = place(1, round);
    double c = place(5, round);
    double d = place(5, round);
    double r = place(1, round);
    return switch (arrangement) {
      case BOXES_ON_GRID_LINES -> List.of(shape("box", 0, SIZE, d, SIZE), shape("box", a, c, b, d));
      case BOXES_SIDE_BY_SIDE -> List.of(shape("box", a, c, b, d), shape("box", c, SIZE, b, d));
      case TRIANGLES_WITH_AN_EDGE_IN_COMMON ->
          List.of(shape("polygon", 0.5, 0.5, c, b, a, d), shape("polygon", c, b, 7.5, 7.5, a, d));
      case TRIANGLE_ON_PART_OF_AN_EDGE ->
          List.of(
              shape("polygon", 0.5, 0.5, c, b, a, d),
              shape("polygon", c, b, 7.5, 7.5, (a + c) / 2, (b + d) / 2));
      case TWIN_DISCS -> List.of(shape("disc", a + 2, b + 2, r), shape("disc", a + 2, b + 2, r));
      case DISCS_THAT_TOUCH ->
          List.of(
              shape("disc", a + 2, b + 2, r),
              shape("disc", a + 2 + 0.6 * (r + 1), b + 2 + 0.8 * (r + 1), 1));
      case DISC_IN_A_BOX ->
          List.of(shape("box", a, a + 2 * r, b, b + 2 * r), shape("disc", a + r, b + r, r));
    };
  }

  /** Up to 2 past the least: a whole number, or any. */
  private double place(int least, boolean round) {
    return least + (round ? random.nextInt(2) : 2 * random.nextDouble());
  }

  /** Every other number is off, by 1e-14 to 1e-7 of the size. */
  private String shape(String name, double... numbers) {
    StringJoiner text = new StringJoiner(",", name + "(", ")");
    for (double number : numbers) {
      double offset = SIZE * Math.pow(10, random.nextDouble(-14, -7));
      text.add(Double.toString(number + Bench.pick(random, List.of(0, 0, 1, -1)) * offset));
    }
    return text.toString();
  }
}
