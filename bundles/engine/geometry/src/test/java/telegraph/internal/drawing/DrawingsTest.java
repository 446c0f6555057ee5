package telegraph.internal.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import telegraph.api.InputException;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.Arc;
import telegraph.internal.geometry.Areas;
import telegraph.internal.geometry.Shape;
import telegraph.internal.shape.ShapeReader;
import telegraph.internal.text.Remarks;

/** Each file's area is known in closed form. In the tables, ~ stands for a line end. */
class DrawingsTest {
  private static final String SQUARE = "0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 4 20 4 10 0 20 4 ";
  private static final String BLOCKS =
      "0 SECTION 2 BLOCKS 0 BLOCK 2 D 10 1 20 0 0 LWPOLYLINE 70 1 10 1 20 0 42 1 10 3 20 0 0 ENDBLK 0 BLOCK 2 LOOP 0 INSERT 2 LOOP 0 ENDBLK 0 ENDSEC ";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static String dxf(String entities) {
    return (BLOCKS
            + "0 SECTION 2 ENTITIES "
            + entities.replace("SQUARE ", SQUARE)
            + " 0 ENDSEC 0 EOF")
        .replace(' ', '\n');
  }

  /** Entities stand for a DXF, and elements for an SVG. */
  private static String file(String text) {
    return text.matches("(0 [A-Z]|SQUARE).*")
        ? dxf(text)
        : text.matches("<[a-z].*") ? "<svg>" + text + "</svg>" : text.replace('~', '\n');
  }

  private Shape read(String content, String layer) throws IOException {
    Files.writeString(folder.resolve("a.txt"), content);
    return Remarks.heardBy(
        warnings::add,
        () -> new ShapeReader(false, 0).read("inside", "a.txt" + layer, folder::resolve));
  }

