package telegraph.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static telegraph.launcher.Outcome.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder of a run of a conservation law. */
@Tag("long")
class LawFilesIT {
  @TempDir Path folder;

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aFlowHasEachFieldItsSchlierenPictureAndItsForces() throws IOException {
    Outcome run =
        Embedded.run(
                "run model=euler domain=-2,2,-2,2 cells=8 holes=disc(0,0.1,0.7) initial=1.4:3:0:1 left=1.4:3:0:1 right=open top=open bottom=open end=0.2 snapshots=2 check=off out="
                    + folder)
            .succeeded();
    for (String name :
        List.of("solution", "solution-u", "solution-v", "solution-p", "schlieren", "entropy")) {
      assertTrue(Files.size(folder.resolve(name + ".png")) > 0, name);
    }
    assertContains(read("readings.svg"), "force on the shapes", "force x", "force y");
    assertContains(read("index.html"), "\"name\":\"p\"", "\"name\":\"schlieren\"", "max_p", "at y");
    List<String> history = read("history.csv").lines().toList();
    assertEquals("time,mass,entropy,error,scheme,force_x,force_y", history.get(0));
    String[] last = history.get(history.size() - 1).split(",");
    assertEquals(run.number("entropy_final"), Double.parseDouble(last[2]));
    assertEquals(run.number("force_x"), Double.parseDouble(last[last.length - 2]));
    Columns solution = Columns.of(folder.resolve("solution.csv"));
    assertEquals(List.of("piece", "x", "y", "weight", "rho", "u", "v", "p"), solution.header());
    double[] weight = solution.numbers("weight");
    double[] rho = solution.numbers("rho");
    assertEquals(
        run.number("mass_final"),
        IntStream.range(0, rho.length).mapToDouble(k -> weight[k] * rho[k]).sum(),
        1e-10);
  }

  @Test
  void meshioReadsTheVelocityAsAVector() {
    Embedded.run(
            "run model=shallow-water inside=disc(0,0,1) cells=7 initial=2:y:-x end=0 check=off out="
                + folder)
        .succeeded();
    String program =
        """
        import meshio
        m = meshio.read('solution.vtu')
        x, y, z = m.points.T
        print(*abs(m.point_data['velocity'].T - [y, -x, z]).max(1), abs(m.point_data['h'] - 2).max(), abs(m.point_data['v'] + x).max())
        """;
    String misses =
        Installation.finish(Installation.program(folder, "/usr/bin/python3", "-c", program))
            .succeeded()
            .out();
    assertArrayEquals(
        new double[5],
        Stream.of(misses.strip().split(" ")).mapToDouble(Double::parseDouble).toArray(),
        1e-9);
  }

  @Test
  void aLineShowsItsWavesOverTimeAndANewRunRemovesThem() throws IOException {
    String tube =
        "run model=burgers domain=0,1 cells=20 initial=sin(2*pi*x) end=0.3 check=off out=" + folder;
    Embedded.run(tube + " snapshots=4").succeeded();
    assertContains(read("schlieren.svg"), "√|∇u|");
    assertTrue(read("snapshots.csv").startsWith("time,cell,x,u\n"));
    Embedded.run(tube).succeeded();
    assertTrue(Files.notExists(folder.resolve("schlieren.svg")));
  }

  @Test
  void aDryBedLeavesAPageThatSaysWhereAndWhen() throws IOException {
    Outcome run =
        Embedded.run(
            "run model=shallow-water domain=0,1,0,0.2 cells=20 walls=reflecting initial=1e-10+(x<0.5):0:0 end=0.5 snapshots=4 out="
                + folder);
    assertEquals(1, run.status());
    assertContains(run.err(), "holds the run so far");
    assertContains(
        read("index.html"),
        "Not resolved",
        "the run cannot go on at t = 0.0",
        "movie-data",
        "min_h");
    Columns solution = Columns.of(folder.resolve("solution.csv"));
    assertTrue(DoubleStream.of(solution.numbers("u")).allMatch(Double::isFinite));
  }
}
