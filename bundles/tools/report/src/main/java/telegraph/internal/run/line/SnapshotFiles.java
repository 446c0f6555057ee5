package telegraph.internal.run.line;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.api.Space;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Movie;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.HeatMap;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Palette;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Csv;
import telegraph.internal.setup.Quantity;
import telegraph.internal.view.Columns;
import telegraph.internal.view.Schlieren;

/** The snapshots for people: their table, their picture over space and time, and their movie. */
final class SnapshotFiles {
  private SnapshotFiles() {}

  static void writeCsv(Writer out, Columns columns, List<LineSnapshot> snapshots, Monitor monitor) {
    try (Csv csv = new Csv(out, columns.header("time", "cell", "x"))) {
      for (int done = 0; done < snapshots.size(); done++) {
        monitor.progress((double) done / snapshots.size());
        LineSnapshot snapshot = snapshots.get(done);
        int nodes = snapshot.space().basis().size();
        int[] components = columns.components(snapshot);
        double[] x = Nodes.positions(snapshot.space());
        for (int k = 0; k < x.length; k++) {
          monitor.checkpoint();
          int node = k;
          csv.row(
              Columns.row(
                  components,
                  c -> snapshot.components().get(c)[node],
                  snapshot.time(),
                  k / nodes,
                  x[k]));
        }
      }
    }
  }

  static Figure figure(List<LineSnapshot> snapshots, String title, Marks marks, Scale usual) {
    List<LineSnapshot> shown = shown(snapshots);
    HeatMap.Edges x = Raster.columns(shown.get(0).space().mesh());
    HeatMap.Edges t = times(shown);
    Scale scale = usual;
    List<HeatMap> panels = new ArrayList<>();
    for (Quantity field :
        shown.stream().flatMap(at -> at.quantities().stream()).distinct().toList()) {
      double[][] rows =
          shown.stream()
              .map(
                  at ->
                      Raster.row(
                          at.space(),
                          at.find(field).stream()
                              .mapToObj(at.components()::get)
                              .findFirst()
                              .orElse(new double[0])))
              .toArray(double[][]::new);
      scale = scale.resolve(rows); // the first decides for all
      panels.add(
          new HeatMap(panels.isEmpty() ? title : "", x, t, field.symbol(), rows, scale, marks));
    }
    return new Figure("snapshots", 1, panels);
  }

  /** The paths of the waves over space and time. */
  static Figure schlieren(List<LineSnapshot> snapshots, String title, Marks marks) {
    List<LineSnapshot> shown = shown(snapshots);
    HeatMap.Edges x = Raster.columns(shown.get(0).space().mesh());
    double[][] rows = new double[shown.size()][];
    for (int k = 0; k < rows.length; k++) {
      Space space = shown.get(k).space();
      double cell = (space.mesh().right() - space.mesh().left()) / space.mesh().backgroundCells();
      rows[k] =
          Schlieren.of(
              new double[][] {Raster.row(space, shown.get(k).components().get(0))},
              Schlieren.Axis.of(x.at()[1] - x.at()[0], cell),
              Schlieren.Axis.NONE)[0];
    }
    return Figure.of(
        "schlieren",
        new HeatMap(
            title,
            x,
            times(shown),
            Schlieren.symbol(shown.get(0).quantities().get(0)),
            rows,
            Scale.LINEAR,
            marks,
            Palette.SCHLIEREN));
  }

  private static HeatMap.Edges times(List<LineSnapshot> shown) {
    double[] times = shown.stream().mapToDouble(LineSnapshot::time).toArray();
    return HeatMap.Edges.around("t", times, times[0], times[times.length - 1]);
  }

  static Movie movie(List<LineSnapshot> snapshots, Marks marks) {
    return new Movie(
        snapshots.size(), shown(snapshots).stream().map(SnapshotFiles::frame).toList(), marks);
  }

  private static Movie.Frame frame(LineSnapshot at) {
    return new Movie.Frame(
        at.time(),
        IntStream.range(0, at.quantities().size())
            .mapToObj(
                k -> Curves.of(at.quantities().get(k).symbol(), at.space(), at.components().get(k)))
            .toList());
  }

  private static List<LineSnapshot> shown(List<LineSnapshot> all) {
    return IntStream.range(0, all.size())
        .filter(k -> Movie.keeps(k, all.size()))
        .mapToObj(all::get)
        .toList();
  }
}
