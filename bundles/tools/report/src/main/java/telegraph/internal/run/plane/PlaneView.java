package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.MapMovie;
import telegraph.internal.page.Player;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Csv;
import telegraph.internal.run.RunView;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;

/** The files and figures of a run in the plane. */
public final class PlaneView implements RunView {
  /** About 500 MB. The table comes unasked, and could otherwise fill a disk. */
  private static final double MOST_ROWS = 5e6;

  private static final int PIXELS = 1000;
  private static final int MOVIE_PIXELS = 560;

  private final PlaneState state;
  private final PlaneSnapshot last;
  private final List<PlaneSnapshot> snapshots;
  private final PieceMesh mesh;
  private final Pixels pixels;
  private final List<Outline> outlines;

  public PlaneView(Simulation simulation) {
    state = (PlaneState) simulation.state();
    last = state.snapshot();
    snapshots = PlaneSnapshot.all(simulation.history().snapshots());
    mesh = state.space().mesh();
    pixels = new Pixels(mesh, mesh.grid().bounds(), PIXELS);
    outlines = Outlines.of(mesh);
  }

  @Override
  public String model() {
    return state.model().name()
        + (state.model().hasG() ? ", ε = " + Numbers.brief(state.model().epsilon()) : "");
  }

  @Override
  public String resolution() {
    return mesh.grid().nx()
        + " × "
        + mesh.grid().ny()
        + " cells, p = "
        + state.space().degree()
        + (state.model().isKinetic()
            ? ", " + state.model().directions().size() + " directions"
            : "");
  }

  @Override
  public void writeData(OutputFolder files, Monitor monitor) throws IOException {
    files.text("solution.csv", out -> writeSolution(out, monitor));
    VtuMesh own = new VtuMesh(state.space(), monitor);
    files.text("solution.vtu", out -> own.write(out, last));
    StringBuilder series =
        new StringBuilder(
            "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
    VtuMesh latest = own;
    for (int k = 0; k < snapshots.size(); k++) {
      monitor.progress((double) k / snapshots.size());
      PlaneSnapshot snapshot = snapshots.get(k);
      VtuMesh tiles =
          latest.space() == snapshot.space() ? latest : new VtuMesh(snapshot.space(), monitor);
      String name = String.format(Locale.ROOT, "snapshot-%05d.vtu", k);
      files.text(name, out -> tiles.write(out, snapshot));
      series.append("<DataSet timestep=\"" + snapshot.time() + "\" file=\"" + name + "\"/>\n");
      latest = tiles;
    }
    if (!snapshots.isEmpty()) {
      files.text("snapshots.pvd", out -> out.write(series + "</Collection>\n</VTKFile>\n"));
    }
  }

  @Override
  public List<Subject> figures(String now, String throughout) {

    return List.of(
        Subject.scaled(
            "the solution over the shape",
            () -> Optional.of(Figure.of("solution", density(now, Scale.AUTO)))),
        new Subject(
            "the error of ρ over the shape",
            () ->
                state
                    .exact()
                    .map(
                        exact ->
                            Figure.of(
                                "error",
                                map(
                                    now,
                                    "error of ρ",
                                    (piece, across, up) ->
                                        last.value(0, piece, across, up)
                                            - exact.valueOrNaN(
                                                state.space().x(piece, across),
                                                state.space().y(piece, up),
                                                state.time()),
                                    Scale.LINEAR,
                                    outlines)))),
        new Subject("the pieces, shaded by their size", () -> Optional.of(meshFigure())));
  }

  @Override
  public Optional<Player> player(Scale scale) {
    if (snapshots.isEmpty()) {
      return Optional.empty();
    }
    Map<PlaneSpace, Pixels> rasters = new IdentityHashMap<>();
    return Optional.of(
        MapMovie.player(
            snapshots.stream().map(PlaneSnapshot::time).toList(),
            k -> {
              PlaneSnapshot at = snapshots.get(k);
              return rasters
                  .computeIfAbsent(
                      at.space(),
                      space -> new Pixels(space.mesh(), mesh.grid().bounds(), MOVIE_PIXELS))
                  .of((piece, across, up) -> at.value(0, piece, across, up));
            },
            mesh.grid().bounds(),
            outlines,
            scale));
  }

  /** ρ over the shape. */
  public PlaneMap density(String title, Scale scale) {
    return map(
        title, "ρ", (piece, across, up) -> last.value(0, piece, across, up), scale, outlines);
  }

  private Figure meshFigure() {
    String title =
        mesh.pieces()
            + " pieces, of which "
            + mesh.cutPieces().length
            + " are cut; the smallest has α = "
            + Numbers.rounded(mesh.smallestAlpha(), 2);
    List<Outline> lines =
        Stream.concat(Outlines.ofGrid(mesh.grid()).stream(), outlines.stream()).toList();
    return Figure.of(
        "mesh", map(title, "α", (piece, across, up) -> mesh.alpha(piece), Scale.LINEAR, lines));
  }

  private PlaneMap map(
      String title, String label, Pixels.OnPieces values, Scale scale, List<Outline> lines) {
    return new PlaneMap(title, mesh.grid().bounds(), label, pixels.of(values), scale, lines);
  }

  private void writeSolution(Writer out, Monitor monitor) {
    PlaneSpace space = state.space();
    int degree =
        (int) Math.max(0, Math.min(space.degree(), Math.sqrt(MOST_ROWS / mesh.pieces()) - 1));
    if (degree < space.degree()) {
      monitor.warn(
          "solution.csv holds "
              + (degree + 1) * (degree + 1)
              + " points in a cell, as more would take over 5 million rows; state.bin holds every value");
    }
    boolean hasG = state.model().hasG();
    try (Csv csv = new Csv(out, List.of("piece", "x", "y", "weight", "rho", "gx", "gy"))) {
      for (int piece = 0; piece < mesh.pieces(); piece++) {
        monitor.checkpoint();
        Rule rule = mesh.rule(piece, 2 * degree);
        for (int q = 0; q < rule.size(); q++) {
          double across = rule.x()[q];
          double up = rule.y()[q];
          csv.row(
              piece,
              space.x(piece, across),
              space.y(piece, up),
              rule.weight()[q],
              last.value(0, piece, across, up),
              hasG ? last.value(1, piece, across, up) : null,
              hasG ? last.value(2, piece, across, up) : null);
        }
      }
    }
  }
}
