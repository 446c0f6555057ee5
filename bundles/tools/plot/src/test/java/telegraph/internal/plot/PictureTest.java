package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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

  static Marks layers(int count) {
    List<Marks.Band> bands = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      bands.add(
          new Marks.Band(0.5 * k / count, 0.5 * (k + 1) / count, k % 2 == 0 ? "fuel" : "<gap>"));
    }
    List<Double> interfaces = bands.stream().map(Marks.Band::to).toList();
    bands.add(new Marks.Band(0.5, 1, "water"));
    return new Marks(List.of(0.7), interfaces, List.of(0.0, 1.0), bands);
  }

  static Chart over(Marks marks) {
    double[] x = {0, 1};
    List<Chart.Series> line = List.of(new Chart.Series("ρ", x, x, Chart.Style.LINE));
    return new Chart("", Chart.Axis.linear("x"), Chart.Axis.linear("ρ"), line, marks);
  }

  @Test
  void materialsAreNamedAndManyLayersStayLight() throws Exception {
    String few = textOf(Picture.of(Figure.of("few", over(layers(4)))).orElseThrow());
    for (String name : List.of("fuel", "<gap>", "water", "walls", "interfaces", "cuts")) {
      assertTrue(few.contains(name), name);
    }
    Picture many = Picture.of(Figure.of("many", over(layers(100_000)))).orElseThrow();
    assertTrue(many.svg().length < 40_000);
    for (String name : List.of("thin layers", "water", "of 100000")) {
      assertTrue(textOf(many).contains(name), name);
    }
  }

  @Test
  void aHeatMapGivesEachRowItsOwnHeight() throws Exception {
    HeatMap map =
        new HeatMap(
            "",
            new HeatMap.Edges("x", new double[] {0, 1}),
            new HeatMap.Edges("v", new double[] {-1, 0.6, 1}),
            "f",
            new double[][] {{2}, {3}},
            Scale.AUTO,
            Marks.NONE);
    Picture picture = Picture.of(Figure.of("map", map)).orElseThrow();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    List<Color> column =
        IntStream.range(0, image.getHeight())
            .mapToObj(y -> new Color(image.getRGB(400, y)))
            .toList();
    double yellow = column.stream().filter(c -> c.getRed() - c.getBlue() > 150).count();
    double violet = column.stream().filter(c -> c.getBlue() - c.getGreen() > 60).count();
    assertEquals(4, violet / yellow, 0.1);
    assertTrue(column.get(60).getRed() > 200, "the higher v is on top");
    assertTrue(new String(picture.svg(), StandardCharsets.UTF_8).contains("data:image/png"));
    assertTrue(picture.svg().length < 40_000);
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
