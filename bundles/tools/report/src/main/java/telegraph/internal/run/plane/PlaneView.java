package telegraph.internal.run.plane;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import telegraph.internal.folder.Jobs;
import telegraph.internal.folder.OutputFolder;
import telegraph.internal.formula.Formula;
import telegraph.internal.geometry.PieceMesh;
import telegraph.internal.geometry.Rule;
import telegraph.internal.geometry.TreeMesh;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Player;
import telegraph.internal.plane.space.PlaneSpace;
import telegraph.internal.plane.state.PieceState;
import telegraph.internal.plane.state.PlaneSnapshot;
import telegraph.internal.plane.state.PlaneState;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.Outline;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.PlaneMap;
import telegraph.internal.plot.Scale;
import telegraph.internal.problem.PlaneProblem;
import telegraph.internal.report.Csv;
import telegraph.internal.setup.Quantity;
import telegraph.internal.solver.Simulation;
import telegraph.internal.text.Numbers;
import telegraph.internal.view.Columns;
import telegraph.internal.view.HeatUnits;
import telegraph.internal.view.Look;
import telegraph.internal.view.RunView;
import telegraph.internal.view.Schlieren;

/** The files and figures of a run in the plane. */
public final class PlaneView implements RunView {
  /** About 500 MB. The table comes unasked, and could otherwise fill a disk. */
  private static final double MOST_ROWS = 5e6;

  private static final int PIXELS = 1000;

  private final PieceState state;
  private final Columns columns;
  private final String symbol;
  private final PlaneSnapshot last;
  private final List<PlaneSnapshot> snapshots;
  private final PieceMesh mesh;
  private final PlaneProblem problem;
  private final Look look;
  private final FieldMaps maps;
  private final Optional<HeatUnits> units;
  private final int threads;
  private final Pixels pixels;

  /** Those of the whole view, and then those of a detail if it needs one. */
  private final List<Pixels> panels = new ArrayList<>();

  private final List<Outline> outlines;

  public PlaneView(Simulation simulation) {
    state = (PieceState) simulation.state();
    last = state.snapshot();
    columns = Columns.of(simulation.setup().model(), last);
    symbol = simulation.setup().model().main().symbol();
    snapshots = simulation.history().snapshots().stream().map(PlaneSnapshot.class::cast).toList();
    mesh = last.space().mesh();
    problem = (PlaneProblem) simulation.scheme().problem();
    look = Look.of(simulation.setup());
    maps = new FieldMaps(look, last);
    units = HeatUnits.of(simulation);
    threads = simulation.setup().threads();
    Optional<double[]> view = simulation.settings().view();
    pixels = new Pixels(mesh, view.orElse(mesh.grid().bounds()), PIXELS);
    panels.add(pixels);
    if (look == Look.THERMAL && view.isEmpty()) {
      ThermalMap.detail(last, pixels).ifPresent(box -> panels.add(new Pixels(mesh, box, PIXELS)));
    }
    outlines = outlines(pixels);
  }

  @Override
  public String resolution() {
    return mesh.grid().nx()
        + " × "
        + mesh.grid().ny()
        + " cells"
        + (depth() > 0 ? " refined to level " + depth() : "")
        + ", p = "
        + last.space().degree()
        + (state instanceof PlaneState kinetic && kinetic.model().isKinetic()
            ? ", " + kinetic.model().directions().size() + " directions"
            : "");
  }

