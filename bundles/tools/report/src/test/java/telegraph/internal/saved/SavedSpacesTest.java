package telegraph.internal.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import telegraph.internal.geometry.CutMesh;
import telegraph.internal.geometry.Grid;
import telegraph.internal.geometry.Region;
import telegraph.internal.geometry.Shape;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.report.Json;

class SavedSpacesTest {
  @Test
  void arcsAndUnionsComeBackToTheBit() {
    Shape lens =
        new Shape.Polygon(
            List.of(
                new double[] {0.1, 1 / 3.0, 0.7, 0.6}, new double[] {0.8, 0.1, 0.9, 0.1, 0.9, 0.2}),
            List.of(new double[] {1e-9, Math.PI / 4}, new double[0]));
    Shape union = new Shape.Union(List.of(lens.moved(0, 0.2), Shape.disc(0.5, 0.5, 0.45)));
    List<Region> regions =
        List.of(
            Region.BACKGROUND,
            new Region(lens, false),
            new Region(Shape.outside(union), true),
            Region.along(lens));
    PlaneSpace space =
        new PlaneSpace(CutMesh.of(new Grid(0, 1, 0, 1, 3, 3, false, false), regions), 1);
    PlaneSpace read =
        new SavedSpaces()
            .space(JsonParser.parseString(Json.of(SavedSpaces.describe(space))).getAsJsonObject());
    assertEquals(regions, read.mesh().regions());
  }
}
