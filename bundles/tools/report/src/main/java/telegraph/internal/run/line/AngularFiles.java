package telegraph.internal.run.line;

import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import telegraph.api.Ordinates;
import telegraph.api.Space;
import telegraph.internal.line.state.LineState;
import telegraph.internal.monitor.Monitor;
import telegraph.internal.plot.Figure;
import telegraph.internal.plot.HeatMap;
import telegraph.internal.plot.Marks;
import telegraph.internal.plot.Scale;
import telegraph.internal.report.Csv;

/** The angular flux f = ρ + εg of a model with ordinates: its table and its picture. */
final class AngularFiles {
  /** About 400 MB. The table comes unasked, and could otherwise fill a disk. */
  static final int MOST_ROWS = 5_000_000;

  private final LineState state;
  private final Ordinates ordinates;

  /** The table holds every so many cells, and the last. */
  private final int stride;

  AngularFiles(LineState state, Ordinates ordinates, int mostRows) {
    this.state = state;
    this.ordinates = ordinates;

    stride = (int) Math.ceil((double) state.space().size() * ordinates.size() / mostRows);
  }

  void writeCsv(Writer out, Monitor monitor) {
    Space space = state.space();
    int cells = space.mesh().cells();
    int nodes = space.basis().size();
    if (stride > 1) {
      monitor.warn(
          "angular.csv holds one cell in "
              + stride
              + ", as all would take "
              + (long) space.size() * ordinates.size()
              + " rows; state.bin holds every value");
    }
    int[] kept =
        IntStream.range(0, space.size())
            .filter(k -> k / nodes % stride == 0 || k / nodes == cells - 1)
            .toArray();
    double[][] f = new double[ordinates.size()][];
    for (int ordinate = 0; ordinate < f.length; ordinate++) {
      monitor.checkpoint();
      double[] all = state.angularFlux(ordinate);
      f[ordinate] = IntStream.of(kept).mapToDouble(k -> all[k]).toArray();
    }
    try (Csv csv = new Csv(out, List.of("cell", "x", "v", "weight", "f"))) {
      for (int row = 0; row < kept.length; row++) {
        monitor.checkpoint();
        int cell = kept[row] / nodes;
        double x = space.mesh().position(cell, space.basis().node(kept[row] % nodes));
        for (int k = 0; k < f.length; k++) {
          csv.row(cell, x, ordinates.velocity(k), ordinates.weight(k), f[k][row]);
        }
      }
    }
  }

  Figure figure(String title, Marks marks) {
    double[] v = IntStream.range(0, ordinates.size()).mapToDouble(ordinates::velocity).toArray();
    double fastest = Math.max(1, v[v.length - 1]);
    double[][] f =
        IntStream.range(0, ordinates.size())
            .mapToObj(k -> Raster.row(state.space(), state.angularFlux(k)))
            .toArray(double[][]::new);
    return Figure.of(
        "angular",
        new HeatMap(
            title,
            Raster.columns(state.space().mesh()),
            HeatMap.Edges.around("v", v, -fastest, fastest),
            "f",
            f,
            Scale.AUTO,
            marks));
  }

  int ordinates() {
    return ordinates.size();
  }
}
