package telegraph.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.geometry.Face;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.setup.Kinetics;
import telegraph.internal.text.Remarks;

class PeriodicShapesTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private PlaneProblem problem(String settings) {
    List<String> words = List.of(("domain=0,1,0,1 cells=8 " + settings).split(" +(?=[\\w-]+=)"));
    return Remarks.heardBy(
        warnings::add,
        () ->
            new PlaneReader(Request.parse(words, folder), Kinetics.TELEGRAPH.descriptor())
                .problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
holes=disc(0,0.9,0.3); 1; -0.09
inside=disc(1,0,0.3); 0; 0.09
holes=disc(-3.5,7,0.3); 1; -0.09
holes=disc(0,0,0.3) bottom=0 top=0; 1; -0.045
holes=box(0.5,2,0.75,1.25); 0.5; 0
inside=outside(polygon(0.9,0.5,1.1,0.5,1.1,0.7)); 0.98; 0
""")
  void whatLeavesComesBack(String settings, double area, double timesPi) {
    assertEquals(area + timesPi * Math.PI, problem(settings + " wrap=on").cut().area(), 1e-14);
    problem(settings + " wrap=off");
    assertEquals(List.of(), warnings);
    problem(settings);
    assertLinesMatch(
        List.of("(holes|inside): .* is cut off at a periodic side; add wrap=on .*"), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "holes=disc(0.5,0.5,0.5)",
        "holes=disc(0,0,0.3) walls=0",
        "holes=box(-1e6,1e6,0.2,0.4)",
        "holes=disc(0,0.3,0.1) disc(1,0.3,0.1)",
        "holes=disc(0,0.5,0.1) box(0,1,0.3,0.7)"
      })
  void nothingIsSaidIfNothingWouldChange(String settings) {
    problem(settings);
    assertEquals(List.of(), warnings);
  }

  @Test
  void aRowAlongTheBoundaryWrapsToo() throws IOException {
    Files.writeString(folder.resolve("m.csv"), "shape;wall\nalong(box(0.9,1.2,-1,0.1));1\n");
    String settings = "bottom=0 top=0 materials=m.csv";
    assertEquals(
        0.3,
        problem(settings + " wrap=on")
            .cut()
            .borders()
            .filter(face -> face.region() == 1)
            .mapToDouble(Face::length)
            .sum(),
        1e-14);
    problem(settings);
    assertLinesMatch(List.of(".*wrap=on.*"), warnings);
  }

  @Test
  void tooManyCopiesAreRefused() {
    InputException refusal =
        assertThrows(InputException.class, () -> problem("holes=box(-1e6,1e6,0.2,0.4) wrap=on"));
    assertTrue(refusal.getMessage().contains("more than 10 periodic boxes"), refusal.getMessage());
  }
}
