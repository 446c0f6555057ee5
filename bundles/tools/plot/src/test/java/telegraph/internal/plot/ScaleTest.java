package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaleTest {
  /** From 1 down over so many decades along each row. */
  private static double[][] decay(int side, double decades) {
    double[] row =
        IntStream.range(0, side).mapToDouble(i -> Math.pow(10, -decades * i / side)).toArray();
    return Collections.nCopies(side, row).toArray(double[][]::new);
  }

  @Test
  void aSampleOfManyPixelsChoosesAsAllOfFewDo() {
    for (int side : new int[] {50, 1000}) {
      assertEquals(Scale.LINEAR, Scale.AUTO.resolve(decay(side, 3.2)));
      assertEquals(Scale.LOG, Scale.AUTO.resolve(decay(side, 3.6)));
      assertEquals(-10, Math.log10(Scale.floor(decay(side, 10))), 0.3);
    }
  }

  @Test
  void noiseSetsNoFloor() {
    double[] curve =
        IntStream.range(0, 100)
            .mapToDouble(i -> i < 50 ? 1e-4 * (i + 1) : i % 2 * 2e-17 - 1e-17)
            .toArray();
    assertEquals(1e-4, Scale.floor(curve));
  }

  @Test
  void aMapHasWhiteSolidsAndRedNegatives() {
    double[][] pixels = {{1, 1e-3, -1}, {Double.NaN, 0.1, 1e-6}};
    BufferedImage image = ColourScale.of(pixels, Scale.LOG, Palette.VIRIDIS).image(pixels);
    assertEquals(Color.WHITE.getRGB(), image.getRGB(0, 0));
    assertEquals(Style.NEGATIVE.getRGB(), image.getRGB(2, 1));
  }

  @Test
  void aSchlierenPictureWithoutGradientsIsBlank() {
    assertEquals(
        0, ColourScale.of(new double[][] {{0, 0}}, Scale.LINEAR, Palette.SCHLIEREN).share(0));
  }
}
