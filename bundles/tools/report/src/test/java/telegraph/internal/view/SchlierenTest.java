package telegraph.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import telegraph.internal.plot.Scale;

class SchlierenTest {
  private static final Schlieren.Axis AXIS = Schlieren.Axis.of(0.1, 0.8);

  private static double[][] shades(DoubleBinaryOperator field) {
    double[][] values = new double[40][48];
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < values[j].length; i++) {
        values[j][i] = field.applyAsDouble(0.1 * (i + 0.5), 0.1 * (j + 0.5));
      }
    }
    return Schlieren.of(values, AXIS, AXIS);
  }

  @Test
  void aSlopeHasOneShadeUpToTheWalls() {
    DoubleBinaryOperator field =
        (x, y) -> Math.hypot(x - 2, y - 2) < 1 ? Double.NaN : 7 + 15 * x - 20 * y;
    double[][] shades = shades(field);
    for (int j = 0; j < shades.length; j++) {
      for (int i = 0; i < shades[j].length; i++) {
        assertEquals(
            5 + 0 * field.applyAsDouble(0.1 * (i + 0.5), 0.1 * (j + 0.5)), shades[j][i], 1e-10);
      }
    }
  }

  @Test
  void theSameSlopeInStepsOfOneCellShowsNoGrid() {
    double[][] shades =
        shades((x, y) -> 15 * 0.8 * Math.floor(x / 0.8) - 20 * 0.8 * Math.floor(y / 0.8));
    for (int k = 8; k < 32; k++) {
      assertEquals(5, shades[k][k + 3], 1e-10);
    }
  }

  @Test
  void roundOffIsBlank() {
    assertEquals(0, Scale.largest(shades((x, y) -> 1e5 * (1 + 1e-13 * Math.sin(40 * x * y)))));
  }
}
