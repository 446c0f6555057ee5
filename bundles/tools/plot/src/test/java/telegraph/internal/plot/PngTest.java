package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
  @Test
  void anotherDecoderFindsEveryPixel() throws IOException {
    int[] pixels = new Random(1).ints(7 * 5).map(rgb -> rgb | 0xff000000).toArray();
    BufferedImage image = new BufferedImage(7, 5, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 7, 5, pixels, 0, 7);
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(image)));
    assertArrayEquals(pixels, read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, 7));
  }
}
