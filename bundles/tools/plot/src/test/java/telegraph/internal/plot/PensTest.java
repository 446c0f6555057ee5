package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PensTest {
  private static Pens pens(int colours, int lines) {
    List<Chart.Series> series = new ArrayList<>();
    for (int k = 0; k < colours * lines; k++) {
      series.add(
          new Chart.Series(
              List.of("p = " + k / lines, "flux " + k % lines),
              new double[] {0},
              new double[] {k},
              Chart.Style.LINE_AND_POINTS));
    }
    return new Pens(new Chart("", Chart.Axis.linear("x"), Chart.Axis.linear("y"), series));
  }

  @Test
  void colourFollowsOneTraitAndTheLineTheOther() {
    Pens pens = pens(3, 2);
    for (int k = 0; k < 6; k++) {
      assertEquals(new Pens.Pen(k / 2, k % 2, k % 2), pens.of(k));
    }
    assertEquals(3 + 2, pens.legend().getItemCount());
  }

  @ParameterizedTest
  @CsvSource({"7,20", "8,3"})
  void noTwoCurvesLookAlike(int colours, int lines) {
    Pens pens = pens(colours, lines);
    assertEquals(
        colours * lines,
        IntStream.range(0, colours * lines)
            .mapToObj(pens::of)
            .map(pen -> List.of(pen.paint(), pen.shape(), pen.stroke(1)))
            .distinct()
            .count());
  }
}
