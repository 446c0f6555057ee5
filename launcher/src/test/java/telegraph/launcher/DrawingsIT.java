package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layers of drawings in case files, tables and saved runs, and the command {@code shapes}. */
class DrawingsIT {
  private static final Path CONFIG = Installation.HOME.resolve("config");

  @TempDir Path folder;

  @Test
  void shapesListsLayersInTheirUnitAndRegionsInMetres() {
    List<JsonObject> layers =
        Embedded.run("shapes", CONFIG.resolve("balcony.dxf").toString()).succeeded().rows();
    assertEquals("balcony.dxf#brick", layers.get(0).get("name").getAsString());
    assertEquals("mm", layers.get(0).get("unit").getAsString());
    assertEquals(480_000, layers.get(0).get("area").getAsDouble(), 1e-6);
    List<JsonObject> regions =
        Embedded.run("shapes", "materials=" + CONFIG.resolve("balcony.csv")).succeeded().rows();
    assertEquals(0.428 + Math.PI / 200, regions.get(4).get("area").getAsDouble(), 1e-13);
  }

  @Test
  @Tag("long")
  void aSavedRunKeepsItsDrawing() throws IOException {
    Path drawing = Files.copy(CONFIG.resolve("balcony.dxf"), folder.resolve("a.dxf"));
    Files.writeString(folder.resolve("m.csv"), "shape,k\na.dxf#cores,0.3 # air\n");
    Path settings =
        Files.writeString(
            folder.resolve("case.txt"),
            "inside = a.dxf#concrete # the slab\nmaterials = m.csv\nconductivity = 2\nwalls = 0\n"
                + "source = 1\ncells = 20\ncheck = off\n");
    Path out = folder.resolve("out");
    Outcome first = Embedded.run("run", settings.toString(), "out=" + out).succeeded();
    assertEquals(0.428 + Math.PI / 200, first.number("area"), 1e-12);
    Files.delete(drawing);
    assertTrue(Files.exists(out.resolve("input-shape-1.dxf")));
    assertEquals(
        first.number("max_temperature"),
        Embedded.run("run", out.resolve("case.properties").toString()).number("max_temperature"));
  }
}
