package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
  private static void assertReadsBack(BufferedImage image) throws IOException {
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(image)));
    int width = image.getWidth();
    assertArrayEquals(
        image.getRGB(0, 0, width, image.getHeight(), null, 0, width),
        read.getRGB(0, 0, width, read.getHeight(), null, 0, width));
  }

  @Test
  void anotherDecoderFindsEveryColour() throws IOException {
    BufferedImage image = new BufferedImage(37, 11, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 37, 11, new Random(1).ints(37 * 11).toArray(), 0, 37);
    assertReadsBack(image);
  }

  @Test
  void aMapKeepsItsTableWithWhiteSolidsAndRedNegatives() throws IOException {
    double[][] pixels = {{1, 1e-3, -1}, {Double.NaN, 0.1, 1e-6}};
    BufferedImage image = ColourScale.of(pixels, Scale.LOG, Palette.VIRIDIS).image(pixels);
    assertEquals(Color.WHITE.getRGB(), image.getRGB(0, 0));
    assertEquals(Style.NEGATIVE.getRGB(), image.getRGB(2, 1));
    assertReadsBack(image);
  }
}
