package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class PictureTest {
  static Picture draw(String label, boolean logarithmic, double... y) {
    double[] x = IntStream.rangeClosed(1, y.length).asDoubleStream().toArray();
    Chart.Series series = new Chart.Series(label, x, y, Chart.Style.LINE_AND_POINTS);
    Chart chart =
        new Chart(
            "title", Chart.Axis.linear("x"), new Chart.Axis("y", logarithmic), List.of(series));
    return Picture.of(Figure.of("test", chart)).orElseThrow();
  }

  static String textOf(Picture picture) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(picture.svg()))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void aUsersLabelStaysTextAndLogAxesShowPowersOfTen() throws Exception {
    Picture picture = draw("<script>&ρ\1", true, 1e-2, 0, 1e-12);
    assertTrue(textOf(picture).contains("<script>&ρ"));
    assertTrue(textOf(picture).contains("10⁻¹⁰"));
    assertEquals(1140, ImageIO.read(new ByteArrayInputStream(picture.png())).getWidth());
  }

  @Test
  void degenerateDataStillMakeAPicture() throws Exception {
    for (double[] y :
        new double[][] {{}, {0, 0}, {1, 1 + 1e-15}, {-1e100, 1e100}, {1e-300, 2e-300}}) {
      assertTrue(textOf(draw("a", false, y)).contains("title"));
      assertTrue(textOf(draw("a", true, y)).contains("title"));
    }
  }
}