  @Override
  public void writeData(OutputFolder files, Monitor monitor) throws IOException {
    files.text("solution.csv", out -> writeSolution(out, monitor));
    VtuMesh own = new VtuMesh(last.space(), monitor);
    files.binary("solution.vtu", out -> own.write(out, last));
    StringBuilder series =
        new StringBuilder(
            "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
    // Successive snapshots on one space share its tiles, and are written side by side.
    for (int k = 0; k < snapshots.size(); ) {
      PlaneSpace space = snapshots.get(k).space();
      VtuMesh tiles = space == own.space() ? own : new VtuMesh(space, monitor);
      Jobs jobs = new Jobs();
      for (; k < snapshots.size() && snapshots.get(k).space() == space; k++) {
        PlaneSnapshot snapshot = snapshots.get(k);
        String name = String.format(Locale.ROOT, "snapshot-%05d.vtu", k);
        double done = (double) k / snapshots.size();
        jobs.add(
            () -> {
              monitor.progress(done);
              files.binary(name, out -> tiles.write(out, snapshot));
              return name;
            });
        series.append("<DataSet timestep=\"" + snapshot.time() + "\" file=\"" + name + "\"/>\n");
      }
      jobs.run(threads, monitor);
    }
    if (!snapshots.isEmpty()) {
      files.text("snapshots.pvd", out -> out.write(series + "</Collection>\n</VTKFile>\n"));
    }
  }

  @Override
  public List<Subject> figures(String now, String throughout) {
    List<Subject> figures = new ArrayList<>();
    figures.add(
        Subject.scaled(
            "the solution over the shape",
            () ->
                Optional.of(
                    look == Look.THERMAL
                        ? stacked("solution", now, this::temperature)
                        : Figure.of("solution", density(now, look.scale())))));
    if (look == Look.FLOW) {
      figures.add(
          new Subject(
              "the gradient of " + symbol + " as a schlieren picture",
              () -> Optional.of(Figure.of("schlieren", schlieren(now)))));
    }
    for (int k = 1; k < maps.fields().size(); k++) {
      int component = k;
      Quantity field = maps.fields().get(k);
      figures.add(
          new Subject(
              field.symbol() + " over the shape",
              () ->
                  Optional.of(
                      Figure.of("solution-" + field.name(), field(now, component, Scale.LINEAR)))));
    }
    figures.add(
        new Subject(
            "the error of " + symbol + " over the shape",
            () ->
                state.exactFields().stream()
                    .findFirst()
                    .map(exact -> Figure.of("error", error(now, exact)))));
    figures.add(
        new Subject(
            "the pieces, shaded by their " + (depth() > 0 ? "level" : "size"),
            () -> Optional.of(meshFigure())));
    return figures;
  }

  @Override
  public Optional<Player> player(Scale scale, Monitor monitor) {
    return Optional.of(snapshots)
        .filter(all -> !all.isEmpty())
        .map(all -> maps.player(all, pixels.box(), outlines, scale, monitor));
  }

  /** The main field over the shape. */
  public PlaneMap density(String title, Scale scale) {
    return field(title, 0, scale);
  }

  /** One of the scalar fields, by its place among them. */
  public PlaneMap field(String title, int field, Scale scale) {
    return new PlaneMap(
        title,
        pixels.box(),
        maps.fields().get(field).symbol(),
        Scanline.map(last, field, pixels),
        scale,
        outlines);
  }

  /** The temperature with its isotherms and its heat flow; of a slender section, the detail. */
  public PlaneMap temperature(String title) {
    return temperature(title, panels.get(panels.size() - 1));
  }

  private PlaneMap temperature(String title, Pixels part) {
    return ThermalMap.of(title, problem, units.orElseThrow(), last, part);
  }

  /** The gradient of the main field. */
  public PlaneMap schlieren(String title) {
    return new PlaneMap(
        title,
        pixels.box(),
        Schlieren.symbol(maps.fields().get(0)),
        FieldMaps.schlieren(Scanline.map(last, 0, pixels), last.space(), pixels),
        Scale.LINEAR,
        outlines,
        new PlaneMap.Dress(Palette.SCHLIEREN, "", List.of()));
  }

  /** One of the scalar fields at a point; NaN in a solid. */
  public double value(int field, double x, double y) {
    return mesh.locate(x, y)
        .map(at -> last.value(field, at.piece(), at.x(), at.y()))
        .orElse(Double.NaN);
  }

  private PlaneMap error(String title, Formula exact) {
    PlaneSpace space = last.space();
    return new PlaneMap(
        title,
        pixels.box(),
        "error of " + symbol,
        pixels.of(
            (piece, across, up) ->
                last.value(0, piece, across, up)
                    - exact.valueOrNaN(space.x(piece, across), space.y(piece, up), state.time())),
        Scale.LINEAR,
        outlines);
  }

  private Figure meshFigure() {
    String title =
        mesh.pieces()
            + " pieces, of which "
            + mesh.cutPieces().length
            + " are cut; the smallest has α = "
            + Numbers.rounded(mesh.smallestAlpha(), 2);
    return stacked("mesh", title, this::meshMap);
  }

  private PlaneMap meshMap(String title, Pixels part) {
    boolean refined = depth() > 0;
    List<Outline> lines =
        Stream.concat(Outlines.ofCells(mesh, part.box()).stream(), outlines(part).stream())
            .toList();
    return new PlaneMap(
        title,
        part.box(),
        refined ? "level" : "α",
        part.of((piece, across, up) -> refined ? mesh.level(piece) : mesh.alpha(piece)),
        Scale.LINEAR,
        lines,
        new PlaneMap.Dress(
            refined ? Palette.PALE : Palette.VIRIDIS,
            units.isPresent() ? HeatUnits.LENGTH : "",
            List.of()));
  }

  private Figure stacked(String name, String title, BiFunction<String, Pixels, PlaneMap> map) {
    return new Figure(
        name,
        1,
        panels.stream()
            .map(
                part ->
                    map.apply(
                        part == pixels ? title : "a detail; view=x0,x1,y0,y1 chooses another",
                        part))
            .toList());
  }

  private List<Outline> outlines(Pixels part) {
    return Outlines.of(mesh, part.box(), 0xe8590c);
  }

  /** How often the smallest cell was halved. */
  private int depth() {
    return mesh instanceof TreeMesh
        ? IntStream.range(0, mesh.pieces()).map(mesh::level).max().orElse(0)
        : 0;
  }

  private void writeSolution(Writer out, Monitor monitor) {
    PlaneSpace space = last.space();
    int degree =
        (int) Math.max(0, Math.min(space.degree(), Math.sqrt(MOST_ROWS / mesh.pieces()) - 1));
    if (degree < space.degree()) {
      monitor.warn(
          "solution.csv holds "
              + (degree + 1) * (degree + 1)
              + " points in a cell, as more would take over 5 million rows; state.bin holds every value");
    }
    int[] components = columns.components(last);
    try (Csv csv = new Csv(out, columns.header("piece", "x", "y", "weight"))) {
      for (int piece = 0; piece < mesh.pieces(); piece++) {
        monitor.checkpoint();
        Rule rule = mesh.rule(piece, 2 * degree);
        for (int q = 0; q < rule.size(); q++) {
          double across = rule.x()[q];
          double up = rule.y()[q];
          int own = piece;
          csv.row(
              Columns.row(
                  components,
                  c -> last.value(c, own, across, up),
                  piece,
                  space.x(piece, across),
                  space.y(piece, up),
                  rule.weight()[q]));
        }
      }
    }
  }
}
