package telegraph.internal.run.line;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.internal.line.state.LineSnapshot;
import telegraph.internal.line.state.Nodes;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.page.Movie;
import telegraph.internal.plot.Chart;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.HeatMap;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Csv;

/** The snapshots for people: their table, their picture over space and time, and their movie. */
final class SnapshotFiles {
  private SnapshotFiles() {}

  static void writeCsv(Writer out, List<LineSnapshot> snapshots, Monitor monitor) {
    try (Csv csv = new Csv(out, List.of("time", "cell", "x", "rho", "g"))) {
      for (int done = 0; done < snapshots.size(); done++) {
        monitor.progress((double) done / snapshots.size());
        LineSnapshot snapshot = snapshots.get(done);

        int nodes = snapshot.space().basis().size();
        double[] x = Nodes.positions(snapshot.space());
        for (int k = 0; k < x.length; k++) {
          monitor.checkpoint();
          csv.row(
              snapshot.time(),
              k / nodes,
              x[k],
              snapshot.rho()[k],
              snapshot.g().length == 0 ? null : snapshot.g()[k]);
        }
      }
    }
  }

  static Figure figure(List<LineSnapshot> snapshots, String title, Marks marks) {
    List<LineSnapshot> shown = shown(snapshots);
    double[] times = shown.stream().mapToDouble(LineSnapshot::time).toArray();
    HeatMap.Edges x = Raster.columns(shown.get(0).space().mesh());
    HeatMap.Edges t = HeatMap.Edges.around("t", times, times[0], times[times.length - 1]);
    double[][] rho =
        shown.stream().map(at -> Raster.row(at.space(), at.rho())).toArray(double[][]::new);
    Scale scale = Scale.AUTO.resolve(rho);
    List<HeatMap> panels =
        new ArrayList<>(List.of(new HeatMap(title, x, t, "ρ", rho, scale, marks)));
    if (shown.stream().anyMatch(at -> at.g().length > 0)) {
      double[][] g =
          shown.stream().map(at -> Raster.row(at.space(), at.g())).toArray(double[][]::new);
      panels.add(new HeatMap("", x, t, "g", g, scale, marks));
    }
    return new Figure("snapshots", 1, panels);
  }

  static Movie movie(List<LineSnapshot> snapshots, Marks marks) {
    return new Movie(
        snapshots.size(), shown(snapshots).stream().map(SnapshotFiles::frame).toList(), marks);
  }

  private static Movie.Frame frame(LineSnapshot at) {
    Chart.Series rho = Curves.of("ρ", at.space(), at.rho());
    return new Movie.Frame(
        at.time(),
        at.g().length == 0 ? List.of(rho) : List.of(rho, Curves.of("g", at.space(), at.g())));
  }

  private static List<LineSnapshot> shown(List<LineSnapshot> all) {
    return IntStream.range(0, all.size())
        .filter(k -> Movie.keeps(k, all.size()))
        .mapToObj(all::get)
        .toList();
  }
}
