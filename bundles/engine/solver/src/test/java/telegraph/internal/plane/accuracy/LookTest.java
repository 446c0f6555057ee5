package telegraph.internal.plane.accuracy;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import telegraph.internal.plane.accuracy.Spot.Kind;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.solver.Bench;

class LookTest {
  private static final String DISC = "inside=disc(0,0,1) walls=0 ";
  private static final String BAR = "domain=0,1,0,1 left=1 right=0 walls=reflecting ";

  @TempDir Path folder;

  private static List<Spot> look(String words, double epsilon) {
    PlaneProblem problem =
        (PlaneProblem)
            Bench.settings(
                    "model=heat end=steady "
                        + (words.contains("cells=") ? "" : "cells=32 ")
                        + words)
                .setup()
                .problem();
    return Look.at(problem, epsilon, 2, 1, List.of());
  }

  private static Executable finds(String words, Kind... kinds) {
    return () ->
        assertEquals(
            List.of(kinds), look(words, 0).stream().map(Spot::kind).distinct().toList(), words);
  }

  /** Each row is a shape, then a bar, then its scattering, absorption, source and wall. */
  private String table(String... rows) throws IOException {
    Path file = Files.createTempFile(folder, "materials", ".csv");
    Files.writeString(
        file,
        Stream.of(rows)
            .map(row -> "\"" + row.replace("|", "\","))
            .collect(Collectors.joining("\n", "shape,scattering,absorption,source,wall\n", "\n")));
    return "materials=" + file;
  }

  @Test
  void smallShapesCountIfTheyGiveOrTake() throws IOException {
    assertAll(
        finds(DISC + "holes=disc(0,0,0.001) source=4", Kind.SMALL_SHAPE),
        finds(DISC + table("disc(0,0,0.001)|1,0,1e6,"), Kind.SMALL_SHAPE),
        finds(BAR + table("disc(0.3,0.3,0.001)|1,1e7,,"), Kind.SMALL_SHAPE),
        finds(
            BAR + table("box(0.5,0.501,1,2)|,,,1", "box(0.3,0.301,0.9999,2)|,,,1"),
            Kind.SMALL_SHAPE),
        finds(BAR + "holes=disc(0.5,0.9989,0.001)"),
        finds(BAR + table("disc(0.3,0.3,0.001)|100,0,1,")),
        finds(BAR + table("disc(0,0.3,0.001)|,,,1")),
        finds(BAR + table("disc(0.3,0.3,0.001)|,,,1", "disc(0.3,0.3,0.1)|2,0,,")));
  }

  @Test
  void passagesCountIfTheyWiden() throws IOException {
    assertAll(
        finds(DISC + table("disc(0.49985,0,0.5)|,,,1"), Kind.GAP),
        finds(DISC + table("disc(0.29991,0.39988,0.5)|,,,1"), Kind.GAP),
        finds(BAR + "holes=box(0.451,0.551,-1,0.999)", Kind.NECK),
        finds(BAR + "holes=polygon(0.4,-1,0.6,-1,0.5,0.9999)", Kind.NECK),
        finds(BAR + table("box(0.4,0.6,-1,2)|1000,0,,", "box(0.4,0.6,0.5,0.501)|1,0,,"), Kind.NECK),
        finds(BAR + table("box(0,1,0.5,0.5001)|0.001,0,,", "box(0,1,0.5002,0.5003)|0.001,0,,")),
        finds(BAR + table("box(0.2,0.8,0.5,0.5001)|0.001,0,,")),
        finds(BAR + table("polygon(0.2,0.5,0.8,0.5,0.8,0.51)|0.001,0,,")),
        finds(BAR + table("disc(0.5,0.5,0.3)|1000,0,,", "disc(0.5,0.5,0.2999)|1,0,,")),
        finds(BAR + "holes=disc(0.5,0.5,0.49999) cells=64", Kind.NECK),
        finds(DISC + table("disc(0.49985,0,0.5)|,,,1") + " cells=64", Kind.GAP),
        finds("domain=0,1,0,0.001 left=1 right=0 walls=reflecting"),
        finds(DISC + table("disc(0.499,0,0.5)|,,,1") + " cells=64", Kind.GAP),
        finds(DISC + table("disc(0,0,0.99985)|,,,1")),
        finds(DISC + "source=1 holes=disc(0.49985,0,0.5)"));
  }

