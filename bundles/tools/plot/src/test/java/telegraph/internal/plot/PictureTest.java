package telegraph.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long, as these need a font, which {@code mvn package} must do without. */
@Tag("long")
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

  /** The pixels of one colour. */
  static List<Point> painted(Picture picture, int colour) throws Exception {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
    List<Point> points = new ArrayList<>();
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        if ((image.getRGB(x, y) & 0xffffff) == colour) {
          points.add(new Point(x, y));
        }
      }
    }
    return points;
  }

  /** The picture is 1140 by 750 pixels, and its last 60 rows hold the legend. */
  @ParameterizedTest
  @CsvSource({
    "false, '', nothing",
    "true, '', nothing",
    "false, 0 0, level",
    "true, 0 0, nothing",
    "false, 1 1.000000000000001, level",
    "true, 1 1.000000000000001, level",
    "false, -1e100 1e100, rising",
    "true, -1e100 1e100, point",
    "false, 1e-80 2e-80, rising",
    "false, 1e-300 2e-300, level", // a linear axis takes what is below 1e-89 for 0
    "true, 1e-300 2e-300, rising"
  })
  void degenerateDataStillMakeAPicture(boolean logarithmic, String data, String expected)
      throws Exception {
    double[] y =
        Pattern.compile(" ")
            .splitAsStream(data)
            .filter(word -> !word.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    Picture picture = draw("a", logarithmic, y);
    String text = textOf(picture);
    assertTrue(Pattern.compile("\\d+").matcher(text).results().count() >= 2, "ticks: " + text);
    assertFalse(text.contains("NaN") || text.contains("∞"), text);
    List<Point> curve = painted(picture, 0x0072b2).stream().filter(at -> at.y < 690).toList();
    String seen = "nothing";
    if (!curve.isEmpty()) {
      Point first = curve.get(0);
      Point last = curve.get(curve.size() - 1);
      int run = last.x - first.x;
      int rise = first.y - last.y;
      seen =
          run < 15
              ? "point"
              : run > 900 && Math.abs(rise) < 8
                  ? "level"
                  : run > 900 && rise > 100 ? "rising" : first + " to " + last;
    }
    assertEquals(expected, seen);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0, 0.5, 1", "0, 0.25, 1, 0.25", "0, 0, 1, 0.5"})
  void aStraightOutlineLiesInItsPlace(double x0, double y0, double x1, double y1) throws Exception {
    List<Outline> outlines =
        List.of(
            new Outline("box", List.of(new double[] {0, 0, 1, 0, 1, 1, 0, 1, 0, 0}), 2, 0x0000ff),
            new Outline("line", List.of(new double[] {x0, y0, x1, y1}), 2, 0xff0000));
    PlaneMap map =
        new PlaneMap(
            "", new double[] {0, 1, 0, 1}, "ρ", new double[][] {{1, 2}}, Scale.LINEAR, outlines);
    Picture picture = Picture.of(Figure.of("map", map)).orElseThrow();
    List<Point> sides = painted(picture, 0x0000ff);
    // The first column of pixels is the box's left side, and the box is square.
    List<Point> left = sides.stream().filter(at -> at.x <= sides.get(0).x + 1).toList();
    int bottom = left.stream().mapToInt(at -> at.y).max().orElseThrow();
    double size = bottom - left.stream().mapToInt(at -> at.y).min().orElseThrow();
    List<Point> line = painted(picture, 0xff0000);
    for (double along : new double[] {0.05, 0.5, 0.95}) {
      double x = sides.get(0).x + size * (x0 + along * (x1 - x0));
      double y = bottom - size * (y0 + along * (y1 - y0));
      assertTrue(line.stream().anyMatch(at -> at.distance(x, y) < 3), "at " + along);
    }
  }
}
