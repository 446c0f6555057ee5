package telegraph.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import telegraph.api.InputException;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;

class ShapeReaderTest {
  private static final Shape TRIANGLE = Shape.polygon(0, 0, 1.5, 0, 0, 2);

  @TempDir Path folder;

  private Shape read(String text) {
    return new ShapeReader(false, 0).read("inside", text, folder::resolve);
  }

  private Shape readFile(String content) throws IOException {
    Files.writeString(folder.resolve("shape.txt"), content);
    return read("shape.txt");
  }

  private static void refuses(String cause, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(cause) && !message.contains("\n"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polygon(0,0,1.5,0,0,2)",
        "Polygon( 0, 0,  3/2, 0,  0, sqrt(4),  0, 0 )",
        "polygon((1-1)*2,0,1.5,0,0,2)",
        "polygon((0,0),(1.5,0),(0,2))",
        "POLYGON ((0 0, 1.5 0, 0 2, 0 0))",
        "polygon((0 0,1.5 0,0 2))",
        "POLYGON Z ((0 0 7, 1.5 0 7, 0 2 7, 0 0 7))",
        "MULTIPOLYGON (((0 0, 1.5 0, 0 2, 0 0)))",
        "outside(outside(polygon(0,0,1.5,0,0,2)))"
      })
  void allSpellingsGiveOneTriangle(String text) {
    assertEquals(TRIANGLE, read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n0,0\n1.5,0\n0,2\n",
        "\ufeffY;X\r\n0;0\r\n0;1,5\r\n2;0\r\n0;0\r\n",
        "# a wedge\n0 0\n1.5 0\n0 2",
        "vertex\tx\ty\nA\t0\t0\nB\t1.5\t0\nC\t0\t2\n",
        "# from a GIS\nPOLYGON ((0 0,\n 1.5 0,\n 0 2,\n 0 0))\n",
        "WKT,name\n\"POLYGON ((0 0, 1.5 0, 0 2, 0 0))\",wedge\n",
        "SRID=4326;POLYGON((0 0,1.5 0,0 2,0 0))"
      })
  void allFilesGiveOneTriangle(String content) throws IOException {
    assertEquals(TRIANGLE, readFile(content));
  }

  @Test
  void holesAndPartsKeepTheirAreas() {
    Shape shape =
        read("MULTIPOLYGON(((0 0,3 0,3 3,0 3,0 0),(1 1,2 1,2 2,1 2,1 1)),((4 0,5 0,5 1,4 0)))");
    Grid grid = new Grid(-1, 6, -1, 4, 9, 7, false, false);
    CutMesh mesh = CutMesh.of(grid, List.of(Region.BACKGROUND, new Region(shape, false)));
    assertEquals(8.5, mesh.regionArea(1), 1e-13);
  }

  @Test
  void aListIsSplitOutsideParentheses() {
    assertEquals(
        List.of("disk(0, 0, 1)", "POLYGON ((0 0, 1 0, 0 1))", "wing.csv"),
        ShapeReader.items(
            "holes", "disk(0, 0, 1), POLYGON ((0 0, 1 0, 0 1))  wing.csv", folder::resolve));
    assertEquals(Shape.disc(0, 0, Math.PI / 4), read("disk(0, 0, pi/4)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          polygon(0,0,2,1,2,0,0,1)      | crosses or runs along itself at x = 1, y = 0.5
          polygon(0,0,1,1,2,2)          | runs along itself
          polygon(0,0,1,1)              | three different vertices
          polygon(0,0,1,0,1)            | an x and a y for each vertex
          disc(0,0,0)                   | positive radius
          disc(0,0,-1)                  | positive radius
          disc(0,1)                     | is not disc(x,y,radius)
          disc(0 0,1)                   | commas between them
          disc(0,0,1                    | lacks a closing parenthesis
          disc(0,0,1e31)                | limit of 1e30
          disc(0,0,1) disc(1,1,1)       | more than one shape
          box(0,0,1,1)                  | x0 < x1 and y0 < y1
          ellipse(0,0,1)                | is not ellipse(x,y,a,b)
          circle(0,0,1)                 | disc
          wing.csv                      | is no file
          POLYGON((0 0,1 0,0 1),(5 5,6 5,5 6)) | has a hole outside it
          POLYGON((0 0,1 0,0 one))      | not valid WKT
          """)
  void badShapesAreRefusedWithTheirCause(String text, String cause) {
    refuses(cause, () -> read(text));
  }

  @Test
  void badFilesAreRefusedWithTheirCause() {
    refuses("does not close", () -> readFile("LINESTRING (0 0, 1 1)"));
    refuses("holds no polygon", () -> readFile("{\"type\": \"Polygon\"}"));
    refuses("shape.txt:3", () -> readFile("x,y\n0,0\n1,\n0,1\n"));
    refuses("x = 0.5, y = 0.5", () -> readFile("x,y\n0,0\n1,1\n1,0\n0,1\n"));
  }

  @Test
  void theLimitsCountAllShapesOfACase() {
    ShapeReader reader = new ShapeReader(false, 0);
    for (int k = 0; k < 10_000; k++) {
      reader.read("holes", "disc(0,0,1)", folder::resolve);
    }
    refuses("10000 shapes", () -> reader.read("holes", "disc(0,0,1)", folder::resolve));
    refuses("limit of 1000000", () -> read("POLYGON((" + "0 0,".repeat(1_000_001) + "0 0))"));
  }
}