  @Test
  void pointsCountIfTheFlowIsSingular() throws IOException {
    assertAll(
        finds("domain=0,1,0,1 walls=0 top=1", Kind.JUMP),
        finds("inside=disc(0,0,1) walls=x>0", Kind.JUMP),
        finds("domain=0,1,0,1 walls=reflecting top=300+(x>0.5) bottom=300", Kind.JUMP),
        finds(DISC + table("disc(0.3,0.4,0.5)|,,,1"), Kind.JUMP),
        finds(BAR + table("box(0,0.5,0,0.5)|0.01,0,,", "box(0.5,1,0.5,1)|0.01,0,,"), Kind.CROSS),
        finds(BAR + table("box(0,0.5,0,0.5)|0.5,0,,", "box(0.5,1,0.5,1)|0.5,0,,")),
        finds(BAR + table("box(0,0.5,0,0.5)|0.01,0,,", "box(0.5,1,0,0.5)|100,0,,")),
        finds("domain=0,1,0,1 walls=0 top=sin(pi*x)"),
        finds("domain=0,1,0,1 walls=sin(pi*x)*sin(pi*y) source=1"),
        finds("domain=-1,1,-1,1 holes=box(0,2,0,2) walls=0 source=1"));
  }

  @Test
  void aMeanFreePathSmoothsAJump() {
    assertEquals(List.of(), look("domain=0,1,0,1 walls=0 top=1", 0.1));
    assertEquals(1e-4, look("domain=0,1,0,1 walls=0 top=1", 1e-4).get(0).length(), 1e-12);
  }

  @Test
  void narrowDataComeWithTheirPlacesAndWidths() {
    Spot peak = look("inside=disc(0,0,1) walls=1+1e4*exp(-((x-0.6)^2+(y-0.8)^2)/1e-8)", 0).get(0);
    assertEquals(0, Math.hypot(peak.x() - 0.6, peak.y() - 0.8), 1e-4);
    assertEquals(Math.sqrt(Math.PI) * 1e-4, peak.length(), 5e-5);
    List<Spot> two =
        look(
            DISC + "source=exp(-((x-0.21)^2+(y-0.1)^2)/1e-8)+exp(-((x+0.41)^2+(y-0.1)^2)/1e-8)", 0);
    assertEquals(2, two.size());
    two.forEach(spot -> assertEquals(Math.sqrt(Math.PI) * 1e-4, spot.length(), 5e-5));
  }

  @Test
  @Tag("long")
  void aFineOutlineIsQuietAndEveryWireIsFound() throws IOException {
    String outline =
        IntStream.range(0, 20_000)
            .mapToDouble(k -> 2 * Math.PI * k / 20_000)
            .mapToObj(angle -> (0.5 + 0.3 * Math.cos(angle)) + "," + (0.5 + 0.3 * Math.sin(angle)))
            .collect(Collectors.joining(",", "polygon(", ")|100,0,,"));
    assertEquals(List.of(), look(BAR + table(outline), 0));
    String[] wires =
        IntStream.range(0, 900)
            .mapToObj(
                k -> "disc(" + (1 + k % 30) / 31.0 + "," + (1 + k / 30) / 31.0 + ",1e-4)|,,,0")
            .toArray(String[]::new);
    assertEquals(
        900,
        look(BAR + table(wires), 0).stream().filter(s -> s.kind() == Kind.SMALL_SHAPE).count());
  }
}