  static Stream<String[]> sound() {
    return """
      SQUARE 0 CIRCLE 10 2 20 2 40 1 0 CIRCLE 10 2 20 2 40 0.5 | 16-0.75*pi |
      SQUARE 0 CIRCLE 10 2 20 2 40 1 0 CIRCLE 10 2 20 2 40 1 | 16-pi | drawn twice
      SQUARE 0 LINE 10 -1 20 2 11 5 21 2 | 16 | part of no outline
      SQUARE 0 HATCH 0 TEXT | 16 | HATCH
      SQUARE 0 CIRCLE 67 1 10 2 20 2 40 1 | 16 | paper space
      SQUARE 0 CIRCLE 8 bores 10 2 20 2 40 1 | 16-pi | taken together
      SQUARE 0 INSERT 2 d 10 0.5 20 1 41 0.5 42 0.5 70 2 71 3 44 2 45 1 | 16-0.75*pi |
      SQUARE 0 INSERT 2 D 10 -3 20 2 230 -1 | 16-pi/2 |
      SQUARE 0 INSERT 2 D 10 0 20 1 50 90 | 16-pi/2 |
      0 INSERT 2 D 41 3 42 -1 | 1.5*pi | 1e-6
      0 ARC 10 0 20 0 40 1 50 270 51 90 0 LINE 10 0 20 1.0000001 11 0 21 -1 | pi/2 |
      0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 41 0 42 3.141592653589793 0 LINE 10 0 20 2 11 0 21 -2 | pi | 1e-6
      0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 1 20 0 10 1 20 1 10 0 20 1 0 LWPOLYLINE 10 0 20 1 10 0 20 0 10 1 20 0 | pi/4 | 1e-6
      0 LWPOLYLINE 10 0 20 0 10 1 20 0 10 1 20 1 10 0 20 1 10 0 20 0 0 LWPOLYLINE 10 1 20 0 10 2 20 0 10 2 20 1 10 1 20 1 10 1 20 0 | 2 |
      <path d="M1000.123456789 0h.1v.3h-.1z"/> | 0.03 |
      <path d="M0 0a1 1 0 1 0 1 1H0z"/> | 0.75*pi |
      <path d="M0 0A1 1 0 014 0z"/> | 2*pi |
      <path d="M0 0A2 1 90 0 1 0 4z"/> | pi | 1e-6
      <path d="M0 0C0 1 1 1 1 0S2-1 2 0V3H0z"/> | 6 | 1e-6
      <path d="M0 0h4v4H0zM1 1h1v1H1z"/> | 15 | fill-rule
      <path d="M0 0h4v4H0zM1 1v1h1V1z"/> | 15 |
      <path fill="red" d="M0 0h4v4"/> | 8 | left open
      <g fill="none"><path d="M0 0h4v4"/><line x2="4" y2="4"/></g> | 8 |
      <rect width="2" height="1"/><rect x="1" width="2" height="1"/> | 3 | united
      <rect width="100%" height="100%"/><rect width="1in" height="2" transform="skewX(30)"/> | 192 | background
      <rect width="4" height="2" rx="9" ry="1"/> | 2*pi | 1e-6
      <defs><circle id="c" r="1"/></defs><use href="#c"/><use href="#c" x="3"/> | 2*pi |
      <circle r="1"/><g style="display:none"><circle r="2"/></g> | pi | hidden
      {"features":[{"geometry":null},{"properties":{"name":"“a”"},"geometry":{"type":"LineString","coordinates":[[0,0,9],[2,0,9],[0,1,9],[0,0,9]]}}]} | 1 |
      MULTILINESTRING ((0 0, 2 0), (0 1, 2 0), (0 1, 0 0)) | 1 |
      POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))~POLYGON Z ((1 0 5, 3 0 5, 3 1 5, 1 1 5, 1 0 5)) | 3 |
      CLARK Y~1 0~.5 .1~0 0~.5 -.1~1 0~~Smoothed in 1998 | 0.1 |
      0012~0 0~.5 .1~1 0~~0 0~.5 -.1~1 0 | 0.1 |
      Wing~4. 3.~~0 0~.5 .2~1 0~~0 0~.5 .1~1 0 | 0.05 |
      x,y~0,0~1,0~0,1~0,0~5,0~6,0~5,1~5,0~0,5~1,5~0,6~0,5 | 1.5 |
      id;x;y;bulge~1;0;0;0,0~2;2;0;1 | pi/2 |
      ring,x,y~a,0,0~,4,0~,0,4~b,1,1~,2,1~,1,2 | 7.5 |
      x [cm],y [mm]~0,0~1,0~0,10 | 0.5 |
      """
        .lines()
        .map(line -> line.split("\\|", -1));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void hasItsAreaAndItsWarning(String text, String area, String warning) throws IOException {
    double expected = Formula.constant("area", area.strip());
    double tolerance = warning.contains("1e-6") || text.contains("0000001") ? 1e-6 : 1e-11;
    Shape shape = read(file(text.strip()), "");
    assertEquals(expected, Areas.of(shape), tolerance * expected);
    assertEquals(expected, Drawings.area(shape), tolerance * expected);
    assertEquals(warning.isBlank(), warnings.isEmpty(), warnings.toString());
    assertTrue(warnings.toString().contains(warning.strip()), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 LWPOLYLINE 10 0 20 0 10 4 20 0 10 0 20 0.37 | gap of 0.37 from x = 0, y = 0 to x = 0, y = 0.37
      0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 2 10 2 20 0 10 0 20 2 | LWPOLYLINE on layer '0': the outline crosses itself at x = 1, y = 1
      SQUARE 0 LWPOLYLINE 70 1 10 2 20 0 10 6 20 0 10 6 20 4 10 2 20 4 | overlaps another
      0 INSERT 2 LOOP | the block 'LOOP' nests without end
      0 INSERT 2 D 70 30000 71 30000 | past the limit
      0 INSERT 2 GONE | 'GONE' is not in this file
      0 CIRCLE 10 0 20 0 40 1 210 1 230 0 | tilted
      0 CIRCLE 10 0 20 0 40 NaN | no finite number
      0 HATCH | HATCH
      0~SECTION~2~ENTITIES~0~CIRCLE~10~0~20~0~40~1 | cut off
      AutoCAD Binary DXF~ | save it as an ASCII DXF
      <path d="M0 0h4v4"/> | does not close
      <path d="M0 0h4v"/> | is not valid
      <g id="a"><use href="#a"/></g> | without end
      <use href="other.svg#a"/> | no other is loaded
      <!DOCTYPE svg [<!ENTITY e SYSTEM "a.txt">]><svg>&e;</svg> | is not loaded
      {"type":"Polygon","coordinates":[[[0,0],[1],[0,1],[0,0]]]} | has no y
      {"type":"MultiPolygon","coordinates":[[[[0,0],[1,0],[1,1],[0,2]]]]} | ends at x = 0, y = 2
      Wing~1 0~.5 .1~0 0~.5 -.1~.9 -.02~1.0000 ...... | a.txt:7
      x,y~0,0~1,0~0,1~~5,0~6,0~5,1~~9,9 | a.txt:10
      """)
  void isRefusedWithItsCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(file(text), "")).getMessage();
    assertTrue(message.contains(cause) && message.contains("a.txt"), message);
  }

  @Test
  void aLayerIsTakenByItsNameAndInItsPlace() throws IOException {
    String drawing = dxf("SQUARE 0 INSERT 8 St\\U+00E4hle 2 D 10 1 20 1 41 -1");
    assertArrayEquals(
        new double[] {-1, 1, 0, 1}, read(drawing, "#stähle").bounds().orElseThrow(), 1e-15);
    String message = assertThrows(InputException.class, () -> read(drawing, "#steel")).getMessage();
    assertTrue(message.endsWith("there are '0', 'Stähle'"), message);
    String svg =
        file(
            "<g transform='translate(1 2)'><rect id='a' width='3' height='4'/><circle r='9'/></g>");
    assertArrayEquals(new double[] {1, 4, -6, -2}, read(svg, "#a").bounds().orElseThrow());
  }

  @Test
  void anEllipseIsMetWithinAMillionthOfItsSize() {
    for (Arc edge : ((Shape.Polygon) Drawings.ellipse("", 0, 0, 5, 0.5)).edges()) {
      for (double share = 0; share < 1; share += 0.05) {
        double[] p = edge.at(share);
        double level = p[0] * p[0] / 25 + p[1] * p[1] / 0.25 - 1;
        assertEquals(0, level / Math.hypot(2 * p[0] / 25, 2 * p[1] / 0.25), 1e-6 * 10);
      }
    }
  }

  @Test
  @Tag("long")
  void aDamagedFileIsReadOrRefusedInOneLine() throws IOException {
    List<String> files = sound().map(row -> file(row[0].strip())).toList();
    String[] strays =
        "0 -1 1 2 70 1e30 1e-300 1e999 NaN 99999999999999999999 ( ) [ ] { } , \" < z A null EMPTY"
            .split(" ");
    Random random = new Random(28);
    for (int round = 0; round < 6000; round++) {
      List<String> tokens =
          new ArrayList<>(List.of(files.get(round % files.size()).split("(?<![\\d.])|(?![\\d.])")));
      for (int blow = random.nextInt(3); blow >= 0; blow--) {
        int at = random.nextInt(tokens.size());
        for (int tries = random.nextInt(12);
            tries > 0 && !tokens.get(at).matches("[\\d.]+");
            tries--) {
          at = random.nextInt(tokens.size());
        }
        int kind = random.nextInt(5);
        tokens.set(
            at,
            kind == 0
                ? ""
                : kind < 3
                    ? tokens.get(random.nextInt(tokens.size()))
                    : strays[random.nextInt(strays.length)]);
      }
      String text = String.join("", tokens);
      try {
        assertTrue(
            Arrays.stream(read(text, "").bounds().orElseThrow()).allMatch(Double::isFinite), text);
      } catch (InputException refusal) {
        assertTrue(refusal.getMessage().matches(".*a\\.txt.*"), text + refusal.getMessage());
      } catch (RuntimeException crash) {
        throw new AssertionError(text.replace('\n', '~'), crash);
      }
    }
  }
}
